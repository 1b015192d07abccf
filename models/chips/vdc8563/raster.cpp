#include "models/chips/vdc8563/raster.hpp"

namespace c128sim::vdc {

void Raster::advance_to(std::int64_t dot) {
    const int width = registers_.dots_per_character();
    while (dot >= start_of_character(characters_to_next_line())) {
        character_end_ = start_of_character(characters_to_next_line()) + width;
        column_ = 0;
        ++line_changes_;
        if (next_line() && frame_ % 2 == 0) skip_frames(dot);
    }
    if (dot < character_end_) return;
    const std::int64_t characters = dot == character_end_ ? 1 : (dot - character_end_) / width + 1;
    column_ = static_cast<std::uint8_t>(column_ + characters);
    character_end_ += characters * width;
}

bool Raster::next_line() {
    scan_line_ += scan_step();
    if (!adjusting_ && scan_line_ >= registers_.row_height()) {
        scan_line_ = std::min(scan_line_ - registers_.row_height(), scan_step() - 1);
        adjusting_ = row_ == registers_[VerticalTotal];
        ++row_;
    }
    // Interlaced sync alone gets its two half lines as one whole line in every other field.
    const int extra_line = odd_field() && !registers_.interlaced_video() ? 1 : 0;
    if (!restarting_ && (!adjusting_ || scan_line_ < registers_[VerticalAdjust] + extra_line)) return false;

    if (restarting_) forget_frame_length();
    frame_ = restarting_ ? 0 : frame_ + 1;
    row_ = 0;
    scan_line_ = registers_.interlaced_video() && odd_field() ? 1 : 0;
    adjusting_ = false;
    restarting_ = false;
    return true;
}

// While no register changes, every pair of frames is as long as the last.
void Raster::skip_frames(std::int64_t dot) {
    if (frame_pair_start_ && dot > character_end_) {
        const std::int64_t length = character_end_ - *frame_pair_start_;
        const std::int64_t pairs = (dot - character_end_) / length;
        character_end_ += pairs * length;
        frame_ += static_cast<std::uint32_t>(2 * pairs);
    }
    frame_pair_start_ = character_end_;
}

}  // namespace c128sim::vdc
