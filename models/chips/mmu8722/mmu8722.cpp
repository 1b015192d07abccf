#include "models/chips/mmu8722/mmu8722.hpp"

namespace c128sim {
namespace {

constexpr std::uint8_t kRegisterPage = 0xD5;
constexpr std::uint8_t kLoadPage = 0xFF;
constexpr unsigned kNoRegister = 0x10;

}  // namespace

Mmu8722::Mmu8722(const sc_core::sc_module_name& instance) : Mmu8722Pins(instance) {
    cas0_n.preset(0);
    cas1_n.preset(1);
    ms3.preset(1);
    z80en_n.preset(0);
    fsdir.preset(0);
    for (InOut<1>* port_pin : {&fsdir, &game_n, &exrom_n, &sense40}) port_pin->pull_up();
}

unsigned Mmu8722::register_offset() const { return a4_or_a5.read() || a6_or_a7.read() ? kNoRegister : a3_0.read(); }

bool Mmu8722::register_addressed() const {
    if (registers_.c64_mode()) return false;
    if (a15_8.read() == kLoadPage) return register_offset() <= mmu::PcrD;
    return a15_8.read() == kRegisterPage && (registers_.cr & mmu::kCrHideIo) == 0;
}

void Mmu8722::evaluate() {
    const std::uint8_t page = a15_8.read();
    const bool register_page = page == kRegisterPage || page == kLoadPage;
    if (register_page || listening_closely_ || !reset_n.read()) access_registers();
    listen_closely(register_page);

    const mmu::Translation to = mmu::translate(registers_, page);
    // The PLA cannot tell $FF00-$FF04 from their page, so the MMU calls them RAM and strobes neither bank.
    // Beyond $D50F it leaves the strobe to the PLA, so the Z80 finds RAM there, whose zeros win over the MMU's $FF.
    const bool no_memory = register_page && aec.read() && register_addressed() && register_offset() != kNoRegister;
    const auto space = static_cast<Bits>(no_memory && page == kLoadPage ? mmu::Space::Ram : to.space);
    ms0.drive(bit(space, 1), kTranslation);
    ms1.drive(bit(space, 0), kTranslation);

    const bool bank1 = aec.read() ? to.bank1 : (registers_.rcr & mmu::kRcrVicBank1) != 0;
    cas0_n.drive(no_memory || bank1, kTranslation);
    cas1_n.drive(no_memory || !bank1, kTranslation);
    if (aec.read()) {
        ta15_8.drive(to.page, kTranslation);
    } else {
        ta15_8.release(kOutputOff);
    }
}

void Mmu8722::access_registers() {
    ++register_visits_;
    const bool selected = reset_n.read() && aec.read() && register_addressed();
    if (!reset_n.read()) {
        registers_ = {};
    } else if (selected && !rw.read() && phi0.fell()) {
        if (a15_8.read() == kLoadPage) {
            registers_.load_configuration(register_offset(), d.read());
        } else {
            registers_.write(register_offset(), d.read());
        }
    }
    drive_mode_pins();

    if (selected && rw.read() && phi0.read()) {
        const Bits port = (fsdir.read() ? mmu::kMcrFsdir : 0) | (game_n.read() ? mmu::kMcrGame : 0) |
                          (exrom_n.read() ? mmu::kMcrExrom : 0) | (sense40.read() ? mmu::kMcrSense40 : 0);
        d.drive(registers_.read(register_offset(), static_cast<std::uint8_t>(port)), kReadData);
    } else {
        d.release(kOutputOff);
    }
}

void Mmu8722::drive_mode_pins() {
    ms2.drive((registers_.cr & mmu::kCrHideIo) != 0, kTranslation);
    ms3.drive(!registers_.c64_mode(), kTranslation);
    z80en_n.drive(!registers_.z80_runs(), kTranslation);
    fsdir.drive_open_drain((registers_.mcr & mmu::kMcrFsdir) != 0, kTranslation);
    game_n.drive_open_drain((registers_.mcr & mmu::kMcrGame) != 0, kTranslation);
    exrom_n.drive_open_drain((registers_.mcr & mmu::kMcrExrom) != 0, kTranslation);
    sense40.drive_open_drain((registers_.mcr & mmu::kMcrSense40) != 0, kTranslation);
}

void Mmu8722::listen_closely(bool closely) {
    if (closely == listening_closely_) return;
    listening_closely_ = closely;
    for (Watch& watch : on_register_pins_) watch.enable(closely);
}

std::vector<Probe> Mmu8722::probes() const {
    const auto pointer = [this](int page) {
        return Bits{registers_.pointer.at(page).bank} << 8U | registers_.pointer.at(page).page;
    };
    return resting_in_sleep({{"cr", 8, [this] { return registers_.cr; }},
                             {"mcr", 8, [this] { return registers_.mcr; }},
                             {"rcr", 8, [this] { return registers_.rcr; }},
                             {"p0", 12, [pointer] { return pointer(0); }},
                             {"p1", 12, [pointer] { return pointer(1); }}});
}

}  // namespace c128sim
