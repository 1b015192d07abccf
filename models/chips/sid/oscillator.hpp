#pragma once

// One voice's phase accumulator and waveforms. A cycle is count() on all three, then synchronise(), then select().

#include "models/chips/sid/noise.hpp"
#include "models/chips/sid/selector.hpp"

namespace c128sim::sid {

class Oscillator {
public:
    explicit Oscillator(SidRevision revision) : revision_(revision) {}

    /// FrequencyLow to Control.
    void write(int index, std::uint8_t value);
    /// Leaves the accumulator as it is.
    void reset();

    void count();
    /// `source` is the voice before this one, and `its_source` the voice before that.
    void synchronise(const Oscillator& source, const Oscillator& its_source);
    void select(const Oscillator& source);

    /// Nothing moves but charge that leaks away.
    [[nodiscard]] bool stopped() const { return frequency_ == 0 || has(kTest); }
    /// The output is 0, and stays so until a write.
    [[nodiscard]] bool silent() const { return !has(kWaveforms) && output_ == 0; }
    void leak(std::uint64_t cycles);

    [[nodiscard]] std::uint32_t accumulator() const { return accumulator_; }
    /// 12 bits, to the DAC.
    [[nodiscard]] std::uint16_t output() const { return output_; }
    /// What OSC3 would show of this voice.
    [[nodiscard]] std::uint8_t read_back() const { return static_cast<std::uint8_t>(read_back_ >> 4); }

private:
    [[nodiscard]] bool has(std::uint8_t bits) const { return (control_ & bits) != 0; }
    [[nodiscard]] std::uint16_t ramps(std::uint32_t phase, bool source_msb) const;
    [[nodiscard]] std::uint16_t combine(std::uint16_t ramp_lines) const;
    [[nodiscard]] std::uint16_t lines_while_switching(std::uint8_t next_control) const;

    SidRevision revision_;
    Noise noise_;
    /// Every cell powers up high, and every other one holds its bit inverted.
    std::uint32_t accumulator_ = 0x555555;
    std::uint32_t last_accumulator_ = accumulator_;
    std::uint64_t cycles_in_test_ = 0;
    std::uint64_t cycles_floating_ = 0;
    std::uint16_t frequency_ = 0;
    std::uint16_t pulse_width_ = 0;
    std::uint16_t output_ = 0;
    std::uint16_t read_back_ = 0;
    std::uint8_t control_ = 0;
    std::uint8_t noise_clock_ = 0;  ///< Rising edges of bit 19, the latest in bit 0.
    bool msb_rose_ = false;
    bool pulse_high_ = true;
};

}  // namespace c128sim::sid
