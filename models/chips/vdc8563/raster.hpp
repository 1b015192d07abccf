#pragma once

// The 8563's column, scan line and row counters. Time is counted in dot clocks.

#include <optional>

#include "models/chips/vdc8563/registers.hpp"

namespace c128sim::vdc {

class Raster {
public:
    explicit Raster(const Registers& registers) : registers_(registers) {}

    /// Moves to the character that holds `dot`, by whole lines and frames where it can.
    void advance_to(std::int64_t dot);
    /// Call when a register has changed, with the raster up to date.
    void forget_frame_length() { frame_pair_start_.reset(); }
    /// The next character is the first of a frame.
    void restart() { restarting_ = true; }

    [[nodiscard]] int column() const { return column_; }
    /// Within the row. With interlaced video it counts in twos.
    [[nodiscard]] int scan_line() const { return scan_line_; }
    /// Counts up whenever the scan line moves on.
    [[nodiscard]] std::uint64_t line_changes() const { return line_changes_; }
    [[nodiscard]] int row() const { return row_; }
    [[nodiscard]] std::uint32_t frame() const { return frame_; }
    [[nodiscard]] bool odd_field() const { return registers_.has(InterlaceMode, kInterlacedSync) && frame_ % 2 != 0; }
    [[nodiscard]] int scan_step() const { return registers_.interlaced_video() ? 2 : 1; }
    [[nodiscard]] bool first_line_of_row() const { return scan_line_ < scan_step(); }
    /// In the extra lines after the last row.
    [[nodiscard]] bool adjusting() const { return adjusting_; }
    [[nodiscard]] bool vertical_blank() const { return adjusting_ || row_ >= registers_[VerticalDisplayed]; }

    /// When the character `ahead` (at least 1) of this one starts.
    [[nodiscard]] std::int64_t start_of_character(int ahead) const {
        return character_end_ + std::int64_t{ahead - 1} * registers_.dots_per_character();
    }
    /// The counter is compared for equality, so it wraps if the total is set below it.
    [[nodiscard]] int characters_to_next_line() const {
        return restarting_ ? 1 : ((registers_[HorizontalTotal] - column_) & 0xFF) + 1;
    }

private:
    /// Returns whether a frame begins.
    bool next_line();
    void skip_frames(std::int64_t dot);

    const Registers& registers_;
    std::int64_t character_end_ = kShortestCharacter;
    std::optional<std::int64_t> frame_pair_start_;
    std::uint64_t line_changes_ = 0;
    std::uint32_t frame_ = 0;
    std::uint8_t column_ = 0;
    std::uint8_t row_ = 0;
    int scan_line_ = 0;
    bool adjusting_ = false;
    bool restarting_ = false;
};

}  // namespace c128sim::vdc
