#pragma once

// The words of the journal that the writing thread has been given and has not yet played.

#include <deque>
#include <utility>
#include <vector>

#include "models/nets/journal.hpp"

namespace c128sim::trace {

class Backlog {
public:
    /// The most entries that one call of play() shows.
    static constexpr std::size_t kStretch = 512;

    /// Leaves `words` empty, to be filled again.
    void add(std::vector<std::uint64_t>& words) {
        if (words.empty()) return;
        if (played_.empty()) played_.emplace_back();
        waiting_.push_back(std::exchange(words, std::move(played_.back())));
        played_.pop_back();
        words.clear();
    }

    /// Shows a stretch of the entries before `limit` to `visit`. True if none of them is left.
    template <typename Visit>
    [[gnu::always_inline]] bool play(Time limit, Visit visit) {
        if (waiting_.empty()) return true;
        const Journal::Page page = unplayed_.empty() ? waiting_.front() : unplayed_;
        unplayed_ = cursor_.play(page, limit, kStretch, visit);
        if (!unplayed_.empty()) return page.size() - unplayed_.size() < kStretch;
        played_.push_back(std::move(waiting_.front()));
        waiting_.pop_front();
        return waiting_.empty();
    }

private:
    std::deque<std::vector<std::uint64_t>> waiting_;
    Journal::Page unplayed_;  ///< Of the first that is waiting.
    Journal::Cursor cursor_;
    /// Memory that has been used before is much quicker to fill than new.
    std::vector<std::vector<std::uint64_t>> played_;
};

}  // namespace c128sim::trace
