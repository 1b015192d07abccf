#include "tb/trace/format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>

#include "models/media/file.hpp"
#include "models/media/text.hpp"

namespace c128sim::trace {
namespace {

struct ScopeTree {
    std::string name;
    std::vector<std::size_t> signals = {};
    std::vector<ScopeTree> children = {};

    ScopeTree& child(const std::string& wanted) {
        const auto found =
            std::find_if(children.begin(), children.end(), [&](const ScopeTree& tree) { return tree.name == wanted; });
        return found != children.end() ? *found : children.emplace_back(ScopeTree{wanted});
    }

    void declare(Format& format, std::span<const Declaration> all) const {
        for (const std::size_t index : signals) format.declare(index, all[index]);
        for (const ScopeTree& tree : children) {
            format.enter_scope(tree.name);
            tree.declare(format, all);
            format.leave_scope();
        }
    }
};

}  // namespace

std::string Declaration::range() const { return width > 1 ? fmt::format("[{}:0]", width - 1) : ""; }

void check_trace_file(const std::filesystem::path& file) {
    const std::string extension = extension_of(file);
    if (extension != ".vcd" && extension != ".fst") throw InputError(file, "a trace's name ends in .vcd or .fst");

    std::error_code ignored;
    if (file.has_parent_path()) std::filesystem::create_directories(file.parent_path(), ignored);
    const bool existed = std::filesystem::exists(file, ignored);
    if (std::filesystem::is_fifo(file, ignored)) return;
    if (!std::ofstream(file, std::ios::app)) {
        throw InputError(file, fmt::format("cannot write: {}", std::strerror(errno)));
    }
    if (!existed) std::filesystem::remove(file, ignored);
}

std::unique_ptr<Format> make_format(const std::filesystem::path& file, Time resolution) {
    check_trace_file(file);
    // ext4 makes close() wait for the disk if a file was emptied and filled again. A link is written through.
    std::error_code ignored;
    if (std::filesystem::is_regular_file(std::filesystem::symlink_status(file, ignored))) {
        std::filesystem::remove(file, ignored);
    }
    return extension_of(file) == ".fst" ? make_fst(file, resolution) : make_vcd(file, resolution);
}

void declare_all(Format& format, std::span<const Declaration> signals) {
    ScopeTree root;
    for (std::size_t index = 0; index < signals.size(); ++index) {
        ScopeTree* tree = &root;
        for (const std::string& level : split(signals[index].name.scope, '.')) tree = &tree->child(level);
        tree->signals.push_back(index);
    }
    root.declare(format, signals);
    format.end_declarations();
}

std::string timescale_text(Time resolution) {
    constexpr std::array kUnits{"ps", "ns", "us", "ms"};
    std::int64_t count = resolution.count();
    std::size_t unit = 0;
    for (; count % 1000 == 0 && unit + 1 < kUnits.size(); ++unit) count /= 1000;
    return fmt::format("{}{}", count, kUnits[unit]);
}

}  // namespace c128sim::trace
