#include "models/chips/mmu8722/translate.hpp"

namespace c128sim::mmu {
namespace {

constexpr std::uint8_t kIoPages = 0xD0;
constexpr std::uint8_t kZ80BiosPages = 0x10;

bool in_common_ram(const Registers& registers, std::uint8_t page) {
    static constexpr std::array<int, 4> kPages{4, 16, 32, 64};
    const int pages = kPages[registers.rcr & kRcrCommonSize];
    return ((registers.rcr & kRcrCommonBottom) != 0 && page < pages) ||
           ((registers.rcr & kRcrCommonTop) != 0 && page >= 256 - pages);
}

Space space_of(const Registers& registers, std::uint8_t page) {
    if (registers.c64_mode() || page < 0x40) return Space::Ram;
    if (page < 0x80) return (registers.cr & kCrLowRam) != 0 ? Space::Ram : Space::SystemRom;
    return static_cast<Space>((registers.cr >> (page < 0xC0 ? kCrMiddleShift : kCrHighShift)) & 3);
}

}  // namespace

Translation translate(const Registers& registers, std::uint8_t page) {
    const bool cr_bank1 = (registers.cr & kCrBank1) != 0;
    // The Z80 finds its boot code at $0000 in the part of the Kernal ROM that I/O hides from the 8502. Only in
    // bank 0: bank 2 is the same RAM without it.
    if (page < kZ80BiosPages && registers.z80_runs() && !registers.c64_mode() && (registers.cr & kCrBank) == 0) {
        return {static_cast<std::uint8_t>(kIoPages | page), false, Space::SystemRom};
    }

    const bool common = in_common_ram(registers, page);
    // C64 mode keeps only the other half of the swap, below.
    if (page < 2 && !registers.c64_mode()) {
        const PagePointer& moved = registers.pointer[page];
        return {moved.page, !common && (moved.bank & 1) != 0, Space::Ram};
    }

    Translation result{page, cr_bank1 && !common, space_of(registers, page)};
    const bool io = (page & 0xF0) == kIoPages && (registers.cr & kCrHideIo) == 0 && !registers.c64_mode();
    if (result.space != Space::Ram || io) return result;
    // The page that 0 or 1 has moved to takes its place, but only in the bank that the pointer names. If both
    // have moved to one page, the stack wins.
    for (std::uint8_t home = 0; home < 2; ++home) {
        const PagePointer& moved = registers.pointer[home];
        if (page == moved.page && result.bank1 == ((moved.bank & 1) != 0)) result.page = home;
    }
    return result;
}

}  // namespace c128sim::mmu
