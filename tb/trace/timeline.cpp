#include "tb/trace/timeline.hpp"

#include <algorithm>
#include <utility>

#include "tb/trace/vcd_format.hpp"

namespace c128sim::trace {

Timeline::Timeline(std::unique_ptr<Format> format, std::vector<Declaration> signals, Time resolution,
                   std::uint64_t size_limit)
    : format_(std::move(format)),
      signals_(std::move(signals)),
      resolution_(resolution),
      size_limit_(size_limit),
      slots_(signals_.size()) {
    for (std::uint32_t signal = 0; signal < signals_.size(); ++signal) {
        const Declaration& declaration = signals_[signal];
        Slot& slot = slots_[signal];
        slot.signal = signal;
        slot.lines = declaration.is_text() ? 0 : ~std::uint64_t{0} >> (64 - declaration.width);
        slot.first_line = declaration.first_line;
        slot.present = declaration.is_text() ? Value{0, 1} : Value{slot.lines, slot.lines};
        if (const auto source = declaration.source) {
            by_source_.resize(std::max<std::size_t>(by_source_.size(), *source + 1));
            slot.next_slice = std::exchange(by_source_[*source], &slot);
        }
        if (!declaration.wave) continue;
        slot.drawn = true;
        crystals_.push_back({kNever, *declaration.wave, &slot});
        if (declaration.wave->half_period < resolution_) ticks_resolve_crystals_ = false;
    }
    declare_all(*format_, signals_);
}

void Timeline::take(Batch& batch) {
    if (!full_) {
        if (!batch.changes.empty()) {
            if (played_.empty()) played_.emplace_back();
            changes_.push_back(std::exchange(batch.changes, std::move(played_.back())));
            played_.pop_back();
        }
        for (Note& note : batch.notes) {
            auto place = notes_.end();
            while (place != notes_.begin() && std::prev(place)->when > note.when) --place;
            notes_.insert(place, std::move(note));
        }
        play_until(batch.complete_until);
    }
    batch.changes.clear();
    batch.notes.clear();
}

inline void Timeline::touch(Slot& slot) {
    if (!std::exchange(slot.touched, true)) slot.next_touched = std::exchange(touched_, &slot);
}

void Timeline::write_time() {
    if (std::exchange(written_tick_, tick_) != tick_) format_->advance(tick_);
}

template <typename File>
[[gnu::always_inline]] inline void Timeline::write_tick(File& file) {
    const bool writing = writing_;
    for (Slot* slot = std::exchange(touched_, nullptr); slot != nullptr; slot = slot->next_touched) {
        slot->touched = false;
        if (!writing) continue;
        if (slot->lines == 0) {
            write_text(*slot, false);
        } else if (const Value value = slot->present; value != slot->written) {
            slot->written = value;
            if (written_tick_ != tick_) file.advance(written_tick_ = tick_);
            file.change(slot->signal, value);
        }
    }
    if (writing) full_ = file.has_reached(size_limit_);
    if (writing != (open_count_ > 0 && !full_)) switch_window();
}

/// Most ticks of a trace with crystals have nothing else in them.
template <typename File>
[[gnu::always_inline]] inline void Timeline::draw_crystals_alone(File& file, Time until) {
    if (next_crystal_edge_ > until - resolution_) return;
    const std::span<Crystal> crystals = crystals_;
    const Time resolution = resolution_;
    while (true) {
        // Without a branch, since the crystals take turns in no pattern that a processor could learn.
        Crystal* first = crystals.data();
        Time edge = first->next_edge;
        for (Crystal& other : crystals.subspan(1)) {
            const Time other_edge = other.next_edge;
            first += (&other - first) & -std::ptrdiff_t{other_edge < edge};
            edge = std::min(edge, other_edge);
        }
        if (edge > until - resolution || file.has_reached(size_limit_)) {
            next_crystal_edge_ = edge;
            return;
        }
        const Tick tick = edge / resolution;
        if (written_tick_ != tick) file.advance(written_tick_ = tick);
        first->next_edge = edge + first->wave.half_period;
        Slot& slot = *first->slot;
        file.change(slot.signal, {slot.written.level = slot.present.level ^= 1, 0});
    }
}

void Timeline::play_crystal_edge() {
    const Time edge = std::exchange(next_crystal_edge_, kNever);
    for (auto& [next_edge, wave, slot] : crystals_) {
        if (next_edge == edge) {
            next_edge += wave.half_period;
            slot->present.level ^= 1;
            touch(*slot);
        }
        next_crystal_edge_ = std::min(next_crystal_edge_, next_edge);
    }
}

/// With their levels at the end of this tick.
void Timeline::start_crystals() {
    for (auto& [next_edge, wave, slot] : crystals_) {
        const Time since_first = tick_end_ - Time{1} - wave.first_rise;
        const std::int64_t edges = since_first >= Time{0} ? since_first / wave.half_period + 1 : 0;
        slot->present = {static_cast<std::uint64_t>(edges % 2), 0};
        next_edge = wave.first_rise + edges * wave.half_period;
        next_crystal_edge_ = std::min(next_crystal_edge_, next_edge);
    }
}

void Timeline::stop_drawing(Slot& slot) {
    slot.drawn = false;
    std::erase_if(crystals_, [&](const Crystal& crystal) { return crystal.slot == &slot; });
    if (!writing_) return;
    next_crystal_edge_ = kNever;
    for (const Crystal& crystal : crystals_) next_crystal_edge_ = std::min(next_crystal_edge_, crystal.next_edge);
}

template <typename File>
[[gnu::always_inline]] inline void Timeline::move_to(File& file, Time when) {
    while (true) {
        while (next_crystal_edge_ <= when && next_crystal_edge_ < tick_end_) play_crystal_edge();
        if (when < tick_end_) return;
        write_tick(file);
        if (ticks_resolve_crystals_) draw_crystals_alone(file, when);
        tick_ = std::min(when, next_crystal_edge_) / resolution_;
        tick_end_ = (tick_ + 1) * resolution_;
    }
}

[[gnu::always_inline]] inline void Timeline::play(const Journal::Entry& change) {
    if (change.source >= by_source_.size()) return;  // Another trace's.
    for (Slot* slot = by_source_[change.source]; slot != nullptr; slot = slot->next_slice) {
        if (slot->drawn) stop_drawing(*slot);
        slot->present = {change.level >> slot->first_line & slot->lines,
                         change.unknown >> slot->first_line & slot->lines};
        touch(*slot);
    }
}

void Timeline::play(Note& note) {
    switch (note.kind) {
        case Note::Kind::Value: {
            Slot& slot = slots_[note.signal];
            slot.present = {slot.lines != 0 ? note.value & slot.lines : note.value, 0};
            break;
        }
        case Note::Kind::Text: slots_[note.signal].text = std::move(note.text); break;
        case Note::Kind::Open: ++open_count_; return;
        case Note::Kind::Close: --open_count_; return;
    }
    touch(slots_[note.signal]);
}

template <typename File>
void Timeline::play_until(File& file, Time limit) {
    while (true) {
        const Time next_note = std::min(notes_.empty() ? kNever : notes_.front().when, limit);
        while (!changes_.empty()) {
            if (unplayed_.empty()) unplayed_ = changes_.front();
            unplayed_ = cursor_.play(
                unplayed_, next_note, [&](const Journal::Entry& change) __attribute__((always_inline)) {
                    move_to(file, change.when);
                    play(change);
                });
            if (!unplayed_.empty()) break;
            played_.push_back(std::move(changes_.front()));
            changes_.pop_front();
        }
        if (next_note == limit) break;
        move_to(file, next_note);
        play(notes_.front());
        notes_.pop_front();
    }
    // Crystals go on while all else is quiet.
    if (!crystals_.empty()) move_to(file, limit - Time{1});
}

void Timeline::play_until(Time limit) {
    if (auto* vcd = dynamic_cast<VcdFormat*>(format_.get())) {
        play_until(*vcd, limit);
    } else {
        play_until(*format_, limit);
    }
}

void Timeline::finish(Time end) {
    play_until(end + Time{1});
    move_to(*format_, end);
    write_tick(*format_);
    if (windows_.empty()) {
        write_time();
        write_dump(false);
    } else if (writing_) {
        write_time();
        windows_.back().to = tick_ * resolution_;
    }
    format_->close();
}

void Timeline::switch_window() {
    writing_ = !writing_;
    if (!writing_) {
        write_time();
        windows_.back().to = tick_ * resolution_;
        next_crystal_edge_ = kNever;
        return;
    }
    // A gap is written only now that a window follows it, so a trace ends with the levels of its last moment.
    if (!windows_.empty()) write_dump(false);
    start_crystals();
    write_time();
    write_dump(true);
    windows_.push_back({tick_ * resolution_, tick_ * resolution_});
}

void Timeline::write_text(Slot& slot, bool even_if_unchanged) {
    const auto& spell = signals_[slot.signal].spell;
    if (spell && slot.present.unknown == 0) slot.text = spell(slot.present.level);
    if (!even_if_unchanged && slot.text == slot.written_text) return;
    slot.written_text = slot.text;
    write_time();
    format_->change_text(slot.signal, slot.text.empty() ? std::string_view(" ") : slot.text);
}

void Timeline::write_dump(bool recording) {
    format_->begin_dump(recording);
    for (Slot& slot : slots_) {
        if (slot.lines != 0) {
            slot.written = slot.present;
            format_->change(slot.signal, recording ? slot.present : Value{slot.lines, slot.lines});
        } else if (recording) {
            write_text(slot, true);
        } else {
            format_->change_text(slot.signal, "not recorded");
        }
    }
    format_->end_dump();
}

}  // namespace c128sim::trace
