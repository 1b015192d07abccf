#pragma once

// The 8563 video display controller: the 80-column chip.
//
// CPU side: the chip is selected while CS is high and /CS low. It drives D from then on in a read; a write, and the
// side effects of a read, happen when CS falls. RS low is the address and status register, RS high the register
// addressed. RAM side: one RAM cycle a character. Every byte goes over DA, DD, /RAS, /CAS and DRAM R/W, and is sampled
// where the next character starts. The CPU gets the cycles that the display leaves (slots.hpp), and the ready flag is
// low until it has had them. LPEN latches the position when it falls. /RES restarts the raster when it rises, and keeps
// the registers.
//
// While nobody watches (the default), only the CPU's RAM cycles appear on the pins, and the chip sleeps between them.
// set_video_watched() adds display fetches, refresh, CCLK, sync, DISPEN and RGBI. What the CPU sees, and when, is the
// same.
//
// No AC table is known: every delay is assumed. Not modelled: INIT and TEST; characters shorter than 8 dot clocks (they
// last 8); the glitches of the real chip when it runs out of RAM cycles, and its field order in an interlaced bitmap.

#include <memory>

#include "models/chips/vdc8563/monitor.hpp"
#include "models/chips/vdc8563/pins.hpp"
#include "models/chips/vdc8563/updater.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Vdc8563 final : public Vdc8563Pins, public Probed {
public:
    static constexpr Delay kReadAccess = assumed(100ns);
    static constexpr Delay kReadHold = assumed(25ns);
    /// From the start of a character: /CAS, R/W and DD end the last cycle, and DA carries the row.
    static constexpr Delay kRowAddress = assumed(25ns);
    static constexpr Delay kRasFall = assumed(75ns);
    /// With R/W and DD in a write.
    static constexpr Delay kColumnAddress = assumed(125ns);
    static constexpr Delay kCasFall = assumed(175ns);
    static constexpr Delay kRasRise = assumed(400ns);
    /// From DCLK rising to CCLK, sync, DISPEN and RGBI.
    static constexpr Delay kVideo = assumed(25ns);

    explicit Vdc8563(const sc_core::sc_module_name& instance, vdc::Revision revision = vdc::Revision::R9);

    /// At any time. A whole picture needs up to three frames from then.
    void set_video_watched(bool watched);
    [[nodiscard]] Picture picture() const { return monitor_.picture(); }

    /// A register as the CPU would read it.
    [[nodiscard]] std::uint8_t peek(std::uint8_t index) const { return registers_.read(index); }
    [[nodiscard]] const vdc::Registers& registers() const { return registers_; }
    [[nodiscard]] std::uint8_t status() const;
    /// The index in Dram::cells() of an address, in a Dram that was made with `columns`.
    [[nodiscard]] std::uint16_t dram_cell(std::uint16_t address, std::uint8_t columns) const;
    /// Reads and writes of a register while the ready flag was low. A real chip may lose them.
    [[nodiscard]] std::uint64_t accesses_while_busy() const { return accesses_while_busy_; }

    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override;

private:
    struct Display {
        vdc::Fetcher fetcher;
        vdc::Video video;
    };

    void respond();
    void follow_cpu_bus();
    void read_register();
    void write_register(std::uint8_t value);
    void latch_light_pen();

    void run_character();
    void drive_ram(const vdc::RamCycle& cycle);
    void drive_video(const vdc::Beam& beam);
    void schedule_character();

    [[nodiscard]] std::int64_t present_dot() const;
    /// The counters are a function of time, so bringing them up to date is not a change.
    const vdc::Raster& raster() const;

    vdc::Revision revision_;
    vdc::Registers registers_;
    mutable vdc::Raster raster_{registers_};
    mutable Time raster_time_{0};
    mutable Time probes_hold_until_{0};
    mutable std::uint64_t activity_ = 0;
    vdc::Updater updater_{registers_};
    std::unique_ptr<Display> display_;
    vdc::Monitor monitor_;

    std::optional<vdc::Slots> slots_;  ///< Until the line or a register changes.
    std::uint64_t slots_line_ = 0;

    Time next_character_ = kNever;
    std::int64_t next_character_dot_ = 0;
    std::uint64_t accesses_while_busy_ = 0;
    std::uint8_t address_ = 0;
    bool selected_ = false;
    bool light_pen_latched_ = false;
    bool ram_active_ = false;

    Reflex reflex_{this, call<&Vdc8563::respond>};
    Watch on_select_{reflex_, cs_n, Edge::Any};
    Watch on_clock_{reflex_, cs, Edge::Any};
    Watch on_register_select_{reflex_, rs, Edge::Any};
    Watch on_direction_{reflex_, rw, Edge::Any};
    Watch on_light_pen_{reflex_, lpen, Edge::Falling};
    Watch on_reset_{reflex_, res_n, Edge::Rising};
};

}  // namespace c128sim
