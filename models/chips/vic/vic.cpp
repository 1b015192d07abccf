#include "models/chips/vic/vic.hpp"

#include <algorithm>

namespace c128sim {

Vic::Vic(const sc_core::sc_module_name& instance, VideoStandard standard) : VicPins(instance), core_(standard) {
    for (Out<1>* pin : {&phi_1mhz, &phi_2mhz, &aec, &ba, &ras_n, &cas_n, &mux, &dmaack_n, &sync_luma}) pin->preset(1);
    z80_clock.preset(0);
    k.pull_up();
    k.preset(0);
    row_reflex_.cancel();

    SC_METHOD(on_clock);
    sensitive << clock_wake_.event();
}

// Each edge of 1MHZ, 2MHZ and AEC is scheduled in the half before it, so that it arrives together with this wake-up.
void Vic::on_clock() {
    half_start_ = now();
    if (!dot_clock.clock().running()) {
        // The divider stands still. Watching the net would make it toggle for real, so look again later.
        clock_wake_.after(vic::kDotsPerCycle * dot_clock.clock().period());
        return;
    }
    switch (half_) {
        case Half::PowerOn: start_clock(); return;
        case Half::First:
            core_.end_first_half(d.read(), !lp_n.read());
            begin_second_half();
            break;
        case Half::Second:
            end_cycle();
            begin_first_half();
            break;
    }
    clock_wake_.after(half_period_);
}

// The first cycle starts with the second rise of the dot clock.
void Vic::start_clock() {
    dot_ = dot_clock.clock().period();
    half_period_ = dot_ * (vic::kDotsPerCycle / 2);
    const Time wait = std::max(dot_clock.clock().rise(1) - now(), dot_);
    for (Out<1>* pin : {&phi_1mhz, &phi_2mhz, &aec}) pin->drive(0, wait);
    half_ = Half::Second;
    clock_wake_.after(wait);
}

void Vic::end_cycle() {
    if (selectable_ && !cs_n.read()) {
        if (rw.read()) {
            core_.read(register_);
        } else {
            ++writes_;
            core_.write(register_, d.read());
            k.drive_open_drain(core_.registers()[vic::kKeyboard], vic::kRecovery);
        }
    }
    selectable_ = false;
    d.release(vic::kRecovery);
    core_.end_second_half(d.read(), d11_8.read());
}

void Vic::begin_first_half() {
    half_ = Half::First;
    core_.begin_cycle();
    const vic::BusCycle& bus = core_.bus();

    ba.drive(bus.ba, bus.ba_late ? vic::kLateBaFall : vic::kRecovery);
    irq_n.drive_open_drain(!core_.interrupting(), vic::kRecovery);
    sync_luma.drive(core_.video().horizontal_sync == core_.video().vertical_sync, vic::kRecovery);

    phi_1mhz.drive(1, half_period_);
    aec.drive(!bus.steals, half_period_);
    if (bus.fast) {
        phi_2mhz.drive(1, vic::kFastClockRise);
        row_reflex_.after(vic::kFastClockRise);
    } else {
        phi_2mhz.drive(1, half_period_);
    }
    for (int edge = 0; edge < 4; ++edge) z80_clock.drive(edge % 2 == 0, vic::kZ80ClockRise.time + edge * dot_);
    strobe_memory(!bus.fast, bus.first_address);
}

void Vic::begin_second_half() {
    half_ = Half::Second;
    const vic::BusCycle& bus = core_.bus();

    irq_n.drive_open_drain(!core_.interrupting(), vic::kRecovery);
    phi_1mhz.drive(0, half_period_);
    aec.drive(core_.next_cycle_fast(), half_period_);
    phi_2mhz.drive(1, vic::kFastClockRise);  // Already high, unless it has just fallen in 2 MHz mode.
    phi_2mhz.drive(0, half_period_);
    strobe_memory(bus.steals, bus.second_address);
    if (!bus.steals) row_reflex_.after(vic::kMuxFall);
}

void Vic::strobe_memory(bool own, int address) {
    ras_n.drive(1, vic::kRecovery);
    mux.drive(1, vic::kRecovery);
    cas_n.drive(1, vic::kRecovery);
    vma5_0.release(vic::kRecovery);
    a7_6.release(vic::kRecovery);
    a11_8.release(vic::kRecovery);
    if (own) {
        vma5_0.drive(address, vic::kRowAddress);
        a7_6.drive(address >> 6, vic::kRowAddress);
        a11_8.drive(address >> 8, vic::kRowAddress);
        vma5_0.drive(address >> 8, vic::kColumnAddress);
    }
    ras_n.drive(0, vic::kRasFall);
    mux.drive(0, vic::kMuxFall);
    cas_n.drive(0, vic::kCasFall);
}

// In a half that the CPU has.
void Vic::end_row_phase() {
    if (half_ == Half::First) {
        // The I/O chips run on 1MHZ: an access to one of them lasts to the end of the cycle.
        if (ioacc_n.read()) phi_2mhz.drive(0, half_start_ + half_period_ - now());
        return;
    }
    register_ = vma5_0.read();
    selectable_ = true;
    if (!cs_n.read()) drive_register();
}

void Vic::drive_register() {
    on_direction_.enable(!cs_n.read());
    if (selectable_ && !cs_n.read() && rw.read()) {
        d.drive(core_.peek(register_), std::max(half_start_ + vic::kRegisterData.time - now(), vic::kRecovery.time));
    } else {
        d.release(vic::kRecovery);
    }
}

std::vector<Probe> Vic::probes() const {
    const auto register_probe = [this](const char* probe_name, int number, const Probed* moves_with = nullptr) {
        return Probe{probe_name, 8, [this, number] { return Bits{peek(number)}; }, moves_with};
    };
    return {
        {"raster_line", 9, [this] { return static_cast<Bits>(raster_line()); }},
        {"raster_cycle", 7, [this] { return static_cast<Bits>(raster_cycle()); }},
        {"bad_line", 1, [this] { return Bits{core_.matrix().bad_line()}; }},
        {"vc", 10, [this] { return static_cast<Bits>(core_.matrix().vc()); }},
        {"rc", 3, [this] { return static_cast<Bits>(core_.matrix().rc()); }},
        {"sprite_dma", 8, [this] { return Bits{core_.sprite_dma().fetching()}; }},
        register_probe("control1", vic::kControl1),
        register_probe("control2", vic::kControl2, this),
        register_probe("memory_pointers", vic::kMemoryPointers, this),
        register_probe("interrupts", vic::kInterrupts),
        register_probe("clock_rate", vic::kClockRate, this),
    };
}

}  // namespace c128sim
