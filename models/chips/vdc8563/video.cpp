#include "models/chips/vdc8563/video.hpp"

namespace c128sim::vdc {
namespace {

enum class CursorMode : std::uint8_t { Solid, Off, FastBlink, SlowBlink };

}  // namespace

Beam Video::next_character(const Cell& fetched) {
    std::shift_left(pipeline_.begin(), pipeline_.end(), 1);
    pipeline_.back() = fetched;
    count_sync();

    Beam beam{.dots = registers_.dots_per_character(),
              .hsync = hsync_left_ > 0,
              .vsync = vsync_left_ > 0,
              .enabled = enabled_};
    if (!enabled_ || beam.vsync) return beam;
    if (!pipeline_[0].in_window) {
        beam.rgbi.fill(static_cast<std::uint8_t>(registers_.low_nibble(Colours)));
        return beam;
    }
    const int dots_per_pixel = registers_.dots_per_pixel();
    const int width = beam.dots / dots_per_pixel;
    const int scroll = scroll_pixels(width);
    auto dot = beam.rgbi.begin();
    const auto shift_out = [&](const Cell& cell, int first, int end) {
        const auto [pixels, foreground, background] = paint(cell);
        for (int pixel = first; pixel < end; ++pixel, dot += dots_per_pixel) {
            dot[0] = dot[dots_per_pixel - 1] = (pixels & kFirstPixel >> pixel) != 0 ? foreground : background;
        }
    };
    shift_out(pipeline_[0], scroll, width);
    if (scroll != 0) shift_out(pipeline_[1], 0, scroll);
    return beam;
}

void Video::count_sync() {
    const int column = raster_.column();
    if (column == registers_[DisplayEnableEnd]) enabled_ = false;
    if (column == registers_[DisplayEnableBegin]) enabled_ = true;

    if (hsync_left_ > 0) --hsync_left_;
    if (column == registers_[HorizontalSyncPosition]) hsync_left_ = (registers_.low_nibble(SyncWidths) - 1) & 0x0F;

    // Half a line of delay puts the lines of the next field between those of this one.
    const bool late = raster_.odd_field();
    if (column != (late ? (registers_[HorizontalTotal] + 1) / 2 : 0)) return;
    if (vsync_left_ > 0) --vsync_left_;
    if (raster_.row() + 1 == registers_[VerticalSyncPosition] && raster_.first_line_of_row()) {
        const int lines = registers_.high_nibble(SyncWidths);
        vsync_left_ = lines == 0 ? 16 : lines;
    }
}

int Video::scroll_pixels(int width) const {
    const int setting = std::min(registers_.low_nibble(HorizontalScroll), width - 1);
    return revision_ == Revision::R7A ? setting : width - 1 - setting;
}

Video::Paint Video::paint(const Cell& cell) const {
    Paint result{0, static_cast<std::uint8_t>(registers_.high_nibble(Colours)),
                 static_cast<std::uint8_t>(registers_.low_nibble(Colours))};
    if (!cell.fetched) return result;
    if (registers_.attributes()) result.foreground = cell.attribute & 0x0F;
    if (registers_.attributes() && registers_.bitmap()) result.background = cell.attribute >> 4;
    result.pixels = registers_.bitmap() ? pattern_pixels(cell) : text_pixels(cell);
    if (registers_.has(VerticalScroll, kReverseScreen)) result.pixels = ~result.pixels;
    return result;
}

Video::Pixels Video::pattern_pixels(const Cell& cell) const {
    const int shown = std::min(registers_.pixels_shown(), 8);
    if (shown <= 0) return 0;
    const Pixels pattern = Pixels{cell.pattern} << 24;
    const Pixels gap = kAllPixels >> shown;
    // Semigraphics repeat the last pixel across the gap between characters.
    const bool repeat = registers_.has(HorizontalScroll, kSemigraphics) && (pattern & kFirstPixel >> (shown - 1)) != 0;
    return repeat ? pattern | gap : pattern & ~gap;
}

Video::Pixels Video::text_pixels(const Cell& cell) const {
    Pixels lit = cell.scan_line <= registers_[CharacterDisplayedVertical] ? pattern_pixels(cell) : 0;
    if ((cell.attribute & kUnderline) != 0 && cell.scan_line == registers_[UnderlineScanLine]) lit = kAllPixels;
    if ((cell.attribute & kBlink) != 0 && blink_phase(registers_.has(VerticalScroll, kSlowBlink))) lit = 0;
    if ((cell.attribute & kReverse) != 0) lit = ~lit;
    return cell.at_cursor && cursor_lit(cell.scan_line) ? ~lit : lit;
}

bool Video::cursor_lit(int scan_line) const {
    const auto mode = static_cast<CursorMode>(registers_[CursorStart] >> 5);
    if (mode == CursorMode::Off) return false;
    if (mode != CursorMode::Solid && blink_phase(mode == CursorMode::SlowBlink)) return false;
    // A flip-flop, set at the start line and cleared at the end line: it stays set into the next row if need be.
    const int start = registers_.scan_line_field(CursorStart);
    const int end = registers_[CursorEnd];
    return start < end ? scan_line >= start && scan_line < end : scan_line >= start || scan_line < end;
}

}  // namespace c128sim::vdc
