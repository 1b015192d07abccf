#include "tb/trace/timeline.hpp"

#include <algorithm>
#include <utility>

#include "tb/trace/vcd_format.hpp"

namespace c128sim::trace {

namespace {

/// With fewer, an edge would often share its tick with a fault that should take its place.
constexpr int kTicksInAHalfPeriod = 8;

}  // namespace

Timeline::Timeline(std::unique_ptr<Format> format, std::vector<Declaration> signals, Time resolution,
                   std::uint64_t size_limit)
    : format_(std::move(format)),
      signals_(std::move(signals)),
      resolution_(resolution),
      size_limit_(size_limit),
      slots_(signals_.size()),
      crystals_(resolution) {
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
        crystals_.add(signal, *declaration.wave);
        if (declaration.wave->half_period < kTicksInAHalfPeriod * resolution_) ticks_resolve_crystals_ = false;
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

/// No later change can undo an edge within its tick, so it goes straight into the file.
template <typename File>
[[gnu::always_inline]] inline void Timeline::draw_crystals(File& file, Tick last) {
    while (true) {
        const CrystalEdges::Edge* edge = &crystals_.next();
        Tick written = written_tick_;
        for (; edge->tick <= last; ++edge) {
            if (written != edge->tick) file.advance(written = edge->tick);
            file.change_bit(edge->signal, edge->level);
        }
        written_tick_ = written;
        if (!crystals_.skip_to(edge) || file.has_reached(size_limit_)) return;
    }
}

Value Timeline::level_at_end_of_tick(const Slot& crystal) const {
    return {static_cast<std::uint64_t>(signals_[crystal.signal].wave.value().edges_before(tick_end_) % 2), 0};
}

void Timeline::stop_drawing(Slot& slot) {
    slot.drawn = false;
    if (ticks_resolve_crystals_) slot.written = level_at_end_of_tick(slot);
    crystals_.remove(slot.signal);
}

void Timeline::start_crystals() {
    for (Slot& slot : slots_) {
        if (slot.drawn) slot.present = level_at_end_of_tick(slot);
    }
    crystals_.start(tick_end_);
}

template <typename File>
[[gnu::always_inline]] inline void Timeline::move_to(File& file, Time when) {
    while (when >= tick_end_) {
        const Tick target = tick_of(when, resolution_);
        write_tick(file);
        if (ticks_resolve_crystals_) draw_crystals(file, target);
        tick_ = std::min(target, crystals_.next().tick);
        tick_end_ = (tick_ + 1) * resolution_;
        for (; crystals_.next().tick == tick_; crystals_.skip_to(&crystals_.next() + 1)) {
            Slot& slot = slots_[crystals_.next().signal];
            slot.present.level = crystals_.next().level;
            if (ticks_resolve_crystals_) slot.written.level = slot.present.level ^ 1;
            touch(slot);
        }
    }
}

[[gnu::always_inline]] inline void Timeline::play(const Journal::Entry& change) {
    if (change.source >= by_source_.size()) return;  // Another trace's.
    for (Slot* slot = by_source_[change.source]; slot != nullptr; slot = slot->next_slice) {
        if (slot->drawn) [[unlikely]] {
            stop_drawing(*slot);
        }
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
        crystals_.start(kNever);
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
