#include "tb/trace/crystal_edges.hpp"

#include <algorithm>

namespace c128sim::trace {
namespace {

constexpr int kKeyTimeShift = 3;

/// By value: std::min's references become branches.
std::int64_t least(std::int64_t one, std::int64_t other) { return one < other ? one : other; }

}  // namespace

void CrystalEdges::remove(std::uint32_t signal) {
    std::erase_if(crystals_, [&](const Crystal& crystal) { return crystal.signal == signal; });
}

void CrystalEdges::start(Time from) {
    if (from == kNever || empty()) {
        edges_.front() = {};
        next_ = edges_.data();
        known_until_ = kNever;
        return;
    }
    keys_.fill(std::numeric_limits<std::int64_t>::max());
    for (std::int64_t index = 0; index < std::ssize(crystals_); ++index) {
        const SquareWave& wave = crystals_[index].wave;
        const std::int64_t before = wave.edges_before(from);
        keys_[index] =
            (wave.first_rise + before * wave.half_period).count() << kKeyTimeShift | index << 1 | (~before & 1);
    }
    work_ahead();
}

void CrystalEdges::work_ahead() {
    std::array<std::int64_t, kMostCrystals> steps{};
    std::array<std::uint32_t, kMostCrystals> signals{};
    for (std::size_t index = 0; index < crystals_.size(); ++index) {
        steps[index] = crystals_[index].wave.half_period.count() << kKeyTimeShift;
        signals[index] = crystals_[index].signal;
    }
    const Time resolution = resolution_;
    std::int64_t a = keys_[0];
    std::int64_t b = keys_[1];
    std::int64_t c = keys_[2];
    std::int64_t d = keys_[3];
    for (Edge& edge : std::span(edges_).first(kEdgesAhead)) {
        const std::int64_t first = least(least(a, b), least(c, d));
        edge = {tick_of(Time(first >> kKeyTimeShift), resolution), signals[first >> 1 & 3],
                static_cast<std::uint32_t>(first & 1)};
        const auto move_on = [first](std::int64_t& key, std::int64_t step) {
            key += (((key + step) ^ 1) - key) & -std::int64_t{key == first};
        };
        move_on(a, steps[0]);
        move_on(b, steps[1]);
        move_on(c, steps[2]);
        move_on(d, steps[3]);
    }
    keys_ = {a, b, c, d};
    known_until_ = edges_[kEdgesAhead - 1].tick * resolution;
    next_ = edges_.data();
}

}  // namespace c128sim::trace
