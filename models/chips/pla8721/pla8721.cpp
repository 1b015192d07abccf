#include "models/chips/pla8721/pla8721.hpp"

#include <bit>

namespace c128sim {

Pla8721::Pla8721(const sc_core::sc_module_name& instance)
    : Pla8721Pins(instance), outputs_{&sden_n, &roml_n, &romh_n,  &clrbnk, &from_n,   &rom4_n,
                                      &rom3_n, &rom2_n, &rom1_n,  &iocs_n, &dir,      &dwe_n,
                                      &casenb, &vic_n,  &ioacc_n, &gwe_n,  &colram_n, &charom_n} {
    for (Out<1>* output : outputs_) output->preset(1);
    for (In<1>* input : {&dmaack, &game_n, &exrom_n, &z80en_n, &z80io_n, &ms3, &ms2, &ba, &loram, &hiram, &charen,
                         &va14_n, &rom_256}) {
        on_mode_.emplace_back(mode_reflex_, *input, Edge::Any);
    }
}

// If evaluate() has run already in this instant, this overrides what it did: no latch is opened or closed by these.
void Pla8721::follow_mode() {
    inputs_.dmaack = dmaack.read();
    inputs_.game_n = game_n.read();
    inputs_.exrom_n = exrom_n.read();
    inputs_.z80en_n = z80en_n.read();
    inputs_.z80io_n = z80io_n.read();
    inputs_.ms3 = ms3.read();
    inputs_.ms2 = ms2.read();
    inputs_.ba = ba.read();
    inputs_.loram = loram.read();
    inputs_.hiram = hiram.read();
    inputs_.charen = charen.read();
    inputs_.va14_n = va14_n.read();
    inputs_.rom_256 = rom_256.read();
    evaluate();
}

void Pla8721::evaluate() {
    pla::Inputs& in = inputs_;
    in.vicfix = vicfix.read();
    in.aec = aec.read();
    in.rw = rw.read();
    if (in.aec) {
        in.a15_10 = a15_10.read();
        in.ms1 = ms1.read();
        in.ms0 = ms0.read();
    } else {
        in.vma4 = vma4.read();
        in.vma5 = vma5.read();
    }
    const Bits different = pla::decode(in) ^ low_;
    const Bits held = clk.read() ? 0 : pla::latched_outputs(in);
    const Bits changing = different & ~held;
    low_ ^= changing;
    for (Bits rest = changing; rest != 0; rest &= rest - 1) {
        const int output = std::countr_zero(rest);
        outputs_[output]->drive(!bit(low_, output), kPropagation);
    }

    // Sleep through the inputs that no term uses at present.
    on_address_.enable(in.aec);
    on_ms0_.enable(in.aec);
    on_ms1_.enable(in.aec);
    on_vma4_.enable(!in.aec);
    on_vma5_.enable(!in.aec);
    on_latches_open_.enable(different != changing);
}

}  // namespace c128sim
