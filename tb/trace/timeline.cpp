#include "tb/trace/timeline.hpp"

#include <algorithm>
#include <utility>

#include "tb/trace/vcd_format.hpp"

namespace c128sim::trace {

namespace {

constexpr Time kCoarsestStraightTick = 1ns;

/// As VcdFormat::Pen, for any format.
class PlainPen {
public:
    PlainPen(Format& file, std::size_t /*most_lines*/) : file_(file) {}

    void advance(Tick time) { file_.advance(time); }
    void change(std::size_t index, Value value) { file_.change(index, value); }
    void change_bit(std::size_t index, std::uint32_t level) { file_.change(index, {level, 0}); }
    void lift() const {}

private:
    Format& file_;
};

}  // namespace

Timeline::Timeline(std::unique_ptr<Format> format, std::vector<Declaration> signals, Time resolution,
                   std::uint64_t size_limit)
    : format_(std::move(format)),
      signals_(std::move(signals)),
      resolution_(resolution),
      size_limit_(size_limit),
      vcd_(dynamic_cast<VcdFormat*>(format_.get())),
      slots_(signals_.size()),
      crystals_(resolution),
      straight_(resolution <= kCoarsestStraightTick) {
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
            std::size_t slices = 0;
            for (const Slot* slice = &slot; slice != nullptr; slice = slice->next_slice) ++slices;
            most_slices_ = std::max(most_slices_, slices);
        }
        if (!declaration.wave) continue;
        slot.drawn = true;
        crystals_.add(signal, *declaration.wave);
        if (declaration.wave->half_period < resolution_) straight_ = false;
    }
    declare_all(*format_, signals_);
}

void Timeline::take(Batch& batch) {
    if (!full_) {
        changes_.add(batch.changes);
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

void Timeline::write_tick() {
    for (Slot* slot = std::exchange(touched_, nullptr); slot != nullptr; slot = slot->next_touched) {
        slot->touched = false;
        if (!writing_) continue;
        if (slot->lines == 0) {
            write_text(*slot, false);
        } else if (std::exchange(slot->written, slot->present) != slot->present) {
            write_time();
            format_->change(slot->signal, slot->present);
        }
    }
    if (writing_) full_ = format_->has_reached(size_limit_);
    if (writing_ != (open_count_ > 0 && !full_)) switch_window();
}

Value Timeline::level_at_end_of_tick(const Slot& crystal) const {
    return {static_cast<std::uint64_t>(signals_[crystal.signal].wave.value().edges_before(tick_end_) % 2), 0};
}

void Timeline::stop_drawing(Slot& slot) {
    slot.drawn = false;
    if (straight_ && !slot.touched) slot.written = level_at_end_of_tick(slot);
    crystals_.remove(slot.signal);
    crystals_.start(writing_ ? tick_end_ : kNever);
}

void Timeline::start_crystals() {
    for (Slot& slot : slots_) {
        if (slot.drawn) slot.present = level_at_end_of_tick(slot);
    }
    crystals_.start(tick_end_);
}

inline void Timeline::move_to(Time when) {
    while (when >= tick_end_) {
        write_tick();
        tick_ = std::min(tick_of(when, resolution_), crystals_.next().tick);
        tick_end_ = (tick_ + 1) * resolution_;
        for (; crystals_.next().tick == tick_; crystals_.skip_to(&crystals_.next() + 1)) {
            Slot& slot = slots_[crystals_.next().signal];
            slot.present.level = crystals_.next().level;
            if (straight_) slot.written.level = slot.present.level ^ 1;
            touch(slot);
        }
    }
}

template <typename Action>
[[gnu::always_inline]] inline void Timeline::for_each_slice(const Journal::Entry& change, Action action) {
    if (change.source >= by_source_.size()) return;  // Another trace's.
    for (Slot* slot = by_source_[change.source]; slot != nullptr; slot = slot->next_slice) {
        action(*slot,
               Value{change.level >> slot->first_line & slot->lines, change.unknown >> slot->first_line & slot->lines});
    }
}

void Timeline::play(const Journal::Entry& change) {
    move_to(change.when);
    for_each_slice(change, [this](Slot& slot, Value value) {
        if (slot.drawn) stop_drawing(slot);
        slot.present = value;
        touch(slot);
    });
}

template <typename Pen, typename File>
bool Timeline::write_stretch(File& file, Time limit) {
    if (tick_end_ >= crystals_.known_until()) crystals_.start(tick_end_);
    const Time horizon = std::min(limit, crystals_.known_until());
    Pen pen(file, 2 * CrystalEdges::kEdgesAhead + (1 + most_slices_) * Backlog::kStretch);
    const CrystalEdges::Edge* edge = &crystals_.next();
    Tick written = written_tick_;

    const auto draw_crystals_to = [&](Time when) __attribute__((always_inline)) {
        if (when < tick_end_) return;
        const Tick tick = tick_ = tick_of(when, resolution_);
        tick_end_ = (tick + 1) * resolution_;
        for (; edge->tick <= tick; ++edge) {
            if (written != edge->tick) pen.advance(written = edge->tick);
            pen.change_bit(edge->signal, edge->level);
        }
    };
    const auto write = [&](Slot & slot, Value value) __attribute__((always_inline)) {
        if (slot.drawn) [[unlikely]] {
            stop_drawing(slot);
            edge = &crystals_.next();
        }
        slot.present = value;
        if (value == slot.written) return;
        slot.written = value;
        if (written != tick_) pen.advance(written = tick_);
        pen.change(slot.signal, value);
    };
    const bool done = changes_.play(
        horizon, [&](const Journal::Entry& change) __attribute__((always_inline)) {
            draw_crystals_to(change.when);
            for_each_slice(change, write);
        });
    if (done) draw_crystals_to(horizon - Time{1});

    pen.lift();
    written_tick_ = written;
    crystals_.skip_to(edge);
    full_ = file.has_reached(size_limit_);
    return done && horizon == limit;
}

void Timeline::play_changes_until(Time limit) {
    while (writing_ && straight_) {
        const bool tick_needs_ending = touched_ != nullptr || open_count_ <= 0 || full_;
        const Time stop = tick_needs_ending ? std::min(limit, tick_end_) : limit;
        if (!(vcd_ != nullptr ? write_stretch<VcdFormat::Pen>(*vcd_, stop) : write_stretch<PlainPen>(*format_, stop)))
            continue;
        if (stop == limit) return;
        write_tick();
    }
    while (!changes_.play(limit, [this](const Journal::Entry& change) { play(change); })) {
    }
    // Crystals go on while all else is quiet.
    if (!crystals_.empty()) move_to(limit - Time{1});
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

void Timeline::play_until(Time limit) {
    for (; !notes_.empty() && notes_.front().when < limit; notes_.pop_front()) {
        play_changes_until(notes_.front().when);
        move_to(notes_.front().when);
        play(notes_.front());
    }
    play_changes_until(limit);
}

void Timeline::finish(Time end) {
    play_until(end + Time{1});
    move_to(end);
    write_tick();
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
