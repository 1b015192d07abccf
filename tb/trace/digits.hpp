#pragma once

#include <array>
#include <bit>
#include <cstring>

#include "tb/trace/format.hpp"

namespace c128sim::trace {

/// The room that spell_digits() needs, whatever the width.
inline constexpr std::size_t kMostDigits = 64;

namespace detail {

/// For each byte its eight bits, one to a char, the highest first.
inline constexpr auto kBitsAsChars = [] {
    std::array<std::uint64_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        std::array<char, 8> bits{};
        for (unsigned place = 0; place < 8; ++place) bits[place] = static_cast<char>(byte >> (7 - place) & 1);
        table[byte] = std::bit_cast<std::uint64_t>(bits);
    }
    return table;
}();

}  // namespace detail

/// Writes 0, 1, x or z for each line, the highest first, and returns the end. Eight lines are done at once.
inline char* spell_digits(char* out, Value value, int width) {
    constexpr std::uint64_t kEachChar = 0x0101010101010101;
    std::uint64_t level = value.level << (64 - width);
    std::uint64_t unknown = value.unknown << (64 - width);
    for (int done = 0; done < width; done += 8, level <<= 8, unknown <<= 8) {
        const std::uint64_t high = detail::kBitsAsChars[level >> 56];
        const std::uint64_t open = detail::kBitsAsChars[unknown >> 56];
        const std::uint64_t digits = '0' * kEachChar + high + open * ('z' - '0') - (high & open) * ('z' + 1 - 'x');
        std::memcpy(out + done, &digits, sizeof digits);
    }
    return out + width;
}

}  // namespace c128sim::trace
