#include "models/nets/journal.hpp"

#include <gtest/gtest.h>

#include <array>
#include <random>
#include <tuple>

namespace c128sim {
namespace {

using Fields = std::tuple<Time::rep, Journal::Source, Bits, Bits>;

Fields fields_of(const Journal::Entry& entry) { return {entry.when.count(), entry.source, entry.level, entry.unknown}; }

struct Binder final : Journal::Reader {
    void on_page(Journal::Page page) override { words.insert(words.end(), page.begin(), page.end()); }

    std::vector<std::uint64_t> words;
};

class RandomJournal : public testing::TestWithParam<unsigned> {};

TEST_P(RandomJournal, PlaysBackWhatWasAddedWhereverItIsStopped) {
    std::mt19937 random(GetParam());
    // Each kind of field comes on both sides of what a short word holds.
    const auto near = [&](std::array<std::uint64_t, 4> limits) { return limits[random() % 4] - random() % 3; };
    Journal journal;
    Binder binder;
    journal.add_reader(binder);
    std::vector<Fields> added;
    Time when{};
    for (int count = 0; count < 20'000; ++count) {
        when += Time(near({2, 25'000, 1 << 19, std::uint64_t{1} << 40}));
        const Journal::Entry entry{when, static_cast<Journal::Source>(near({3, 100, 1 << 13, 1 << 20})),
                                   static_cast<Bits>(near({2, 0xFF, 0x10000, 0xFFFFFFFF})),
                                   static_cast<Bits>(random() % 4 == 0 ? random() : 0)};
        journal.add(entry);
        added.push_back(fields_of(entry));
        if (random() % 5000 == 0) journal.flush();
    }
    journal.remove_reader(binder);

    std::vector<Fields> played;
    Journal::Cursor cursor;
    Journal::Page rest = binder.words;
    for (Time limit{}; !rest.empty(); limit += when / 100) {
        rest = cursor.play(rest, limit, random() % 1000, [&](const Journal::Entry& entry) {
            EXPECT_LT(entry.when, limit);
            played.push_back(fields_of(entry));
        });
    }
    EXPECT_TRUE(played == added);
}

INSTANTIATE_TEST_SUITE_P(Seed, RandomJournal, testing::Range(0U, 3U));

}  // namespace
}  // namespace c128sim
