#pragma once

// The 8502: an NMOS 6502 with three-state buses and a seven-line port at $0000-$0001.
//
// D, RDY, /IRQ, /NMI and /RES are sampled as PHI0 falls. RDY low repeats a read cycle and does not stop a write.
// AEC low floats A, R/W and D at any time. The delays are those of mos6502::BusUnit.
// Not modelled: the registers are static, so a clock that stops or is too quick goes unnoticed; /RES acts at the
// first edge, where the real part needs two cycles and wanders over the bus meanwhile.

#include "models/chips/mos6502/bus_unit.hpp"
#include "models/chips/mos8502/pins.hpp"

namespace c128sim {

class Mos8502 final : public Mos8502Pins, public Probed {
public:
    /// How long bit 7 of the port, which has no pin, keeps a 1 as an input. It varies with the part and its
    /// temperature.
    static constexpr Delay kPortFade = assumed(53ms);

    /// Inside the chip, for monitors: high for an opcode fetch, moving with the address like a 6502's SYNC pin.
    Wire sync{"sync"};

    explicit Mos8502(const sc_core::sc_module_name& instance);

    [[nodiscard]] const mos6502::Registers& registers() const { return core().registers(); }
    [[nodiscard]] bool jammed() const { return core().jammed(); }
    [[nodiscard]] const mos6502::Core& core() const { return unit_.core(); }
    [[nodiscard]] const mos6502::IoPort& port() const { return *unit_.port(); }
    [[nodiscard]] std::vector<Probe> probes() const override { return resting_in_sleep(unit_.probes()); }
    [[nodiscard]] std::uint64_t activity() const override { return unit_.cycles_ended(); }

private:
    mos6502::BusUnit unit_;
};

}  // namespace c128sim
