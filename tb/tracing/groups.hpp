#pragma once

// A board's signals in groups: what `--signals` chooses from, and the sections of a layout.

#include <span>

#include "tb/trace/layout.hpp"
#include "tb/trace/signal.hpp"

namespace c128sim::tracing {

struct Group {
    std::string name;
    std::string summary;
    trace::Section section;
};

/// The C128's.
const std::vector<Group>& groups();

/// What is traced unless the user or the testbench chooses.
inline constexpr std::string_view kDefaultSignals = "decoded,cpu,selects,iec";

/// The name, with its groups, of the net or track at a path such as "c128.ATN". Besides the groups above, it is in one
/// named after its top scope ("drive8"), and in "board" unless it is a crystal's or a `probe`, which is in "registers".
/// All but probes and tracks are in "nets".
trace::SignalName signal_name(std::string_view path, bool probe = false, std::span<const Group> among = groups());

/// The sections for a choice of signals: the chosen groups in their order, then the others. `close_up` is for a
/// first screen on which single cycles can be read.
std::vector<trace::Section> sections_for(std::span<const std::string> chosen, bool close_up,
                                         std::span<const Group> among = groups());

}  // namespace c128sim::tracing
