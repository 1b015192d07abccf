#include "models/nets/scheduler.hpp"

#include <sysc/kernel/sc_dynamic_processes.h>
#include <algorithm>
#include <bit>

#include "models/nets/clock.hpp"
#include "models/nets/wake.hpp"

namespace c128sim {
namespace {

sc_core::sc_time to_kernel_time(Time time) { return sc_core::sc_time::from_value(time.count()); }

}  // namespace

void Scheduler::create() {
    if (instance == nullptr) instance = new Scheduler;  // Lives as long as the SystemC kernel: to the end.
}

Scheduler::Scheduler() : sc_prim_channel("net_scheduler"), kernel_time_(sc_core::sc_time_stamp()) {
    if (sc_core::sc_get_time_resolution() != sc_core::sc_time(1, sc_core::SC_PS)) {
        SC_REPORT_ERROR("c128sim/nets", "the time resolution must be 1 ps");
    }
    sc_core::sc_spawn_options options;
    options.spawn_method();
    options.set_sensitivity(&step_event_);
    sc_core::sc_spawn([this] { step(); }, "net_scheduler_step", &options);
}

void Scheduler::drive_with_care(Driver& driver, Drive drive, Time delay) {
    expect_update();
    const Time when = update_time_ + delay + driver.lag + (drive.low == 0 ? driver.release_lag : Time{0});
    Change*& last = driver.last_change;
    while (last != nullptr && last->driver == &driver && last->time >= when) {
        queue_.cancel(*std::exchange(last, last->same_driver_before));
    }
    promise(driver, drive, queue_.add(when, update_time_));
    driver.simple_after = driver.lag == Time{0} && driver.release_lag == Time{0} ? when : kNever;
}

Change& Scheduler::add_without_driver(Time when) {
    expect_update();
    Change& change = queue_.add(std::max(when, update_time_), update_time_);
    change.driver = nullptr;
    change.wake = nullptr;
    change.stale = nullptr;
    return change;
}

void Scheduler::set_alarm(Wake& wake, Time when) {
    cancel_alarm(wake);
    if (when == kNever) return;
    wake.alarm_ = &add_without_driver(when);
    wake.alarm_->wake = &wake;
}

void Scheduler::cancel_alarm(Wake& wake) {
    if (wake.alarm_ != nullptr) queue_.cancel(*std::exchange(wake.alarm_, nullptr));
}

inline void Scheduler::expect_update() {
    if (update_requested()) return;
    update_time_ = now();
    request_update();
}

void Scheduler::refresh(Node& node) {
    node.survey();
    node.plain_ = false;
    add_without_driver(now()).stale = &node;
}

void Scheduler::run_until(Time end) {
    horizon_ = end;
    pausing_ = false;
    if (end > now()) sc_core::sc_start(to_kernel_time(end - now()));
    if (sc_core::sc_get_status() == sc_core::SC_ELABORATION) sc_core::sc_start(sc_core::SC_ZERO_TIME);
    horizon_ = Time{-1};
    pausing_ = false;
    while (sc_core::sc_get_status() == sc_core::SC_PAUSED && sc_core::sc_pending_activity_at_current_time()) {
        sc_core::sc_start(sc_core::SC_ZERO_TIME);
    }
}

void Scheduler::pause() {
    horizon_ = limit_ = Time{-1};
    pausing_ = true;
    if (!update_requested()) step_event_.notify(sc_core::SC_ZERO_TIME);
}

void Scheduler::queue_process(void* wake) {
    Wake& fired = *static_cast<Wake*>(wake);
    --instance->counters_.reflexes;
    instance->limit_ = Time{-1};
    if (!std::exchange(fired.queued_, true)) fired.next_queued_ = std::exchange(instance->queued_, &fired);
}

void Scheduler::step() {
    ++counters_.steps;
    // The kernel updates channels in reverse order of request, so the first to ask sees what all the others did.
    updated_last_ = !update_requested() && !simcontext()->pending_activity_at_current_time();
    expect_update();
    for (Wake* wake = std::exchange(queued_, nullptr); wake != nullptr; wake = wake->next_queued_) {
        ++counters_.wake_ups;
        wake->queued_ = false;
        wake->event_.notify();
    }
    if (pausing_) {
        pausing_ = false;
        sc_core::sc_pause();
    }
}

/// Lists, linked through their members, of what one instant brings.
struct Scheduler::Instant {
    std::uint64_t number;
    Node* touched = nullptr;
    Node* observed = nullptr;
    Wake* fired = nullptr;
};

[[gnu::always_inline]] inline void Scheduler::fire(Wake& wake, Instant& instant) {
    if (wake.fired_) return;
    wake.fired_ = true;
    wake.next_fired_ = std::exchange(instant.fired, &wake);
}

[[gnu::noinline]] void Scheduler::journal_long(const Node& node) { journal_.write_long(node.journal_entry(applied_)); }

[[gnu::always_inline]] inline void Scheduler::attend(Node& node, Drive before, Instant& instant) {
    if (node.journal_tag_ != 0 && (node.plain_ || node.fighting() == 0)) [[likely]] {
        journal_.write_short(node.journal_tag_, node.level_, node.floating());
    } else if (node.journal_keepers_ != 0) {
        journal_long(node);
    }
    if (!node.observed_) return;
    if (node.moved_ != 0 || node.driven() != before.driven() || node.fighting() != before.fighting()) {
        node.next_observed_ = std::exchange(instant.observed, &node);
    }
}

[[gnu::always_inline]] inline void Scheduler::announce(Node& node, Drive before, Instant& instant) {
    if (node.attended_) attend(node, before, instant);
    const Bits moved = node.moved_;
    std::uint64_t rest = node.enabled_watches_;
    if (rest == 0) return;
    const std::uint64_t edges = Watch::edge_set(moved & ~node.level_, moved & node.level_);
    Watch* const* const watches = node.watches_.data();
    do {
        Watch& watch = *watches[std::countr_zero(rest)];
        if ((edges & watch.wanted_) != 0 && ++watch.edges_ >= watch.wake_at_) fire(watch.wake_, instant);
        rest &= rest - 1;
    } while (rest != 0);
}

[[gnu::always_inline]] inline void Scheduler::touch(Node& node, Instant& instant) {
    if (node.touched_in_ == instant.number) return;
    node.touched_in_ = instant.number;
    node.next_touched_ = std::exchange(instant.touched, &node);
}

[[gnu::always_inline]] inline void Scheduler::land(const Change& change, Instant& instant) {
    if (change.driver == nullptr) [[unlikely]] {
        if (change.stale != nullptr) touch(*change.stale, instant);
        if (change.wake == nullptr) return;
        change.wake->alarm_ = nullptr;
        fire(*change.wake, instant);
        return;
    }
    Driver& driver = *change.driver;
    Node& node = *driver.node;
    const Drive drive = change.drive;
    driver.present = drive;
    if (node.plain_) {
        const Drive before = node.drive_;
        node.touched_in_ = instant.number;
        node.take(drive, node.level_under(drive));
        announce(node, before, instant);
        return;
    }
    if (drive == Drive{}) {
        node.active_drivers_ &= ~driver.slot;
    } else {
        node.active_drivers_ |= driver.slot;
    }
    touch(node, instant);
}

[[gnu::always_inline]] inline void Scheduler::resolve(Node& node, Instant& instant) {
    const Drive before = node.drive_;
    node.resolve();
    announce(node, before, instant);
    if ((node.fighting() | before.fighting()) != 0) [[unlikely]] {
        if (node.fighting() == 0 || before.fighting() == 0) track_fight(node, applied_);
    }
    if (node.clock_ != nullptr) node.clock_->prepare_next_edge();
}

[[gnu::always_inline]] inline void Scheduler::apply(Time when) {
    Instant instant{++counters_.instants};
    applied_ = update_time_ = when;
    if (journal_.is_open()) journal_.turn_to(when);
    queue_.take(
        when, [&](const Change& change) __attribute__((always_inline)) { land(change, instant); });

    // A net with several drivers is resolved once all of them have moved.
    for (Node* node = instant.touched; node != nullptr; node = node->next_touched_) resolve(*node, instant);
    for (const Node* node = instant.observed; node != nullptr; node = node->next_observed_) {
        // By index, since an observer may add another.
        for (std::size_t i = 0; i != node->observers_.size(); ++i) {  // NOLINT(modernize-loop-convert)
            node->observers_[i]->on_change(when);
        }
    }
    for (Wake* wake = instant.fired; wake != nullptr; wake = wake->next_fired_) {
        ++counters_.reflexes;
        wake->fired_ = false;
        wake->respond_(wake->owner_);
    }
}

// While no process can run, none can tell how far the nets have got: go on to the next instant that wakes one.
void Scheduler::update() {
    const Time present = kernel_now();
    limit_ = present;
    if (std::exchange(updated_last_, false) && horizon_ > present) {
        const auto quiet = sc_core::sc_time_to_pending_activity(simcontext()).value();
        const auto room = static_cast<std::uint64_t>((horizon_ - present).count());
        if (quiet != 0) limit_ += Time(static_cast<Time::rep>(std::min<std::uint64_t>(quiet, room) - 1));
    }
    if (queued_ != nullptr || pausing_) limit_ = Time{-1};
    Time next = queue_.first_time(now());
    for (; next <= limit_; next = queue_.first_time(next)) apply(next);
    update_time_ = kNoUpdate;

    if (queued_ != nullptr || pausing_) {
        arm(now());
    } else if (next != kNever) {
        arm(next);
    }
}

void Scheduler::arm(Time when) { step_event_.notify(to_kernel_time(when - kernel_now())); }

void Scheduler::track_fight(const Node& node, Time when) {
    if (node.fighting() != 0) {
        open_fights_.emplace_back(&node, node.current_fight(when));
        return;
    }
    const auto open =
        std::find_if(open_fights_.begin(), open_fights_.end(), [&](const auto& entry) { return entry.first == &node; });
    if (open == open_fights_.end()) return;
    open->second.end = when;
    report(open->second);
    open_fights_.erase(open);
}

void Scheduler::report_open_fights() {
    for (auto& [node, fight] : std::exchange(open_fights_, {})) {
        fight.end = now();
        report(fight);
    }
}

void Scheduler::report(const Fight& fight) const {
    if (fight_handler_) {
        fight_handler_(fight);
    } else {
        SC_REPORT_WARNING("c128sim/fight", fight.describe().c_str());
    }
}

void run_for(Time duration) {
    Scheduler::create();
    Scheduler::get().run_until(now() + duration);
}

}  // namespace c128sim
