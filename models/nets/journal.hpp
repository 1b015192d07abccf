#pragma once

// The record of changes behind a trace. An Observer would cost a call for each of the seventy changes in a cycle;
// here the scheduler stores one word, and whoever reads the pages does the rest, on another thread if it likes.

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "models/nets/bits.hpp"
#include "models/nets/time.hpp"

namespace c128sim {

class Journal {
public:
    /// A node, or anything else that has taken a number from new_source(). They count from 1.
    using Source = std::uint32_t;
    using Page = std::span<const std::uint64_t>;

    /// An unknown line is `x` if its level is 1, and `z` if it is 0. The value may be the same as before.
    struct Entry {
        Time when;
        Source source;
        Bits level;
        Bits unknown;
    };

    class Reader {
    public:
        virtual ~Reader() = default;

        /// Pages may be joined. Their words last only for this call.
        virtual void on_page(Page page) = 0;
    };

    /// Goes through pages in order of time.
    class Cursor {
    public:
        /// Shows the entries before `limit` to `visit`, if they start within `most_words`. Returns the rest of the
        /// page.
        template <typename Visit>
        [[gnu::always_inline]] Page play(Page page, Time limit, std::size_t most_words, Visit visit);

    private:
        Time anchor_{};
    };

    static Source new_source();

    [[nodiscard]] bool is_open() const { return !readers_.empty(); }
    /// Neither from inside Reader::on_page().
    void add_reader(Reader& reader);
    void remove_reader(Reader& reader);
    /// Hands over the page that is being written.
    void flush();

    /// Time never goes back. Only while it is open.
    void add(const Entry& entry) {
        turn_to(entry.when);
        const std::uint64_t source_tag = entry.unknown == 0 ? tag(entry.source, entry.level) : 0;
        source_tag != 0 ? write_short(source_tag, entry.level, 0) : write_long(entry);
    }

private:
    friend class Node;
    friend class Scheduler;

    // From the top, a word holds the picoseconds since the anchor, the source, 16 lines that float and 16 levels.
    // The two highest offsets mean something else.
    static constexpr int kSourceShift = 32;
    static constexpr int kOffsetShift = 45;
    static constexpr Source kShortSources = 1U << (kOffsetShift - kSourceShift);
    static constexpr Bits kShortLines = 0xFFFF;
    static constexpr std::uint64_t kAnchorMark = low_bits(64 - kOffsetShift);  ///< The anchor follows.
    static constexpr std::uint64_t kLongMark = kAnchorMark - 1;                ///< The time and two planes follow.
    static constexpr std::size_t kMostWords = 3;
    static constexpr std::size_t kPageWords = 2048;

    /// Leaves room for an entry of every source.
    void turn_to(Time when) {
        if (when - anchor_ >= Time(kLongMark) || end_ >= page_end_) [[unlikely]] {
            set_anchor(when);
        }
        stamp_ = static_cast<std::uint64_t>((when - anchor_).count()) << kOffsetShift;
    }
    void set_anchor(Time when);
    void start_page();

    /// 0 if these lines do not fit in a word.
    static std::uint64_t tag(Source source, Bits lines) {
        return source < kShortSources && lines <= kShortLines ? std::uint64_t{source} << kSourceShift : 0;
    }
    void write_short(std::uint64_t source_tag, Bits level, Bits floating) {
        *end_++ = stamp_ | source_tag | floating << 16 | level;
    }
    void write_long(const Entry& entry);

    std::uint64_t* end_ = nullptr;
    std::uint64_t stamp_ = 0;
    Time anchor_{};
    const std::uint64_t* page_end_ = nullptr;
    const std::uint64_t* after_anchor_ = nullptr;
    std::vector<Reader*> readers_;
    std::vector<std::uint64_t> page_;
};

template <typename Visit>
inline Journal::Page Journal::Cursor::play(Page page, Time limit, std::size_t most_words, Visit visit) {
    const std::uint64_t* word = page.data();
    const std::uint64_t* const end = word + std::min(page.size(), most_words);
    Time anchor = anchor_;
    while (word < end) {
        const std::uint64_t offset = *word >> kOffsetShift;
        const Bits floating = static_cast<Bits>(*word) >> 16;
        Entry entry{anchor + Time(offset), static_cast<Source>(*word >> kSourceShift) % kShortSources,
                    static_cast<Bits>(*word) & kShortLines & ~floating, floating};
        std::size_t length = 1;
        if (offset >= kLongMark) [[unlikely]] {
            if (offset == kAnchorMark) {
                anchor = Time(word[1]);
                word += 2;
                continue;
            }
            entry = {Time(word[1]), static_cast<Source>(*word), static_cast<Bits>(word[2]),
                     static_cast<Bits>(word[2] >> 32)};
            length = kMostWords;
        }
        if (entry.when >= limit) break;
        word += length;
        visit(entry);
    }
    anchor_ = anchor;
    return page.subspan(word - page.data());
}

}  // namespace c128sim
