#pragma once

// The 8721 PLA: turns the address, the MMU's mode lines and the cartridge lines into chip selects.
// Every output follows its inputs after one delay; dwe_n and casenb pass through latches that close while clk is low.
// Not modelled: differences in delay between terms, and the hazards that they cause.

#include <array>
#include <deque>

#include "models/chips/pla8721/decode.hpp"
#include "models/chips/pla8721/pins.hpp"

namespace c128sim {

class Pla8721 final : public Pla8721Pins {
public:
    /// No figure for the 8721 is known; this is the C64 PLA's.
    static constexpr Delay kPropagation = assumed(25ns);

    explicit Pla8721(const sc_core::sc_module_name& instance);

private:
    void follow_mode();
    void evaluate();

    std::array<Out<1>*, pla::kOutputCount> outputs_;
    pla::Inputs inputs_;
    Bits low_ = 0;

    Reflex reflex_{this, call<&Pla8721::evaluate>};
    Watch on_address_{reflex_, a15_10, Edge::Any};
    Watch on_ms0_{reflex_, ms0, Edge::Any};
    Watch on_ms1_{reflex_, ms1, Edge::Any};
    Watch on_vma4_{reflex_, vma4, Edge::Any};
    Watch on_vma5_{reflex_, vma5, Edge::Any};
    Watch on_latches_open_{reflex_, clk, Edge::Rising};
    Watch on_vicfix_{reflex_, vicfix, Edge::Any};
    Watch on_aec_{reflex_, aec, Edge::Any};
    Watch on_direction_{reflex_, rw, Edge::Any};

    // The inputs that seldom move are read only then.
    Reflex mode_reflex_{this, call<&Pla8721::follow_mode>};
    std::deque<Watch> on_mode_;
};

}  // namespace c128sim
