#pragma once

#include <optional>

#include "tb/machine/machine.hpp"
#include "tb/tracing/instruction_track.hpp"

namespace c128sim {
class Mos8502;
}

namespace c128sim::tracing {

/// The text tracks that come from the C128's bus cycles: Kernal call, routine, instruction, owner, chip, byte,
/// register.
class BusTracks final : private Observer {
public:
    BusTracks(trace::Tracer& tracer, Machine& machine, const CodeNames& names);
    BusTracks(const BusTracks&) = delete;
    BusTracks& operator=(const BusTracks&) = delete;
    ~BusTracks() override;

    void finish() { instruction_.finish(); }

private:
    /// A track whose words are all constants, and seldom change.
    struct WordTrack {
        trace::Track track;
        std::string_view shown = {};
    };
    struct Call {
        std::string_view name;
        int stack_pointer;
    };

    void on_cycle(const BusCycle& cycle);
    void follow_calls(const BusCycle& fetch);
    [[nodiscard]] std::string_view outermost_call() const;
    void show_routine(const BusCycle& fetch, Time start);
    void show_register(const BusCycle& cycle, Time start);
    void on_change(Time when) override;
    void show(WordTrack& track, Time when, std::string_view word);

    trace::Tracer& tracer_;
    const C128Nets& nets_;
    const CodeNames& names_;
    const Mos8502* cpu_;
    WordTrack kernal_;
    WordTrack routine_;
    InstructionTrack instruction_;
    WordTrack owner_;
    trace::Track chip_;
    trace::Track data_;
    trace::Track register_;
    std::optional<Target> shown_target_;
    std::optional<std::uint8_t> shown_data_;
    std::vector<Call> calls_;
    std::optional<BusCycle> unnamed_fetch_;
    Time last_cycle_{};
    Time register_blank_at_ = kNever;
    std::uint8_t vdc_register_ = 0;
    std::optional<BusMonitor::Subscription> subscription_;
};

}  // namespace c128sim::tracing
