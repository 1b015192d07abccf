#include "tb/trace/tracer.hpp"

#include <gmock/gmock.h>
#include <sys/resource.h>
#include <unistd.h>

#include <bitset>
#include <csignal>
#include <random>

#include "tb/trace/viewer.hpp"
#include "tests/support/hand.hpp"
#include "tests/support/scratch.hpp"
#include "tests/tb/trace/changes.hpp"

namespace c128sim::trace {
namespace {

using test::Changes;
using test::input_error_of;
using testing::ElementsAre;
using testing::HasSubstr;

class TracerTest : public testing::Test {
protected:
    void add_nets(Tracer& tracer) {
        tracer.add(atn, {"board.serial", "ATN", {"iec"}});
        tracer.add(bus, {"board", "D", {"cpu"}});
    }

    [[nodiscard]] Changes changes(const std::string& name) const {
        return test::changes_in(name.ends_with(".fst") ? scratch.run("fst2vcd " + name).output : scratch.read(name));
    }

    /// Counts on the bus, one step a microsecond.
    void count(int steps) {
        for (int step = 0; step < steps; ++step) {
            bus_hand.set(static_cast<Bits>(now() / 1us));
            run_for(1us);
        }
    }

    void make_noise(int steps) {
        for (int step = 0; step < steps; ++step) {
            bus_hand.set(static_cast<Bits>(random()));
            run_for(1ns * (1 + random() % 1000));
        }
    }

    test::Scratch scratch;
    Wire atn{"atn", Pull::Up};
    Bus<4> bus{"bus"};
    test::Hand atn_hand{atn};
    test::Hand bus_hand{bus};
    test::Hand rival{bus};
    std::mt19937 random{128};
};

TEST_F(TracerTest, WritesFloatingLinesAsZAndFightsAsX) {
    Scheduler::get().set_fight_handler([](const Fight&) {});
    Tracer tracer({.file = scratch / "t.vcd"});
    add_nets(tracer);
    tracer.open(now());
    bus_hand.set(0b0110, 10ns);
    atn_hand.pull_low(kAllBits, 15ns);
    rival.pull_low(0b0011, 20ns);
    bus_hand.release(30ns);
    run_for(40ns);
    const Summary summary = tracer.finish(now());
    EXPECT_EQ(changes("t.vcd"),
              (Changes{{"ATN", {"0 1", "15 0"}}, {"D", {"0 zzzz", "10 0110", "20 01x0", "30 zz00"}}}));
    EXPECT_EQ(summary.bytes, scratch.read("t.vcd").size());
    EXPECT_THAT(scratch.read("t.vcd"), testing::EndsWith("#40\n"));
}

TEST_F(TracerTest, FollowsAWideBusAndItsSlicesAtEachTimescale) {
    Bus<32> wide{"wide"};
    test::Hand hand{wide};
    Tracer fine({.file = scratch / "fine.vcd"});
    Tracer coarse({.file = scratch / "coarse.vcd", .resolution = 10ns});
    for (Tracer* tracer : {&fine, &coarse}) {
        tracer->add(wide, {"board", "wide", {}});
        tracer->add(wide.lines<4>(28), {"board", "top", {}});
        tracer->add(wide.line(0), {"board", "bottom", {}});
        tracer->open(now());
    }
    hand.set(0xA000'0001, 20ms);
    hand.set(0xA000'0000, 30ms);
    hand.set(0x5000'0001, 30ms + 3ns);
    run_for(40ms);
    for (Tracer* tracer : {&fine, &coarse}) tracer->finish(now());
    Changes seen = changes("fine.vcd");
    EXPECT_EQ(seen["wide"].back(), "30000003 0101" + std::string(27, '0') + "1");
    EXPECT_THAT(seen["top"], ElementsAre("0 zzzz", "20000000 1010", "30000003 0101"));
    EXPECT_THAT(seen["bottom"], ElementsAre("0 z", "20000000 1", "30000000 0", "30000003 1"));
    EXPECT_THAT(changes("coarse.vcd")["bottom"], ElementsAre("0 z", "2000000 1"));
}

TEST_F(TracerTest, ShowsTheGapBetweenWindowsAndObservesNothingInIt) {
    Tracer tracer({.file = scratch / "t.vcd", .resolution = 1us});
    add_nets(tracer);
    int reads = 0;
    tracer.add({"reads", 8, [&] { return static_cast<Bits>(++reads); }}, bus, {"board", "", {}});
    const Track text = tracer.add_text({"decoded", "text", {}});
    count(2);
    tracer.open(now());
    tracer.close(now() + 1500ns);
    count(2);
    EXPECT_FALSE(tracer.recording());
    const int reads_before_the_gap = reads;
    tracer.set_text(text, now(), "set in the gap");
    count(5);
    EXPECT_EQ(reads, reads_before_the_gap);
    tracer.open(now());
    count(2);
    EXPECT_EQ(tracer.finish(now()).windows.size(), 2U);
    EXPECT_THAT(changes("t.vcd")["D"], ElementsAre("2 0010", "3 0011", "3 xxxx", "9 1001", "10 1010"));
    EXPECT_THAT(changes("t.vcd")["text"], ElementsAre("2  ", "3 not recorded", "9 set in the gap"));
    EXPECT_THAT(scratch.read("t.vcd"), testing::AllOf(HasSubstr("$dumpoff"), HasSubstr("$dumpon")));
}

TEST_F(TracerTest, ReachesBackBeforeATriggerInAnObserver) {
    struct Trigger final : Observer {
        explicit Trigger(Tracer& target) : tracer(target) {}
        void on_change(Time when) override {
            tracer.open(when - 1s);
            tracer.close(when);
        }
        Tracer& tracer;
    };
    Tracer tracer({.file = scratch / "t.vcd", .resolution = 1us, .history = 10ms});
    add_nets(tracer);
    Trigger trigger(tracer);
    atn.add_observer(trigger);
    tracer.start();
    atn_hand.pull_low(kAllBits, 30'001us);
    count(40'000);
    tracer.finish(now());
    Changes seen = changes("t.vcd");
    EXPECT_THAT(seen["ATN"], ElementsAre("20001 1", "30001 0"));
    EXPECT_EQ(seen["D"].size(), 10'001U);
    EXPECT_EQ(seen["D"].front(), "20001 0001");
}

TEST_F(TracerTest, PutsTracksThatAreSetLateInTheirPlace) {
    Tracer tracer({.file = scratch / "t.vcd", .resolution = 1us});
    add_nets(tracer);
    const Track text = tracer.add_text({"decoded", "text", {}});
    const Track spelled = tracer.add_text({"decoded", "spelled", {}}, [](auto code) { return std::string(code, '*'); });
    const Track wide = tracer.add_value(40, {"decoded", "wide", {}});
    tracer.open(now());
    tracer.hold_back(5us);
    count(30'000);
    tracer.set_text(text, 5us, "a \\ b\n$end");
    tracer.hold_back(kNever);
    tracer.set(spelled, 29ms, 3);
    tracer.set(wide, 1us, (std::uint64_t{1} << 39) + 1);
    tracer.finish(now());
    Changes seen = changes("t.vcd");
    EXPECT_THAT(seen["text"], ElementsAre("0  ", "5 a \\ b\n$end"));
    EXPECT_THAT(seen["spelled"], ElementsAre("0  ", "29000 ***"));
    EXPECT_EQ(seen["wide"].back(), "25000 1" + std::string(38, '0') + "1");
}

TEST_F(TracerTest, WritesTheSameChangesToVcdAndFst) {
    Tracer vcd({.file = scratch / "t.vcd"});
    Tracer fst({.file = scratch / "t.fst"});
    for (Tracer* tracer : {&vcd, &fst}) add_nets(*tracer);
    const Track text = vcd.add_text({"decoded", "text", {}});
    fst.add_text({"decoded", "text", {}});
    for (int window = 0; window < 3; ++window) {
        make_noise(100);
        for (Tracer* tracer : {&vcd, &fst}) {
            tracer->open(now());
            tracer->set_text(text, now() + 5ns, "window " + std::to_string(window));
            tracer->close(now() + 2ms + Time{1});
        }
        make_noise(5000);
    }
    for (Tracer* tracer : {&vcd, &fst}) tracer->finish(now());
    EXPECT_GT(changes("t.vcd")["D"].size(), 10'000U);
    EXPECT_EQ(changes("t.vcd"), changes("t.fst"));
    EXPECT_EQ(scratch.run("vcd2fst t.vcd again.fst").status, 0);
    EXPECT_EQ(changes("t.vcd"), changes("again.fst"));
}

TEST_F(TracerTest, LosesNoLineBetweenTheBlocksOfALongFile) {
    constexpr int kSteps = 400'000;
    Tracer tracer({.file = scratch / "t.vcd"});
    add_nets(tracer);
    tracer.open(now());
    count(kSteps);
    EXPECT_GT(tracer.finish(now()).bytes, 7'000'000U);
    const std::vector<std::string> seen = changes("t.vcd")["D"];
    ASSERT_EQ(seen.size(), kSteps);
    for (int step = 0; step < kSteps; ++step) {
        ASSERT_EQ(seen[step], std::to_string(step * 1000) + " " + std::bitset<4>(step).to_string());
    }
}

TEST_F(TracerTest, KeepsOnlyTheChosenSignalsAndNamesAWrongChoice) {
    const auto chosen = [&](const std::string& pattern) {
        Tracer tracer({.file = scratch / "t.vcd", .signals = {pattern}});
        add_nets(tracer);
        tracer.open(now());
        tracer.finish(now());
        std::string names;
        for (const auto& [name, list] : changes("t.vcd")) names += name;
        return names;
    };
    run_for(1us);
    EXPECT_EQ(chosen("all"), "ATND");
    EXPECT_EQ(chosen("IEC"), "ATN");
    EXPECT_EQ(chosen("a?n"), "ATN");
    EXPECT_EQ(chosen("serial.*"), "ATN");
    EXPECT_EQ(chosen("board.d"), "D");
    EXPECT_EQ(input_error_of([&] { chosen("ice"); }), R"(unknown signal or group "ice"; did you mean "iec"?)");
}

TEST_F(TracerTest, EndsCleanlyAtTheSizeLimit) {
    constexpr std::uint64_t kLimit = 100'000;
    Tracer vcd({.file = scratch / "t.vcd", .size_limit = kLimit});
    Tracer fst({.file = scratch / "t.fst", .size_limit = kLimit});
    for (Tracer* tracer : {&vcd, &fst}) {
        add_nets(*tracer);
        tracer->open(now());
    }
    make_noise(300'000);
    for (Tracer* tracer : {&vcd, &fst}) {
        EXPECT_FALSE(tracer->recording());
        const Summary summary = tracer->finish(now());
        EXPECT_TRUE(summary.size_limit_reached);
        EXPECT_NEAR(static_cast<double>(summary.bytes), kLimit, 20'000);
        const std::string last = changes(summary.file.filename())["D"].back();
        EXPECT_NEAR(std::stod(last), static_cast<double>(summary.windows.back().to / 1ns), 5000);
    }
}

TEST_F(TracerTest, SaysSoWhenAWriteFails) {
    std::filesystem::create_symlink("/dev/full", scratch / "full.vcd");
    std::signal(SIGXFSZ, SIG_IGN);
    const rlimit limit{200'000, 200'000};
    for (const auto& [name, cause] :
         {std::pair{"full.vcd", "No space left on device"}, {"big.fst", "File too large"}}) {
        Tracer tracer({.file = scratch / name});
        add_nets(tracer);
        tracer.open(now());
        setrlimit(RLIMIT_FSIZE, &limit);
        make_noise(150'000);
        EXPECT_EQ(input_error_of([&] { tracer.finish(now()); }),
                  (scratch / name).string() + ": cannot write: " + cause);
    }
}

TEST_F(TracerTest, RefusesAFileThatItCannotMakeBeforeTheRun) {
    EXPECT_THAT(input_error_of([&] { Tracer({.file = scratch / "t.txt"}); }), HasSubstr("ends in .vcd or .fst"));
    EXPECT_THAT(input_error_of([&] { Tracer({.file = scratch.write("file", "") / "t.vcd"}); }),
                HasSubstr("cannot write: Not a directory"));
}

TEST_F(TracerTest, WorksInAForkedProcess) {
    count(3);
    Tracer tracer({.file = scratch / "t.vcd", .resolution = 1us});
    add_nets(tracer);
    if (fork() == 0) {
        tracer.open(now());
        count(2);
        tracer.finish(now());
        _exit(0);
    }
    wait(nullptr);
    EXPECT_THAT(changes("t.vcd")["D"], ElementsAre("3 0011", "4 0100"));
}

TEST_F(TracerTest, WritesALayoutThatNamesNoFolder) {
    Tracer tracer({.file = scratch / "t.fst"});
    add_nets(tracer);
    count(1);
    tracer.open(now());
    count(9);
    tracer.mark(7us, "second\n[size] 1 1");
    tracer.mark(0us, "before the window");
    tracer.mark(2us, "first");
    tracer.finish(now(), {{{"Empty", {{"nothing"}}}, {"Serial", {{"iec", Colour::Blue}}}}, Span{3us, 5us}, 4us});
    const std::string layout = scratch.read("t.gtkw");
    EXPECT_THAT(layout, HasSubstr("[dumpfile] \"/t.fst\"\n[savefile] \"/t.gtkw\"\n"));
    EXPECT_THAT(layout, testing::ContainsRegex("timestart. 3000\n.-8.3[0-9]+ 4000 2000 7000 -1 "));
    EXPECT_THAT(layout, HasSubstr("[markername] Afirst\n[markername] Bsecond\\x0A[size] 1 1\n"));
    EXPECT_THAT(layout, testing::EndsWith("@800200\n-Serial\n@28\n[color] 5\nboard.serial.ATN\n@1000200\n-Serial\n"
                                          "@c00200\n-board\n@22\n[color] 0\nboard.D[3:0]\n@1401200\n-board\n"));

    for (const char* name : {"t.fst", "t.gtkw", "t"}) {
        EXPECT_THAT(viewer_command(scratch / name),
                    testing::IsSupersetOf({(scratch / "t.fst").string(), (scratch / "t.gtkw").string()}));
    }
    EXPECT_THAT(input_error_of([&] { viewer_command(scratch / "u.vcd"); }), HasSubstr("u.vcd: no such trace"));
}

}  // namespace
}  // namespace c128sim::trace
