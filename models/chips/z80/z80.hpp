#pragma once

// The Zilog Z80, NMOS. Its pins move on both edges of CLK, as bus_control.hpp lists, all after the same delay.
//
// /NMI is edge-triggered, with or without a clock. /RESET is sampled as CLK rises; it floats A and D. /BUSAK floats
// A, D, /MREQ, /IORQ, /RD and /WR. The process sleeps in both states.
// Not modelled: the special reset of one clock; /HALT moves half a T state late; in T states without a bus cycle A
// keeps its last value, where a real part may show a register passing through its incrementer.

#include "models/chips/z80/bus_control.hpp"
#include "models/chips/z80/pins.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Z80 final : public Z80Pins, public Probed {
public:
    /// From either edge of CLK.
    static constexpr Delay kOutput = assumed(50ns);

    SC_HAS_PROCESS(Z80);
    explicit Z80(const sc_core::sc_module_name& instance);

    [[nodiscard]] const z80::Registers& registers() const { return core_.registers(); }
    /// It moves on to the next machine cycle only as that begins, so it is steady at all other edges of the pins.
    [[nodiscard]] const z80::Core& core() const { return core_; }
    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override { return wake_ups_; }

private:
    void clock();
    void drive_outputs();
    void latch_nmi();

    z80::Core core_;
    z80::BusControl bus_{core_};
    std::uint64_t wake_ups_ = 0;

    Wake wake_;
    Watch on_clock_{wake_, clk, Edge::Any};
    Watch on_bus_request_{wake_, busrq_n, Edge::Any};
    Watch on_reset_{wake_, reset_n, Edge::Any};
    Reflex nmi_reflex_{this, call<&Z80::latch_nmi>};
    Watch on_nmi_{nmi_reflex_, nmi_n, Edge::Falling};
};

}  // namespace c128sim
