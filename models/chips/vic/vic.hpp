#pragma once

// The VIC-IIe, 8564 (NTSC) or 8566 (PAL): the board's clocks and memory strobes, and the 40-column picture.
//
// It divides the dot clock by 8. Each edge of 1MHZ starts a half cycle, and timing.hpp places every other edge in it.
// D7-D0 and D11-D8 are latched at the end of a half; the picture is made from nothing else. The register number is
// latched from VMA5-VMA0 as MUX falls. /CS counts while 1MHZ and AEC are high; writes, and the side effects of reads,
// happen as 1MHZ falls. /LP is sampled as 1MHZ rises, and /IOACC as 2MHZ rises in the first half.
// Not modelled: chroma and luminance, equalising pulses, /DMARQST (/DMAACK stays high).

#include "models/chips/vic/core.hpp"
#include "models/chips/vic/pins.hpp"
#include "models/chips/vic/timing.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Vic final : public VicPins, public Probed {
public:
    SC_HAS_PROCESS(Vic);
    Vic(const sc_core::sc_module_name& instance, VideoStandard standard);

    /// Parts differ in the one dot during which a colour register is written: the test pictures of the C128 have the
    /// old colour there, which is the default, and those of the 8565 light grey.
    void set_grey_dots(bool grey_dots) { core_.set_grey_dots(grey_dots); }

    /// The last complete frame: 384x272 with the first character at 32,35 on PAL; 384x247 and 32,23 on NTSC.
    [[nodiscard]] Picture picture() const { return core_.monitor().complete(); }
    /// This frame up to the row being drawn, and the last one beyond.
    [[nodiscard]] Picture picture_in_progress() const { return core_.monitor().in_progress(); }
    [[nodiscard]] std::uint64_t frames() const { return core_.monitor().frames(); }

    [[nodiscard]] int raster_line() const { return core_.raster().line(); }
    /// From 1 to 63 or 65.
    [[nodiscard]] int raster_cycle() const { return core_.raster().cycle(); }
    /// What a read of register `number` (or of address $D000 + `number`) would give.
    [[nodiscard]] std::uint8_t peek(int number) const { return core_.peek(number); }

    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override { return writes_; }

private:
    enum class Half : std::uint8_t { PowerOn, First, Second };

    void on_clock();
    void start_clock();
    void end_cycle();
    void begin_first_half();
    void begin_second_half();
    void strobe_memory(bool own, int address);
    void end_row_phase();
    void drive_register();

    vic::Core core_;
    Half half_ = Half::PowerOn;
    Time dot_{};
    Time half_period_{};
    Time half_start_{};
    int register_ = 0;
    std::uint64_t writes_ = 0;
    bool selectable_ = false;  ///< The CPU has this second half, and its register number is latched.

    Wake clock_wake_;
    Reflex row_reflex_{this, call<&Vic::end_row_phase>};
    Reflex select_reflex_{this, call<&Vic::drive_register>};
    Watch on_select_{select_reflex_, cs_n, Edge::Any};
    Watch on_direction_{select_reflex_, rw, Edge::Any};
};

}  // namespace c128sim
