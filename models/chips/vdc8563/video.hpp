#pragma once

// The 8563's output stage: cells to coloured dots, blanking and sync.

#include "models/chips/vdc8563/fetcher.hpp"

namespace c128sim::vdc {

/// What the video pins do during one character.
struct Beam {
    static constexpr int kMostDots = 32;

    std::array<std::uint8_t, kMostDots> rgbi{};
    int dots = 0;
    bool hsync = false;
    bool vsync = false;
    bool enabled = false;
};

class Video {
public:
    /// Characters from the fetch of a pattern to its first dot. Assumed.
    static constexpr int kLatency = 7;

    Video(const Registers& registers, const Raster& raster, Revision revision)
        : registers_(registers), raster_(raster), revision_(revision) {}

    /// Takes the cell that was fetched in the last character.
    Beam next_character(const Cell& fetched);

private:
    /// A bit is set for the foreground.
    using Pixels = std::uint32_t;
    static constexpr Pixels kFirstPixel = 0x8000'0000;
    static constexpr Pixels kAllPixels = 0xFFFF'FFFF;

    struct Paint {
        Pixels pixels;
        std::uint8_t foreground;
        std::uint8_t background;
    };

    void count_sync();
    [[nodiscard]] int scroll_pixels(int width) const;
    [[nodiscard]] Paint paint(const Cell& cell) const;
    [[nodiscard]] Pixels pattern_pixels(const Cell& cell) const;
    [[nodiscard]] Pixels text_pixels(const Cell& cell) const;
    [[nodiscard]] bool cursor_lit(int scan_line) const;
    [[nodiscard]] bool blink_phase(bool slow) const { return (raster_.frame() & (slow ? 16U : 8U)) != 0; }

    const Registers& registers_;
    const Raster& raster_;
    Revision revision_;
    std::array<Cell, kLatency> pipeline_{};  ///< Oldest first.
    int hsync_left_ = 0;
    int vsync_left_ = 0;
    bool enabled_ = true;
};

}  // namespace c128sim::vdc
