#pragma once

// The 6581 or 8580 sound chip.
//
// The voices advance as PHI2 rises. The chip is selected while PHI2 is high and /CS low: it drives D from then on in a
// read, and takes a write when PHI2 falls. /RES low clears the registers, but not the accumulators or the envelope
// levels. POTX and POTY are pulled low for 256 cycles and released for 256; the count until each reads high is its
// register. Give those nets no pull-up: left open they stay low, and read $FF.
//
// The chip sleeps, and catches up when it is selected; the results are those of being clocked on every edge.
// Sound is computed only while there is a sink.
// Not modelled: EXT IN; the 6581's filter distortion and uneven DACs. Charge fades all at once, and not bit by bit.

#include "models/chips/sid/core.hpp"
#include "models/chips/sid/pins.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Sid final : public SidPins, public Probed {
public:
    /// The data sheet allows 300 ns.
    static constexpr Delay kReadAccess = assumed(125ns);
    /// The data sheet promises 20 ns.
    static constexpr Delay kReadHold = assumed(25ns);
    static constexpr Delay kPotSwitch = assumed(100ns);

    explicit Sid(const sc_core::sc_module_name& instance, SidRevision revision = SidRevision::Mos6581);

    /// Sound from now on goes to `sink`, up to 256 cycles late. An empty sink delivers the rest, and ends it.
    void set_audio_sink(sid::AudioSink sink, double phi2_hertz);

    /// What a read would give now.
    [[nodiscard]] std::uint8_t peek(std::uint8_t address) const { return core().peek(address); }
    /// Up to date with PHI2. Its state is a function of the edges, so catching up is not a change.
    const sid::Core& core() const;

    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override;

private:
    static constexpr std::uint64_t kPotPhase = 256;

    void follow_bus();
    void measure_pots();

    mutable sid::Core core_;
    mutable std::uint64_t cycles_run_ = 0;
    bool selected_ = false;
    std::uint64_t next_pot_phase_ = 0;
    bool pots_charging_ = false;
    std::array<std::uint8_t, 2> pot_counts_{};

    Reflex bus_reflex_{this, call<&Sid::follow_bus>};
    Watch on_select_{bus_reflex_, cs_n, Edge::Any};
    Watch on_phi2_{bus_reflex_, phi2, Edge::Any};
    Watch on_address_{bus_reflex_, a, Edge::Any};
    Watch on_direction_{bus_reflex_, rw, Edge::Any};
    Watch on_reset_{bus_reflex_, res_n, Edge::Any};

    Reflex pot_reflex_{this, call<&Sid::measure_pots>};
    Watch cycles_{pot_reflex_, phi2, Edge::Rising};
    Watch on_potx_{pot_reflex_, potx, Edge::Rising};
    Watch on_poty_{pot_reflex_, poty, Edge::Rising};
};

}  // namespace c128sim
