#include "tb/monitors/bus_cycle.hpp"

#include <fmt/core.h>

#include <array>

namespace c128sim {

std::string_view name_of(Master master) {
    static constexpr auto kNames = std::to_array<std::string_view>({"8502", "Z80", "DMA"});
    return kNames.at(static_cast<std::size_t>(master));
}

std::string_view name_of(Target target) {
    static constexpr auto kNames = std::to_array<std::string_view>(
        {"nothing",      "RAM 0", "RAM 1", "C64 ROM",       "BASIC low",  "BASIC high", "Kernal",
         "function ROM", "ROML",  "ROMH",  "character ROM", "colour RAM", "VIC",        "SID",
         "MMU",          "8563",  "CIA 1", "CIA 2",         "I/O 1",      "I/O 2"});
    return kNames.at(static_cast<std::size_t>(target));
}

std::string describe(const BusCycle& cycle) {
    return fmt::format("{} {} ${:02X} {} ${:04X} ({})", name_of(cycle.master), cycle.write ? "writes" : "reads",
                       cycle.data, cycle.write ? "to" : "from", cycle.address, name_of(cycle.target));
}

}  // namespace c128sim
