#include "models/nets/journal.hpp"

namespace c128sim {
namespace {

Journal::Source source_count = 0;

}  // namespace

Journal::Source Journal::new_source() { return ++source_count; }

void Journal::add_reader(Reader& reader) {
    flush();
    readers_.push_back(&reader);
    page_.resize(kPageWords + kMostWords * (source_count + 2));  // And an anchor, and what add() brings.
    page_end_ = page_.data() + kPageWords;
    start_page();
}

void Journal::remove_reader(Reader& reader) {
    flush();
    std::erase(readers_, &reader);
}

void Journal::flush() {
    if (!is_open()) return;
    for (Reader* reader : readers_) reader->on_page({page_.data(), end_});
    start_page();
}

void Journal::start_page() {
    page_[0] = kAnchorMark << kOffsetShift;
    page_[1] = static_cast<std::uint64_t>(anchor_.count());
    after_anchor_ = end_ = &page_[2];
}

void Journal::set_anchor(Time when) {
    if (end_ >= page_end_) flush();
    anchor_ = when;
    // Quiet nets leave no words.
    if (end_ != after_anchor_) {
        *end_ = kAnchorMark << kOffsetShift;
        after_anchor_ = end_ += 2;
    }
    end_[-1] = static_cast<std::uint64_t>(when.count());
}

void Journal::write_long(const Entry& entry) {
    *end_++ = kLongMark << kOffsetShift | entry.source;
    *end_++ = static_cast<std::uint64_t>(entry.when.count());
    *end_++ = std::uint64_t{entry.unknown} << 32 | entry.level;
}

}  // namespace c128sim
