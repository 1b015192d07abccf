#pragma once

// One voice's envelope generator.
//
// A 15-bit counter ticks when it equals the rate in use, and otherwise runs all the way round: the "ADSR delay bug".
// In attack, and at the top of a decay, a tick steps the level 3 cycles later. Lower down, ticks are divided to shape
// an exponential, which takes a cycle more. The gate reaches the tick, the rate and the direction in successive cycles.

#include <cstdint>

namespace c128sim::sid {

class Envelope {
public:
    /// Control, AttackDecay or SustainRelease.
    void write(int index, std::uint8_t value);

    void clock();
    /// The same as that many clock()s, and quick while the level rests.
    void run(std::uint64_t cycles);

    [[nodiscard]] std::uint8_t level() const { return level_; }
    /// The level is 0, and stays so until a write.
    [[nodiscard]] bool silent() const { return held_at_zero_ && !gate_bit_ && !attacking_ && attack_.bits == 0; }
    /// What ENV3 would show of this voice: the level a cycle ago.
    [[nodiscard]] std::uint8_t read_back() const { return read_back_; }

    bool operator==(const Envelope&) const = default;

private:
    /// A signal in this cycle and the ones before it.
    struct History {
        [[nodiscard]] bool ago(int cycles) const { return (bits >> cycles & 1) != 0; }
        void push(bool level) { bits = static_cast<std::uint8_t>(bits << 1 | (level ? 1 : 0)); }
        bool operator==(const History&) const = default;

        std::uint8_t bits = 0;
    };

    [[nodiscard]] int rate_period() const;
    void tick();
    void step();

    History gate_;
    History attack_;
    std::uint8_t steps_due_ = 0;  ///< Bit n: in n cycles.
    std::uint16_t rate_counter_ = 0;
    std::uint8_t divider_ = 0;
    std::uint8_t divisor_ = 1;
    std::uint8_t level_ = 0;
    std::uint8_t read_back_ = 0;
    std::uint8_t attack_decay_ = 0;
    std::uint8_t sustain_release_ = 0;
    bool gate_bit_ = false;
    bool attacking_ = false;
    bool held_at_zero_ = true;
};

}  // namespace c128sim::sid
