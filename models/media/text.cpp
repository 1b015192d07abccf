#include "models/media/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <charconv>
#include <numeric>

namespace c128sim {
namespace {

/// Letters added, dropped, changed or swapped, two points each. A forgotten ending, as in IRQ for IRQ_n, is one.
std::size_t typing_distance(std::string_view from, std::string_view to) {
    if (from.size() >= 3 && to.starts_with(from) && to.size() <= from.size() + 2) return 1;
    std::vector<std::vector<std::size_t>> edits(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    std::iota(edits[0].begin(), edits[0].end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        edits[i][0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t changed = edits[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            const bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            edits[i][j] = std::min(
                {swapped ? edits[i - 2][j - 2] + 1 : changed, changed, edits[i - 1][j] + 1, edits[i][j - 1] + 1});
        }
    }
    return 2 * edits.back().back();
}

/// The bytes in the first character, or 0 if it is a control character or not UTF-8.
std::size_t printable_length(std::string_view text) {
    const auto first = static_cast<unsigned char>(text[0]);
    const auto length = static_cast<std::size_t>(std::countl_one(first));
    if (length == 0) return first >= 0x20 && first != 0x7F ? 1 : 0;
    if (length < 2 || length > 4 || length > text.size()) return 0;
    char32_t code = first & (0x7FU >> length);
    for (const char next : text.substr(1, length - 1)) {
        if ((next & 0xC0) != 0x80) return 0;
        code = code << 6U | (next & 0x3FU);
    }
    constexpr std::array<char32_t, 5> kLeast{0, 0, 0xA0, 0x800, 0x10000};
    const bool character = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) && (code | 1U) != 0xFFFF;
    return character && code >= kLeast[length] ? length : 0;
}

}  // namespace

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& letter : result) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return result;
}

std::string upper_case(std::string_view text) {
    std::string result(text);
    for (char& letter : result) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r\n\v\f";
    text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (true) {
        const std::size_t end = text.find(separator);
        parts.emplace_back(trimmed(text.substr(0, end)));
        if (end == std::string_view::npos) return parts;
        text.remove_prefix(end + 1);
    }
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data()) text += separator;
        text += part;
    }
    return text;
}

std::optional<std::uint64_t> parse_number(std::string_view text) {
    std::string digits = lower_case(trimmed(text));
    std::erase(digits, '_');
    const bool hex = digits.starts_with('$') || digits.starts_with("0x");
    const int base = hex ? 16 : (digits.starts_with('%') ? 2 : 10);
    if (base != 10) digits.erase(0, digits.starts_with("0x") ? 2 : 1);
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    if (error != std::errc{} || end != digits.data() + digits.size()) return std::nullopt;
    return value;
}

std::string unknown_word(std::string_view what, std::string_view word, std::span<const std::string> valid) {
    std::string message = fmt::format("unknown {} \"{}\"", what, printable(word));
    if (valid.empty()) return message;
    const std::string wanted = lower_case(word.substr(0, 80));
    const auto nearest = std::min_element(valid.begin(), valid.end(), [&](const auto& left, const auto& right) {
        return typing_distance(wanted, lower_case(left)) < typing_distance(wanted, lower_case(right));
    });
    return fmt::format("{}; did you mean \"{}\"?", message, printable(*nearest));
}

std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = printable_length(text);
        result += length != 0 ? std::string(text.substr(0, length))
                              : fmt::format("\\x{:02X}", static_cast<unsigned char>(text[0]));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

}  // namespace c128sim
