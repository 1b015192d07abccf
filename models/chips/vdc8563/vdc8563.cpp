#include "models/chips/vdc8563/vdc8563.hpp"

#include <algorithm>

namespace c128sim {
namespace {

constexpr std::uint8_t kAddressBits = 0x3F;

}  // namespace

using vdc::RamCycle;

Vdc8563::Vdc8563(const sc_core::sc_module_name& instance, vdc::Revision revision)
    : Vdc8563Pins(instance), revision_(revision) {
    for (OutputPin* pin : {&dram_rw, &ras_n, &cas_n}) pin->preset(1);
    for (OutputPin* pin : {&cclk, &hsync, &vsync, &dispen}) pin->preset(0);
    da.preset(0);
    rgbi.preset(0);
}

void Vdc8563::set_video_watched(bool watched) {
    if (watched == (display_ != nullptr)) return;
    display_.reset();
    if (watched) display_ = std::make_unique<Display>(Display{{registers_, raster_}, {registers_, raster_, revision_}});
    if (sc_core::sc_start_of_simulation_invoked()) schedule_character();
}

std::uint8_t Vdc8563::status() const {
    return static_cast<std::uint8_t>(
        (updater_.busy() ? 0 : vdc::kReady) | (light_pen_latched_ ? vdc::kLightPenLatched : 0) |
        (raster().vertical_blank() ? vdc::kVerticalBlank : 0) | static_cast<int>(revision_));
}

std::uint16_t Vdc8563::dram_cell(std::uint16_t address, std::uint8_t columns) const {
    const std::uint8_t column = vdc::column_address(address, registers_.has(vdc::CharacterSetStart, vdc::kRam64K));
    return static_cast<std::uint16_t>((column & columns) << 8 | (address & 0xFF));
}

std::vector<Probe> Vdc8563::probes() const {
    return resting_in_sleep({{"address", 6, [this] { return address_; }},
                             {"ready", 1, [this] { return !updater_.busy(); }},
                             {"update_address", 16, [this] { return registers_.pair(vdc::UpdateHigh); }},
                             {"data", 8, [this] { return registers_[vdc::Data]; }},
                             {"row", 8, [this] { return raster().row(); }},
                             {"scan_line", 5, [this] { return raster().scan_line(); }}});
}

// Its probes change with an access, with the RAM cycles that follow one, and at the end of a line.
std::uint64_t Vdc8563::activity() const {
    if (now() >= probes_hold_until_) {
        const vdc::Raster& position = raster();
        probes_hold_until_ = dclk.clock().rise(position.start_of_character(position.characters_to_next_line()));
        ++activity_;
    }
    return activity_;
}

std::int64_t Vdc8563::present_dot() const { return (now() - dclk.clock().rise(0)) / dclk.clock().period(); }

const vdc::Raster& Vdc8563::raster() const {
    if (raster_time_ != now() && sc_core::sc_start_of_simulation_invoked() && dclk.clock().running()) {
        raster_time_ = now();
        raster_.advance_to(raster_time_ == next_character_ ? next_character_dot_ : present_dot());
    }
    return raster_;
}

// One reflex does everything, so that a character and an access of the same instant always come in this order.
void Vdc8563::respond() {
    if (now() == next_character_) run_character();
    if (lpen.fell()) latch_light_pen();
    if (res_n.rose()) {
        raster();
        raster_.restart();
        probes_hold_until_ = {};
    }
    follow_cpu_bus();
    schedule_character();
}

void Vdc8563::follow_cpu_bus() {
    on_clock_.enable(!cs_n.read());
    if (!selected_ && cs_n.read()) return;
    if (selected_ && !cs.read()) {
        probes_hold_until_ = {};
        if (rs.read()) {
            accesses_while_busy_ += updater_.busy() ? 1 : 0;
            rw.read() ? read_register() : write_register(d.read());
        } else if (!rw.read()) {
            address_ = d.read() & kAddressBits;
        }
    }
    const bool was_selected = std::exchange(selected_, cs.read() && !cs_n.read());
    on_register_select_.enable(selected_);
    on_direction_.enable(selected_);
    if (!selected_ || !rw.read()) {
        d.release(kReadHold);
    } else if (!was_selected || rs.changed() || rw.changed()) {
        d.drive(rs.read() ? peek(address_) : status(), kReadAccess);
    }
}

void Vdc8563::read_register() {
    if (address_ == vdc::Data) updater_.data_taken();
    if (address_ == vdc::LightPenVertical || address_ == vdc::LightPenHorizontal) light_pen_latched_ = false;
}

void Vdc8563::write_register(std::uint8_t value) {
    if (address_ >= vdc::RegisterCount) return;
    const auto index = static_cast<vdc::Register>(address_);
    if (index == vdc::LightPenVertical || index == vdc::LightPenHorizontal) return;
    raster();
    raster_.forget_frame_length();
    slots_.reset();
    registers_.set(index, value);
    updater_.written(index, value);
}

void Vdc8563::latch_light_pen() {
    registers_.set(vdc::LightPenVertical, static_cast<std::uint8_t>(raster().row() + 1));
    registers_.set(vdc::LightPenHorizontal, static_cast<std::uint8_t>(raster().column() + 1));
    light_pen_latched_ = true;
}

void Vdc8563::run_character() {
    raster();
    if (!slots_ || raster_.line_changes() != slots_line_) {
        slots_.emplace(registers_, raster_);
        slots_line_ = raster_.line_changes();
    }
    const vdc::Slots& slots = *slots_;
    if (updater_.busy()) probes_hold_until_ = {};
    updater_.end_cycle(dd.read());
    if (display_) drive_video(display_->video.next_character(display_->fetcher.end_cycle(dd.read())));

    RamCycle cycle;
    if (slots.next_update(raster_.column()) == raster_.column()) {
        if (updater_.wants_ram()) cycle = updater_.begin_cycle();
    } else if (display_) {
        cycle = display_->fetcher.begin_cycle(slots);
    }
    drive_ram(cycle);
}

void Vdc8563::drive_ram(const RamCycle& cycle) {
    cas_n.drive(1, kRowAddress);
    dram_rw.drive(1, kRowAddress);
    dd.release(kRowAddress);
    ram_active_ = cycle.kind != RamCycle::Kind::Idle;
    if (!ram_active_) return;

    da.drive(cycle.address & 0xFF, kRowAddress);
    ras_n.drive(0, kRasFall);
    ras_n.drive(1, kRasRise);
    if (cycle.kind == RamCycle::Kind::Refresh) return;

    da.drive(vdc::column_address(cycle.address, registers_.has(vdc::CharacterSetStart, vdc::kRam64K)), kColumnAddress);
    cas_n.drive(0, kCasFall);
    if (cycle.kind == RamCycle::Kind::Write) {
        dram_rw.drive(0, kColumnAddress);
        dd.drive(cycle.data, kColumnAddress);
    }
}

void Vdc8563::drive_video(const vdc::Beam& beam) {
    const Time period = dclk.clock().period();
    cclk.drive(1, kVideo);
    cclk.drive(0, kVideo.time + beam.dots / 2 * period);
    hsync.drive(beam.hsync, kVideo);
    vsync.drive(beam.vsync, kVideo);
    dispen.drive(beam.enabled, kVideo);
    rgbi.drive(beam.rgbi[0], kVideo);
    if (!std::equal(beam.rgbi.begin() + 1, beam.rgbi.begin() + beam.dots, beam.rgbi.begin())) {
        for (int dot = 1; dot < beam.dots; ++dot) rgbi.drive(beam.rgbi[dot], kVideo.time + dot * period);
    }

    const bool interlaced = registers_.has(vdc::InterlaceMode, vdc::kInterlacedSync);
    monitor_.show(beam, interlaced ? std::optional(raster_.odd_field() ? 1 : 0) : std::nullopt);
}

void Vdc8563::schedule_character() {
    const bool every_character = display_ != nullptr || ram_active_;
    if ((!every_character && !updater_.wants_ram()) || !dclk.clock().running()) {
        next_character_ = kNever;
        return;
    }
    const vdc::Raster& position = raster();
    int ahead = 1;
    if (!every_character) {
        const int to_updates = vdc::Slots(registers_, position).next_update(position.column() + 1) - position.column();
        ahead = std::clamp(to_updates, 1, position.characters_to_next_line());
    }
    next_character_dot_ = position.start_of_character(ahead);
    next_character_ = dclk.clock().rise(next_character_dot_);
    if (reflex_.alarm() != next_character_) reflex_.at(next_character_);
}

}  // namespace c128sim
