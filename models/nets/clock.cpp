#include "models/nets/clock.hpp"

#include "models/nets/pins.hpp"

namespace c128sim {
namespace {

constexpr Drive clock_drive(bool level) { return level ? Drive{0, 1} : Drive{1, 0}; }

}  // namespace

Clock::Clock(const char* net_name, Time period, Time first_rise)
    : Wire(net_name, Pull::Down), half_period_(period / 2), first_rise_(first_rise) {
    node().clock_ = this;
}

void Clock::register_port(sc_core::sc_port_base& port, const char* /*interface_name*/) {
    if (dynamic_cast<ClockIn*>(&port) == nullptr) start_toggling();
}

void Clock::start_toggling() {
    if (std::exchange(toggling_, true)) return;
    Scheduler& scheduler = Scheduler::get();
    const Time present = scheduler.now();
    const bool started = sc_core::sc_is_running() && present >= first_rise_;
    const std::int64_t edges = started ? (present - first_rise_) / half_period_ + 1 : 0;
    const bool high = edges % 2 != 0;
    crystal_ = &add_driver(name());
    crystal_->present = crystal_->promised = clock_drive(high);
    node().settle();
    scheduler.drive(*crystal_, clock_drive(!high), first_rise_ + edges * half_period_ - present);
    for (Observer* observer : node().observers_) observer->on_change(present);
}

void Clock::add_idle_observer(Observer& observer) const {
    if (!running() || !node().drivers().empty()) node().keep_clock_running();
    node().add_observer(observer);
}

void Clock::prepare_next_edge() {
    if (crystal_ == nullptr || crystal_->promised != crystal_->present) return;
    Scheduler::get().drive(*crystal_, clock_drive(crystal_->present.high == 0), half_period_);
}

}  // namespace c128sim
