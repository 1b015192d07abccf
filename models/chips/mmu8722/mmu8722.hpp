#pragma once

// The 8722 MMU: picks the processor, the mode and the RAM bank, and translates A8-A15.
//
// The outputs follow the address after one delay. With aec low TA floats and the VIC's bank is selected. The registers
// answer at $D500 and $FF00 in C128 mode: read data is driven while phi0 is high, and a write lands as phi0 falls.
// The four port pins pull low or let go. Not modelled: mux, whose use in the chip is unknown.

#include "models/chips/mmu8722/pins.hpp"
#include "models/chips/mmu8722/translate.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Mmu8722 final : public Mmu8722Pins, public Probed {
public:
    // No AC table for the 8722 is known.
    static constexpr Delay kTranslation = assumed(50ns);
    static constexpr Delay kReadData = assumed(100ns);
    static constexpr Delay kOutputOff = assumed(25ns);

    explicit Mmu8722(const sc_core::sc_module_name& instance);

    [[nodiscard]] const mmu::Registers& registers() const { return registers_; }
    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override { return register_visits_; }

private:
    void evaluate();
    void access_registers();
    void drive_mode_pins();
    [[nodiscard]] unsigned register_offset() const;
    [[nodiscard]] bool register_addressed() const;
    void listen_closely(bool closely);

    mmu::Registers registers_;
    std::uint64_t register_visits_ = 0;
    bool listening_closely_ = true;

    Reflex reflex_{this, call<&Mmu8722::evaluate>};
    Watch on_reset_{reflex_, reset_n, Edge::Any};
    Watch on_aec_{reflex_, aec, Edge::Any};
    Watch on_page_{reflex_, a15_8, Edge::Any};
    // These matter only in the two pages that hold registers.
    std::array<Watch, 9> on_register_pins_{{{reflex_, a3_0, Edge::Any},
                                            {reflex_, a4_or_a5, Edge::Any},
                                            {reflex_, a6_or_a7, Edge::Any},
                                            {reflex_, rw, Edge::Any},
                                            {reflex_, phi0, Edge::Any},
                                            {reflex_, fsdir, Edge::Any},
                                            {reflex_, game_n, Edge::Any},
                                            {reflex_, exrom_n, Edge::Any},
                                            {reflex_, sense40, Edge::Any}}};
};

}  // namespace c128sim
