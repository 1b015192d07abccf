#pragma once

// The edges of a trace's crystals, in order of time. They outnumber all other changes and take turns in no pattern
// that a processor could learn, so they are worked out ahead, many at once and without a branch.

#include <array>
#include <limits>
#include <vector>

#include "tb/trace/format.hpp"

namespace c128sim::trace {

class CrystalEdges {
public:
    static constexpr std::size_t kMostCrystals = 4;
    static constexpr std::size_t kEdgesAhead = 512;

    struct Edge {
        Tick tick = std::numeric_limits<Tick>::max();
        std::uint32_t signal = 0;
        std::uint32_t level = 0;
    };

    explicit CrystalEdges(Time resolution) : resolution_(resolution) {}
    CrystalEdges(const CrystalEdges&) = delete;
    CrystalEdges& operator=(const CrystalEdges&) = delete;

    void add(std::uint32_t signal, SquareWave wave) { crystals_.push_back({signal, wave}); }
    /// Then call start().
    void remove(std::uint32_t signal);
    [[nodiscard]] bool empty() const { return crystals_.empty(); }

    /// Goes to the first edge at or after `from`; with kNever they rest.
    void start(Time from);
    /// More edges follow it in memory, up to one that never comes.
    [[nodiscard]] const Edge& next() const { return *next_; }
    /// Those have every edge before this time.
    [[nodiscard]] Time known_until() const { return known_until_; }
    /// Makes one of those the next.
    void skip_to(const Edge* edge) {
        next_ = edge;
        if (edge == &edges_.back()) work_ahead();
    }

private:
    struct Crystal {
        std::uint32_t signal;
        SquareWave wave;
    };

    void work_ahead();

    Time resolution_;
    std::vector<Crystal> crystals_;
    /// Of each crystal's first edge that is not in `edges_`: its time, then its index, then its level.
    std::array<std::int64_t, kMostCrystals> keys_{};
    std::array<Edge, kEdgesAhead + 1> edges_;
    Time known_until_ = kNever;
    const Edge* next_ = edges_.data();
};

}  // namespace c128sim::trace
