#pragma once

// The file formats behind a Tracer.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "models/nets/journal.hpp"
#include "tb/trace/signal.hpp"

namespace c128sim::trace {

/// A time in units of the trace's resolution.
using Tick = std::int64_t;

/// Division by a constant is several times quicker, so the usual resolution has its own.
inline Tick tick_of(Time when, Time resolution) {
    return resolution == 1ns ? static_cast<Tick>(static_cast<std::uint64_t>(when.count()) / 1000) : when / resolution;
}

/// Up to 64 lines, and zeros above them. An unknown one is `x` if its level is 1, and `z` if it is 0.
struct Value {
    std::uint64_t level = 0;
    std::uint64_t unknown = 0;

    bool operator==(const Value&) const = default;
};

/// Low until `first_rise`.
struct SquareWave {
    Time first_rise;
    Time half_period;

    [[nodiscard]] std::int64_t edges_before(Time when) const {
        return when > first_rise ? (when - Time{1} - first_rise) / half_period + 1 : 0;
    }
};

struct Declaration {
    SignalName name;
    int width = 0;  ///< 0 for text.
    std::function<std::string(std::uint64_t)> spell = {};
    /// A net or a probe takes its lines from these entries of the journal, from `first_line` up.
    std::optional<Journal::Source> source = {};
    int first_line = 0;
    /// What a crystal does until its first change. The simulation need not spend time on its edges.
    std::optional<SquareWave> wave = {};

    [[nodiscard]] bool is_text() const { return width == 0; }
    /// "[7:0]" for a vector, else nothing.
    [[nodiscard]] std::string range() const;
};

/// Gets the signals, then their changes in order of time. A failed write throws InputError.
class Format {
public:
    virtual ~Format() = default;

    virtual void enter_scope(const std::string& name) = 0;
    virtual void leave_scope() = 0;
    virtual void declare(std::size_t index, const Declaration& signal) = 0;
    virtual void end_declarations() = 0;

    virtual void advance(Tick time) = 0;
    virtual void change(std::size_t index, Value value) = 0;
    virtual void change_text(std::size_t index, std::string_view text) = 0;
    /// Around the values with which a window, or the gap after it, begins.
    virtual void begin_dump(bool recording) = 0;
    virtual void end_dump() = 0;

    /// Has the file grown to `size_limit` bytes?
    virtual bool has_reached(std::uint64_t size_limit) = 0;
    virtual void close() = 0;
};

/// Throws InputError unless a trace can be written there. Makes missing folders.
void check_trace_file(const std::filesystem::path& file);
/// The format that the file's extension names.
std::unique_ptr<Format> make_format(const std::filesystem::path& file, Time resolution);
std::unique_ptr<Format> make_vcd(const std::filesystem::path& file, Time resolution);
std::unique_ptr<Format> make_fst(const std::filesystem::path& file, Time resolution);

/// Declares each scope once, in the order in which the signals first name it.
void declare_all(Format& format, std::span<const Declaration> signals);

/// "100ns"
std::string timescale_text(Time resolution);

}  // namespace c128sim::trace
