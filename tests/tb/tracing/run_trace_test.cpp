#include "tests/tb/tracing/traced_run.hpp"

namespace c128sim::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class RunTrace : public TracedRun {
protected:
    void run_to_the_limit(const std::string& arguments) const { expect(arguments, 3, "LIMIT"); }

    /// The first and the last time in t.vcd.
    [[nodiscard]] std::pair<long, long> extent() const {
        const std::string vcd = folder.read("t.vcd");
        return {std::stol(vcd.substr(vcd.find("\n#") + 2)), std::stol(vcd.substr(vcd.rfind("\n#") + 2))};
    }
};

TEST_F(RunTrace, SpellsOutAProgramWithItsLabels) {
    const auto run = c128sim("run greet.prg --labels greet.labels --from main --trace t.vcd");
    ASSERT_EQ(run.status, 1) << run.output;
    Changes seen = changes();
    const Words instructions = values(seen["instruction"]);
    EXPECT_TRUE(has_run(instructions, {"SEI", "JSR greet", "LDA #$40", "JSR CHROUT"}));
    EXPECT_TRUE(has_run(instructions, {"LDA #$05", "STA $D020", "RTS", "INC $1C27", "LDA #$07", "STA $D7FF"}));
    EXPECT_THAT(values(seen["kernal_call"]), ElementsAre("CHROUT"));
    const Words routines = values(seen["routine"]);
    EXPECT_THAT(Words(routines.begin(), routines.begin() + 3), ElementsAre("main", "greet", "CHROUT"));
    EXPECT_THAT(Words(routines.end() - 2, routines.end()), ElementsAre("greet", "main"));
    EXPECT_EQ(values(seen["io_register"]).back(), "VIC_BORDER <- $05");
    EXPECT_TRUE(has_run(values(seen["answered_by"]), {"RAM 0", "VIC", "RAM 0"}));
    EXPECT_THAT(values(seen["answered_by"]), testing::IsSupersetOf({"Kernal", "colour RAM"}));
}

TEST_F(RunTrace, ShowsTheZ80HandingOver) {
    ASSERT_EQ(c128sim("run --max-cycles 1000 --trace t.vcd").status, 3);
    Changes seen = changes();
    EXPECT_THAT(values(seen["bus_owner"]), ElementsAre("reset", "Z80", "8502"));
    EXPECT_TRUE(has_run(values(seen["instruction"]), {"LD BC,$D505", "LD A,$B1", "OUT (C),A", "NOP", "(reset)"}));
    EXPECT_THAT(values(seen["io_register"]), testing::Contains("MMU_MCR <- $B1"));
    EXPECT_EQ(values(seen["routine"]).front(), "Z80 boot code");
    EXPECT_EQ(values(seen["kernal_call"]).front(), "RESET");
}

TEST_F(RunTrace, HasTheSameChangesInVcdAndFst) {
    for (const char* file : {"t.vcd", "t.fst"}) {
        ASSERT_EQ(c128sim("run --max-cycles 1500 --signals all --from 800 --trace " + std::string(file)).status, 3);
    }
    Changes vcd = changes();
    EXPECT_GT(vcd.size(), 200U);
    EXPECT_NEAR(static_cast<double>(vcd["DOT_CLOCK"].size()), 700 * 16, 1);
    EXPECT_TRUE(vcd == changes("t.fst"));
}

TEST_F(RunTrace, DoesNotChangeTheRun) {
    run_to_the_limit("run --max-cycles 10000 --from 9000 --signals cpu --trace t.vcd");
    run_to_the_limit("run --max-cycles 10000 --trigger 9500 --before 500 --after 500 --signals all --trace all.vcd");
    EXPECT_GT(changes()["A"].size(), 500U);
    EXPECT_EQ(changes()["A"], changes("all.vcd")["A"]);
    EXPECT_EQ(changes()["D"], changes("all.vcd")["D"]);
}

TEST_F(RunTrace, StartsAndEndsAtACycleATimeOrARoutine) {
    run_to_the_limit("run --max-cycles 2000 --from 1ms --to +50us --trace t.vcd");
    EXPECT_EQ(extent(), std::pair(1'000'000L, 1'050'000L));
    run_to_the_limit("run --max-cycles 2000 --from 100 --to 200 --trace t.vcd");
    EXPECT_EQ(extent(), std::pair(101'497L, 202'995L));
    run_to_the_limit("run --max-cycles 9000 --from getcfg#2 --to return --trace t.vcd");
    EXPECT_THAT(values(changes()["instruction"]), ElementsAre(testing::StartsWith("LDA $"), "RTS", testing::_));
}

TEST_F(RunTrace, KeepsTheTimeAroundEachKindOfTrigger) {
    const auto trigger_time = [&](const std::string& when) {
        const auto run =
            c128sim("run --max-cycles 1200 --before 20us --after 5us --trace t.vcd --trigger '" + when + "'");
        EXPECT_EQ(run.status, 3) << run.output;
        EXPECT_EQ(extent().second - extent().first, 25'000) << when;
        return extent().first + 20'000;
    };
    const long hand_over = trigger_time("write:$D505=$B1");
    EXPECT_EQ(values(changes()["io_register"]).back(), "MMU_MCR <- $B1");
    EXPECT_EQ(trigger_time("write:mmu_mcr=0xB1"), hand_over);
    EXPECT_LT(trigger_time("write:$D500-$D50B"), hand_over);
    EXPECT_NEAR(static_cast<double>(trigger_time("rise:Z80EN_n") - hand_over), 50, 50);
    const long vector = trigger_time("read:0xFFFD");
    EXPECT_GT(vector, hand_over);
    EXPECT_NEAR(static_cast<double>(trigger_time("pc:$1100") - vector), 1015, 1);
}

TEST_F(RunTrace, OpensAWindowForEachTriggerUpToTheCount) {
    const auto run =
        c128sim("run --max-cycles 9000 --trigger GETCFG --trigger-count 3 --before 2 --after 2 --trace t.fst");
    EXPECT_THAT(run.output, HasSubstr("in 3 windows"));
    EXPECT_THAT(folder.read("t.gtkw"), HasSubstr("[markername] CGETCFG\n"));
    EXPECT_THAT(c128sim("run --max-cycles 100 --trigger LOAD --trace t.vcd").output,
                HasSubstr("the trace t.vcd is empty: LOAD never came"));
}

TEST_F(RunTrace, TriggersOnAFightAndShowsItAsX) {
    run_to_the_limit("run --max-cycles 1000 --stick CIA1_n=0 --trigger fight --signals cpu --trace t.vcd");
    EXPECT_THAT(changes()["D"], testing::Contains(HasSubstr("x")));
    EXPECT_THAT(c128sim("run --max-cycles 1000 --trigger fight --trace t.vcd").output, HasSubstr("fight never came"));
}

TEST_F(RunTrace, NamesWhatIsWrongInARequest) {
    folder.write("bad.labels", "al C:1000 .fine\nal nowhere .start\n");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--signals cpu,serail", R"(unknown signal or group "serail"; did you mean "serial"?)"},
        {"--from IOINT", R"(unknown routine "IOINT"; did you mean "IOINIT"?)"},
        {"--trigger rise:ATM", R"(unknown net "ATM"; did you mean "ATN"?)"},
        {"--trigger wirte:1", R"(did you mean "write"?)"},
        {"--trigger read:CIA1_IRC", R"(unknown label or register "CIA1_IRC"; did you mean "CIA1_)"},
        {"--trigger read:0x10000", "is not an address from $0000 to $FFFF"},
        {"--from 0xE000", "is an address: write pc:0xE000"},
        {"--from 1.5", "is not a number of cycles or a time"},
        {"--from 2ms --to 1ms", "before it starts"},
        {"--trigger 5 --before 1s", "at most 100 ms of history"},
        {"--before 1ms", "go with --trigger"},
        {"--trace t.vcd --trace-limit 5", "is not a size"},
        {"--trace t.txt", "ends in .vcd or .fst"},
        {"--trace t.vcd --labels bad.labels", "bad.labels:2: \"al nowhere .start\" is not like"},
    };
    for (const auto& [options, message] : cases) {
        const auto run = c128sim("run --max-cycles 10 " + options);
        EXPECT_EQ(run.status, 2) << options;
        EXPECT_THAT(run.output, HasSubstr(message));
    }
}

TEST_F(RunTrace, ReadsTheLabelsOfOtherAssemblers) {
    for (const char* labels : {"\xEF\xBB\xBF; VICE\r\nbreak 1100\r\nal C:1100 .wake_up\r\n",
                               "\twake_up\t= $1100\t; ACME\n", ".label wake_up=$1100\n"}) {
        folder.write("other.labels", labels);
        run_to_the_limit("run --max-cycles 1000 --labels other.labels --from wake_up --trace t.vcd");
        EXPECT_EQ(values(changes()["routine"]).at(0), "wake_up");
    }
}

TEST_F(RunTrace, StopsAtTheSizeLimitAndTheRunGoesOn) {
    const auto run = c128sim("run --max-cycles 30000 --trace t.vcd --trace-limit 300KB");
    EXPECT_EQ(run.status, 3);
    EXPECT_THAT(run.output, HasSubstr("the trace ends early, at its size limit of 0.3 MB"));
    EXPECT_NEAR(static_cast<double>(folder.read("t.vcd").size()), 300'000, 500);
    EXPECT_EQ(folder.run("vcd2fst t.vcd t.fst").status, 0);
}

TEST_F(RunTrace, EndsTheRunWhenTheDiskIsFull) {
    std::filesystem::create_symlink("/dev/full", folder / "t.vcd");
    const auto run = c128sim("run --max-cycles 1000000000 --trace t.vcd");
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.output, HasSubstr("c128sim: t.vcd: cannot write: No space left on device"));
}

TEST_F(RunTrace, LeavesAValidTraceAfterCtrlC) {
    // The file is made once the signal is being caught.
    const auto run = folder.run("'" C128SIM_PROGRAM
                                "' run --max-cycles 1000000000 --trace t.fst & "
                                "until [ -e t.fst.hier ]; do sleep 0.05; done; sleep 0.2; kill -INT $!; wait $!");
    EXPECT_EQ(run.status, 130);
    EXPECT_THAT(run.output, HasSubstr("interrupted"));
    EXPECT_GT(changes("t.fst")["A"].size(), 100U);
    EXPECT_THAT(folder.read("t.gtkw"), HasSubstr("c128.A[15:0]"));
}

TEST_F(RunTrace, KnowsAnInterruptThatEntersThroughRam) {
    expect("run irq --signals kernal_call,answered_by --trace t.vcd", 0, "PASS");
    Changes seen = changes();
    const Words& calls = seen["kernal_call"];
    const auto entry =
        std::find_if(calls.rbegin(), calls.rend(), [](const auto& call) { return call.ends_with(" IRQ"); });
    ASSERT_NE(entry, calls.rend());
    std::string memory;
    for (const std::string& change : seen["answered_by"]) {
        if (std::stol(change) <= std::stol(*entry)) memory = change;
    }
    EXPECT_THAT(memory, testing::EndsWith(" RAM 1"));
}

TEST_F(RunTrace, ABurstLoadOpensOnItsCommandAndItsFirstSector) {
    const auto run = c128sim("run burst-load");
    ASSERT_EQ(run.status, 0) << run.output;
    EXPECT_LT(std::filesystem::file_size(folder / "waves/burst-load.vcd"), 50'000'000U);
    const std::string layout = folder.read("waves/burst-load.gtkw");
    EXPECT_THAT(layout, HasSubstr("@800200\n-Serial bus\n"));
    EXPECT_THAT(layout, HasSubstr("@c00200\n-Cycle by cycle\n"));
    EXPECT_THAT(folder.run(R"(grep -a '^s?' waves/burst-load.vcd | sed 's/\\040/ /g')").output,
                testing::ContainsRegex("LISTEN 8, SECOND 15.*\"U0\" 1F \"HELLO\".*UNLISTEN.*sector 1, 254 bytes"));
    EXPECT_THAT(c128sim("decode waves/burst-load.vcd").output, HasSubstr("burst status $1F: last block"));
}

TEST_F(RunTrace, DecodeAndSigrokAgreeOnEveryByteOfASlowLoad) {
    std::string file = "\x01\x13";
    for (int i = 0; i < 64; ++i) file += static_cast<char>(i * 37 + 255);
    std::filesystem::create_directory(folder / "disk");
    folder.write("disk/a.prg", file);
    const auto run =
        c128sim(R"(run --disk disk --slow-drive --type 'LOAD"A",8,1\n' --from LOAD --signals iec --trace t.vcd)");
    ASSERT_EQ(run.status, 0) << run.output;

    const auto ours =
        c128sim(R"(decode t.vcd --bytes --strict >ours && grep -o '\$[0-9A-F][0-9A-F]' ours | tr -d '$\n')");
    const auto sigroks = folder.run(
        "sigrok-cli -I vcd -i t.vcd -P ieee488:dio1=DATA:clk=CLK:atn=ATN -A ieee488=raws |"
        R"( grep -o '[0-9a-f][0-9a-f]$' | tr -d '\n' | tr a-f A-F)");
    EXPECT_EQ(ours.output, sigroks.output);
    std::ostringstream hex;
    for (const char byte : file) hex << std::uppercase << std::hex << (byte >> 4 & 15) << (byte & 15);
    EXPECT_THAT(ours.output, HasSubstr("28F0413F4860" + hex.str() + "5F28E03F"));
}

TEST_F(TracedRun, TheGroupOfNetsHasTheCrystalsAndNoTrackOrRegister) {
    ASSERT_EQ(c128sim("run --max-cycles 10 --signals nets --trace t.vcd").status, 3);
    Changes seen = changes();
    EXPECT_NEAR(static_cast<double>(seen["COLOR_CLOCK"].size()), 10 * 2 * 18, 1);
    EXPECT_TRUE(seen.contains("RAS_n"));
    EXPECT_FALSE(seen.contains("instruction") || seen.contains("pc"));
}

}  // namespace
}  // namespace c128sim::test
