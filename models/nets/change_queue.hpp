#pragma once

// What is due on the nets, in order of time. Nearly everything falls due within a microsecond and goes into a timing
// wheel, at constant cost; the rest waits in a sorted list.

#include <array>
#include <bit>
#include <deque>
#include <vector>

#include "models/nets/node.hpp"

namespace c128sim {

class Wake;

/// A change of a driver. Without one it is the alarm of a Wake, a node to resolve again, or nothing if cancelled.
struct Change {
    Time time = kNever;
    Change* next = nullptr;
    Driver* driver = nullptr;
    Drive drive;
    /// Once that one has landed its memory may serve any other change, so check its driver and time.
    Change* same_driver_before = nullptr;
    Wake* wake = nullptr;
    Node* stale = nullptr;
};

/// `present` is the simulation's time in each call: nothing is due before it.
class ChangeQueue {
    static constexpr unsigned kSlots = 64;
    /// Less than a gate's delay, so that a slot seldom holds two instants.
    static constexpr Time kSlotWidth{16384};

public:
    static constexpr Time kReach = kSlotWidth * (kSlots - 1);

    ChangeQueue() { wheel_.fill(&end_); }
    ChangeQueue(const ChangeQueue&) = delete;
    ChangeQueue& operator=(const ChangeQueue&) = delete;

    /// The caller fills in the rest.
    Change& add(Time time, Time present) { return time - present < kReach ? add_near(time) : add_distant(time); }

    /// For a time less than kReach ahead.
    Change& add_near(Time time) {
        Change& change = allocate(time);
        link(change);
        return change;
    }

    void cancel(Change& change);

    /// The time of the first change, or kNever.
    [[nodiscard]] Time first_time(Time present) const {
        const unsigned start = slot_of(present);
        const std::uint64_t ahead = std::rotr(occupied_, static_cast<int>(start)) | std::uint64_t{1} << (kSlots - 1);
        return std::min(wheel_[(start + std::countr_zero(ahead)) % kSlots]->time, next_distant_);
    }

    /// Removes the changes due at `time`, which is first_time(), and shows each to `visit`, which must not add any.
    template <typename Visit>
    [[gnu::always_inline]] void take(Time time, Visit visit) {
        if (time == next_distant_) [[unlikely]] {
            bring_near();
        }
        const unsigned slot = slot_of(time);
        Change* const first = wheel_[slot];
        Change* last = nullptr;
        Change* rest = first;
        do {
            last = rest;
            visit(*last);
            rest = last->next;
        } while (rest->time == time);
        last->next = free_;
        free_ = first;
        wheel_[slot] = rest;
        if (rest == &end_) occupied_ ^= std::uint64_t{1} << slot;
    }

private:
    static unsigned slot_of(Time time) {
        return static_cast<unsigned>(static_cast<std::uint64_t>(time.count()) / kSlotWidth.count() % kSlots);
    }

    Change& allocate(Time time) {
        Change& change = free_ != nullptr ? *free_ : grow();
        free_ = change.next;
        change.time = time;
        return change;
    }

    void link(Change& change) {
        const Time time = change.time;
        const unsigned slot = slot_of(time);
        Change** place = &wheel_[slot];
        while ((*place)->time < time) [[unlikely]] {
                place = &(*place)->next;
            }
        change.next = *place;
        *place = &change;
        occupied_ |= std::uint64_t{1} << slot;
    }

    [[gnu::cold]] Change& grow();
    Change& add_distant(Time time);
    void bring_near();

    Change* free_ = nullptr;
    std::uint64_t occupied_ = 0;
    Time next_distant_ = kNever;
    std::array<Change*, kSlots> wheel_{};
    Change end_;                    ///< Ends the list of every slot.
    std::vector<Change*> distant_;  ///< Latest first.
    std::deque<Change> pool_;
};

}  // namespace c128sim
