#include "tb/suite/test_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/media/file.hpp"
#include "models/media/text.hpp"

namespace c128sim::suite {
namespace {

constexpr std::size_t kFixedFields = 4;

std::string name_of(const std::vector<std::string>& fields, const std::vector<std::string>& options) {
    std::string_view folder = fields[0];
    while (folder.starts_with("../") || folder.starts_with("./")) folder.remove_prefix(folder.find('/') + 1);
    const std::string name = (std::filesystem::path(folder) / fields[1]).string();
    return options.empty() ? name : fmt::format("{} [{}]", name, join(options, " "));
}

}  // namespace

bool TestCase::has(std::string_view option) const {
    return std::find(options.begin(), options.end(), option) != options.end();
}

std::vector<TestCase> read_test_list(const std::filesystem::path& list, const std::filesystem::path& root) {
    std::vector<TestCase> tests;
    std::size_t number = 0;
    for (const std::string& line : split(read_text(list), '\n')) {
        ++number;
        if (line.starts_with('#') || line.find_first_not_of(", ") == std::string::npos) continue;
        const std::vector<std::string> fields = split(line, ',');
        if (fields.size() < kFixedFields)
            throw InputError(list, number, "expected folder,program,type,cycles[,option...]");
        const std::optional<std::uint64_t> cycles = parse_number(fields[3]);
        if (!cycles) throw InputError(list, number, fmt::format("\"{}\" is not a number of cycles", fields[3]));

        std::vector<std::string> options;
        std::copy_if(fields.begin() + kFixedFields, fields.end(), std::back_inserter(options),
                     [](const std::string& option) { return !option.empty() && !option.starts_with("comment:"); });
        tests.push_back(
            {name_of(fields, options), root / fields[0], fields[1], lower_case(fields[2]), *cycles, options});
    }
    if (tests.empty()) throw InputError(list, "the list has no tests");
    return tests;
}

void keep_shard(std::vector<TestCase>& tests, std::string_view shard) {
    const std::vector<std::string> parts = split(shard, '/');
    const std::uint64_t index = parse_number(parts.front()).value_or(0);
    const std::uint64_t count = parse_number(parts.back()).value_or(0);
    if (parts.size() != 2 || index < 1 || index > count) {
        throw InputError(fmt::format("--shard: \"{}\" is not K/N with K from 1 to N", shard));
    }
    std::vector<TestCase> kept;
    for (std::size_t place = 0; place < tests.size(); ++place) {
        if (place % count == index - 1) kept.push_back(std::move(tests[place]));
    }
    tests = std::move(kept);
}

}  // namespace c128sim::suite
