#pragma once

// Carries every delayed output to its net. All changes of one instant land together, before any process that they
// wake, so nothing depends on process order. An instant that wakes no process costs no SystemC time step.

#include <algorithm>
#include <functional>
#include <systemc>
#include <utility>
#include <vector>

#include "models/nets/change_queue.hpp"

namespace c128sim {

class Wake;

class Scheduler final : public sc_core::sc_prim_channel {
public:
    struct Counters {
        std::uint64_t instants = 0;
        std::uint64_t steps = 0;
        std::uint64_t wake_ups = 0;
        std::uint64_t reflexes = 0;
    };

    /// The one scheduler. The first net or Wake creates it, during elaboration.
    static Scheduler& get() { return *instance; }
    static void create();

    /// The kernel's time in a process; in a Reflex or an Observer, that of the change.
    [[nodiscard]] Time now() const { return std::max(applied_, kernel_now()); }

    /// Transport delay: a change replaces those of the same driver that are due at the same time or later.
    [[gnu::always_inline]] void drive(Driver& driver, Drive drive, Time delay) {
        if (drive == driver.promised) return;
        const Time when = update_time_ + delay;
        if (when > driver.simple_after && delay < ChangeQueue::kReach) [[likely]] {
            promise(driver, drive, queue_.add_near(when));
            driver.simple_after = when;
        } else {
            drive_with_care(driver, drive, delay);
        }
    }

    void run_until(Time end);
    /// Makes run_until() return once the present instant is complete. Observers may call it.
    void pause();

    /// Gets each fight when it ends. Without a handler a fight is a SystemC warning.
    void set_fight_handler(std::function<void(const Fight&)> handler) { fight_handler_ = std::move(handler); }
    /// Hands over the fights that are still going on.
    void report_open_fights();

    [[nodiscard]] Journal& journal() { return journal_; }
    [[nodiscard]] const Counters& counters() const { return counters_; }

private:
    friend class Net;
    friend class Wake;

    struct Instant;

    /// So far back that no delay reaches a driver's `simple_after`.
    static constexpr Time kNoUpdate = Time::min() / 2;

    Scheduler();

    [[nodiscard]] Time kernel_now() const { return Time(static_cast<Time::rep>(kernel_time_.value())); }

    static void promise(Driver& driver, Drive drive, Change& change) {
        change.driver = &driver;
        change.drive = drive;
        change.same_driver_before = driver.last_change;
        driver.last_change = &change;
        driver.promised = drive;
    }
    void drive_with_care(Driver& driver, Drive drive, Time delay);
    Change& add_without_driver(Time when);
    void set_alarm(Wake& wake, Time when);
    void cancel_alarm(Wake& wake);
    [[nodiscard]] bool update_requested() const { return update_time_ != kNoUpdate; }
    void expect_update();
    /// Has `node` resolved again in the next delta cycle.
    void refresh(Node& node);
    [[nodiscard]] bool changed_just_now(const Node& node) const {
        return node.touched_in_ == counters_.instants && applied_ >= kernel_now();
    }

    void step();
    void update() override;
    void apply(Time when);
    void land(const Change& change, Instant& instant);
    void resolve(Node& node, Instant& instant);
    static void touch(Node& node, Instant& instant);
    void journal_long(const Node& node);
    void attend(Node& node, Drive before, Instant& instant);
    void announce(Node& node, Drive before, Instant& instant);
    static void fire(Wake& wake, Instant& instant);
    static void queue_process(void* wake);
    void track_fight(const Node& node, Time when);
    void report(const Fight& fight) const;
    void arm(Time when);

    static inline Scheduler* instance = nullptr;

    const sc_core::sc_time& kernel_time_;
    Time update_time_ = kNoUpdate;  ///< now(), from the request for an update to its end.
    Time applied_{0};
    Time limit_{0};     ///< The update in progress goes on up to here.
    Time horizon_{-1};  ///< Nets may run ahead of the kernel up to here.
    Counters counters_;
    ChangeQueue queue_;
    Wake* queued_ = nullptr;
    Journal journal_;
    std::vector<std::pair<const Node*, Fight>> open_fights_;
    std::function<void(const Fight&)> fight_handler_;
    sc_core::sc_event step_event_;
    bool updated_last_ = false;
    bool pausing_ = false;
};

[[nodiscard]] inline Time now() { return Scheduler::get().now(); }

/// Like `sc_start(duration)`, which also works, but quicker; and what falls due at the very end has happened.
void run_for(Time duration);

}  // namespace c128sim
