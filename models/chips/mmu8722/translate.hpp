#pragma once

#include "models/chips/mmu8722/registers.hpp"

namespace c128sim::mmu {

/// The two-bit fields of CR, and so MS0 (the high bit) and MS1.
enum class Space : std::uint8_t { SystemRom, InternalRom, Cartridge, Ram };

struct alignas(4) Translation {
    std::uint8_t page = 0;  ///< TA15-TA8
    bool bank1 = false;
    Space space = Space::Ram;
};

/// Where a CPU's access to `page` goes.
Translation translate(const Registers& registers, std::uint8_t page);

}  // namespace c128sim::mmu
