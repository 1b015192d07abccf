#include "tb/trace/taps.hpp"

#include <algorithm>

#include "tb/trace/crystal_edges.hpp"

namespace c128sim::trace {
namespace {

void take_down(const Journal::Entry& entry) { Scheduler::get().journal().add(entry); }

}  // namespace

void Taps::CrystalTap::on_change(Time when) { take_down(crystal.node().journal_entry(when)); }

void Taps::ProbeTap::on_change(Time when) {
    for (auto& [moves_with, activity, readings] : groups) {
        if (moves_with != nullptr) {
            const std::uint64_t present = moves_with->activity();
            if (std::exchange(activity, present) == present) continue;
        }
        for (auto& [read, source, last] : readings) {
            const Bits value = read();
            if (value != last) take_down({when, source, last = value, 0});
        }
    }
}

void Taps::ProbeTap::sample(Time when) {
    for (auto& [moves_with, activity, readings] : groups) {
        if (moves_with != nullptr) activity = moves_with->activity();
        for (auto& [read, source, last] : readings) take_down({when, source, last = read(), 0});
    }
}

void Taps::add(const Net& net, Declaration& declaration) {
    declaration.source = net.node().source();
    declaration.first_line = net.shift();
    const auto* crystal = dynamic_cast<const Clock*>(&net);
    if (crystal != nullptr && crystals_.size() < CrystalEdges::kMostCrystals) {
        crystals_.emplace_back(*crystal);
        declaration.wave = {crystal->rise(0), crystal->period() / 2};
    } else {
        nets_.push_back(&net);
    }
}

void Taps::add(Probe probe, const Net& clock, Declaration& declaration) {
    declaration.source = Journal::new_source();
    const auto tap = std::find_if(probes_.begin(), probes_.end(),
                                  [&](const ProbeTap& known) { return &known.clock.node() == &clock.node(); });
    auto& groups = (tap != probes_.end() ? *tap : probes_.emplace_back(clock)).groups;
    const auto group = std::find_if(groups.begin(), groups.end(),
                                    [&](const ProbeTap::Group& known) { return known.moves_with == probe.moves_with; });
    (group != groups.end() ? *group : groups.emplace_back(ProbeTap::Group{probe.moves_with}))
        .readings.push_back({std::move(probe.read), *declaration.source});
}

void Taps::attach() {
    for (const Net* net : nets_) net->keep_in_journal(true);
    for (ProbeTap& tap : probes_) tap.clock.add_observer(tap);
    for (CrystalTap& tap : crystals_) tap.crystal.add_idle_observer(tap);
}

void Taps::detach() {
    for (const Net* net : nets_) net->keep_in_journal(false);
    for (ProbeTap& tap : probes_) tap.clock.remove_observer(tap);
    for (CrystalTap& tap : crystals_) tap.crystal.remove_observer(tap);
}

void Taps::sample(Time when) {
    for (const Net* net : nets_) take_down(net->node().journal_entry(when));
    for (CrystalTap& tap : crystals_) {
        if (tap.crystal.toggling()) tap.on_change(when);
    }
    for (ProbeTap& tap : probes_) tap.sample(when);
}

}  // namespace c128sim::trace
