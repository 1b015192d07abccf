#pragma once

// The writing thread's work: it holds changes back for a while, so that windows and tracks can be set in the past,
// puts everything in order of time, and writes what lies in a window. A signal that changes twice in a tick is written
// once, except at a timescale so fine that this is rare: there nets go straight into the file.

#include <deque>

#include "tb/trace/backlog.hpp"
#include "tb/trace/crystal_edges.hpp"
#include "tb/trace/layout.hpp"

namespace c128sim::trace {

class VcdFormat;

/// Anything that may come out of order.
struct Note {
    enum class Kind : std::uint8_t { Value, Text, Open, Close };

    Time when;
    Kind kind;
    std::uint32_t signal = 0;
    std::uint64_t value = 0;
    std::string text = {};
};

struct Batch {
    std::vector<std::uint64_t> changes;  ///< Pages of the journal.
    std::vector<Note> notes;
    /// Later batches have nothing before this time.
    Time complete_until{};
};

class alignas(64) Timeline {
public:
    Timeline(std::unique_ptr<Format> format, std::vector<Declaration> signals, Time resolution,
             std::uint64_t size_limit);

    /// Leaves `batch` empty, to be filled again.
    void take(Batch& batch);
    void finish(Time end);

    [[nodiscard]] bool size_limit_reached() const { return full_; }
    [[nodiscard]] const std::vector<Span>& windows() const { return windows_; }

private:
    struct Slot {
        Value present;
        Value written;
        std::uint64_t lines = 0;  ///< None for text.
        int first_line = 0;
        std::uint32_t signal = 0;
        Slot* next_slice = nullptr;  ///< Of the same source.
        Slot* next_touched = nullptr;
        bool touched = false;
        bool drawn = false;  ///< It is in `crystals_`. What goes straight into the file leaves its values behind.
        std::string text;
        std::string written_text;
    };

    void play_until(Time limit);
    void play_changes_until(Time limit);
    /// True if it got to `limit`.
    template <typename Pen, typename File>
    bool write_stretch(File& file, Time limit);
    void move_to(Time when);
    void write_tick();
    void play(Note& note);
    void play(const Journal::Entry& change);
    template <typename Action>
    void for_each_slice(const Journal::Entry& change, Action action);
    void touch(Slot& slot);
    [[nodiscard]] Value level_at_end_of_tick(const Slot& crystal) const;
    void start_crystals();
    void stop_drawing(Slot& slot);
    void switch_window();
    void write_time();
    void write_text(Slot& slot, bool even_if_unchanged);
    void write_dump(bool recording);

    std::unique_ptr<Format> format_;
    std::vector<Declaration> signals_;
    Time resolution_;
    std::uint64_t size_limit_;
    VcdFormat* vcd_;  ///< `format_`, if it is one.

    Backlog changes_;
    std::deque<Note> notes_;

    std::vector<Slot> slots_;
    std::vector<Slot*> by_source_;
    Slot* touched_ = nullptr;
    std::size_t most_slices_ = 0;  ///< Of one source.
    CrystalEdges crystals_;        ///< They rest outside a window.
    bool straight_;
    Tick tick_ = 0;
    Time tick_end_{};
    Tick written_tick_ = -1;
    int open_count_ = 0;
    bool writing_ = false;
    bool full_ = false;
    std::vector<Span> windows_;
};

}  // namespace c128sim::trace
