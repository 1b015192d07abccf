#pragma once

// The simulating thread's share of a trace: it sees to it that nets and probes get into the scheduler's journal.

#include <deque>

#include "models/nets/clock.hpp"
#include "models/nets/probe.hpp"
#include "tb/trace/format.hpp"

namespace c128sim::trace {

class Taps {
public:
    // Each completes `declaration` with where its changes come from.
    void add(const Net& net, Declaration& declaration);
    void add(Probe probe, const Net& clock, Declaration& declaration);

    [[nodiscard]] bool has_crystals() const { return !crystals_.empty(); }

    /// While the journal is open.
    void attach();
    void detach();
    /// Takes down every value, changed or not.
    void sample(Time when);

private:
    /// The writing thread draws a crystal until its wire toggles for real.
    struct CrystalTap final : Observer {
        explicit CrystalTap(const Clock& clock) : crystal(clock) {}

        void on_change(Time when) override;

        const Clock& crystal;
    };

    /// The probes that are read on one clock.
    struct ProbeTap final : Observer {
        struct Reading {
            std::function<Bits()> read;
            Journal::Source source;
            Bits last = 0;
        };
        struct Group {
            const Probed* moves_with;
            std::uint64_t activity = 0;
            std::vector<Reading> readings = {};
        };

        explicit ProbeTap(const Net& net) : clock(net) {}

        void on_change(Time when) override;
        void sample(Time when);

        const Net& clock;
        std::vector<Group> groups;
    };

    std::vector<const Net*> nets_;
    std::deque<CrystalTap> crystals_;
    std::deque<ProbeTap> probes_;
};

}  // namespace c128sim::trace
