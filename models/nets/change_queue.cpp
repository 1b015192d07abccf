#include "models/nets/change_queue.hpp"

#include <algorithm>

namespace c128sim {

void ChangeQueue::cancel(Change& change) {
    change.driver = nullptr;
    change.wake = nullptr;
    change.stale = nullptr;
    if (change.time >= next_distant_ && std::erase(distant_, &change) != 0) {
        change.next = free_;
        free_ = &change;
        next_distant_ = distant_.empty() ? kNever : distant_.back()->time;
    }
}

Change& ChangeQueue::grow() { return pool_.emplace_back(); }

Change& ChangeQueue::add_distant(Time time) {
    Change& change = allocate(time);
    const auto later = [](const Change* a, const Change* b) { return a->time > b->time; };
    distant_.insert(std::upper_bound(distant_.begin(), distant_.end(), &change, later), &change);
    next_distant_ = distant_.back()->time;
    return change;
}

void ChangeQueue::bring_near() {
    for (; !distant_.empty() && distant_.back()->time == next_distant_; distant_.pop_back()) link(*distant_.back());
    next_distant_ = distant_.empty() ? kNever : distant_.back()->time;
}

}  // namespace c128sim
