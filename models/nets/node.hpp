#pragma once

// The copper behind a net: its drivers, its resistors and the level that results. Chips see it only through pins.

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "models/nets/journal.hpp"

namespace c128sim {

struct Change;
class Clock;
class Net;
class Node;
class Watch;

/// Sees a net change, and may change nothing. It costs no process and no time step.
class Observer {
public:
    virtual ~Observer() = default;

    /// Called when a level changes, or a line starts or stops floating or fighting. All nets have their values of
    /// `when`, which may be later than `sc_time_stamp()`. Slices of one bus share their calls.
    virtual void on_change(Time when) = 0;
};

/// What one output does to its lines. A line in neither mask is released.
struct alignas(std::uint64_t) Drive {
    Bits low = 0;
    Bits high = 0;

    [[nodiscard]] constexpr Bits driven() const { return low | high; }
    [[nodiscard]] constexpr Bits fighting() const { return low & high; }

    constexpr bool operator==(Drive other) const {
        return std::bit_cast<std::uint64_t>(*this) == std::bit_cast<std::uint64_t>(other);
    }
};

/// One output stage on a node. Masks are in the node's bit positions.
struct Driver {
    Drive promised;  ///< What it will drive once all its delays have passed.
    Drive present;
    Node* node = nullptr;
    Change* last_change = nullptr;
    /// A change due after this needs no lag and overrides no other. Whoever adds a lag sets it to kNever.
    Time simple_after = kNever;
    Bits connected = kAllBits;
    std::uint64_t slot = 0;  ///< Its bit in the node's set of active drivers.
    Time lag{0};             ///< Added to every delay.
    Time release_lag{0};     ///< Added as well when no line is left low.
    std::string name;
};

/// Two outputs that drove a line to opposite levels.
struct Fight {
    std::string net;
    Bits lines = 0;
    std::string driving_low;
    std::string driving_high;
    Time start{};
    Time end{};

    [[nodiscard]] std::string describe() const;
};

class Node {
public:
    Node(const Net& owner, int width) : lines_(low_bits(width)), owner_(owner) {}

    [[nodiscard]] Bits level() const { return level_; }
    [[nodiscard]] Bits floating() const { return may_float_ & ~driven(); }
    [[nodiscard]] Bits driven() const { return drive_.driven(); }
    [[nodiscard]] Bits fighting() const { return drive_.fighting(); }
    [[nodiscard]] Bits stuck() const { return stuck_; }
    [[nodiscard]] const std::vector<Driver*>& drivers() const { return drivers_; }
    [[nodiscard]] Journal::Source source() const { return source_; }
    [[nodiscard]] Journal::Entry journal_entry(Time when) const {
        return {when, source_, (level_ & ~floating()) | fighting(), floating() | fighting()};
    }

private:
    friend class Clock;
    friend class Net;
    friend class Scheduler;
    friend class Watch;

    void attach(Driver& driver);
    void add_observer(Observer& observer);
    /// Takes the effect of a change made before time starts, without an edge.
    void settle();
    void resolve() {
        Drive all;
        for (std::uint64_t rest = active_drivers_; rest != 0; rest &= rest - 1) {
            const Driver& driver = *drivers_[std::countr_zero(rest)];
            all.low |= driver.present.low & driver.connected;
            all.high |= driver.present.high & driver.connected;
        }
        take(all, (level_under(all) & ~stuck_) | stuck_level_);
    }
    // NMOS pulls down harder than up, so low wins a fight. A floating line keeps its charge.
    [[nodiscard]] Bits level_under(Drive drive) const {
        return (drive.high | pulled_up_ | (level_ & not_pulled_down_)) & ~drive.low;
    }
    void take(Drive drive, Bits level) {
        drive_ = drive;
        moved_ = level_ ^ level;
        level_ = level;
    }
    /// After a change of drivers, resistors or faults.
    void survey();
    void keep_clock_running();
    void note_audience();
    [[nodiscard]] Fight current_fight(Time start) const;

    Bits level_ = 0;
    Bits moved_ = 0;  ///< In the instant `touched_in_`.
    Drive drive_;     ///< Of all drivers together.
    Bits pulled_up_ = 0;
    Bits not_pulled_down_ = kAllBits;
    Bits stuck_ = 0;
    Bits stuck_level_ = 0;
    Bits may_float_ = 0;
    Journal::Source source_ = Journal::new_source();
    std::uint64_t active_drivers_ = 0;  ///< Not kept up while `plain_`.
    std::uint64_t enabled_watches_ = 0;
    std::uint64_t touched_in_ = 0;  ///< The scheduler's instant in which a driver last changed.
    bool plain_ = false;            ///< One driver and no fault, so there is nothing to resolve.
    bool attended_ = false;         ///< It has an observer or is in the journal.
    bool observed_ = false;
    /// Its part of a word of the journal, if it is kept there and one word can hold it; else 0.
    std::uint64_t journal_tag_ = 0;
    int journal_keepers_ = 0;
    Bits lines_;
    std::vector<Watch*> watches_;
    Node* next_touched_ = nullptr;
    Node* next_observed_ = nullptr;
    Clock* clock_ = nullptr;
    Time slow_rise_{0};
    std::vector<Driver*> drivers_;
    std::vector<Observer*> observers_;
    const Net& owner_;
};

}  // namespace c128sim
