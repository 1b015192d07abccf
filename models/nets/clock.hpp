#pragma once

#include "models/nets/net.hpp"

namespace c128sim {

/// The output of a crystal oscillator. A chip that only divides it binds a ClockIn and counts its edges by
/// arithmetic; the wire toggles for real from the moment that anything else reads or watches it.
class Clock final : public Wire {
public:
    /// Low until `first_rise`, then a square wave. The period is rounded down to an even number of picoseconds.
    Clock(const char* net_name, Time period, Time first_rise = Time{0});

    [[nodiscard]] Time period() const { return 2 * half_period_; }
    /// The time of rising edge `index`, counted from 0.
    [[nodiscard]] Time rise(std::int64_t index) const { return first_rise_ + index * period(); }
    [[nodiscard]] bool running() const { return node().stuck() == 0; }

    void start_toggling();
    [[nodiscard]] bool toggling() const { return toggling_; }
    /// For an observer that works the edges out for itself. It is first called when the wire starts to toggle for
    /// real, as it does for a fault.
    void add_idle_observer(Observer& observer) const;

    void register_port(sc_core::sc_port_base& port, const char* interface_name) override;

private:
    friend class Scheduler;

    void prepare_next_edge();

    Time half_period_;
    Time first_rise_;
    bool toggling_ = false;
    Driver* crystal_ = nullptr;
};

}  // namespace c128sim
