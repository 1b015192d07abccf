#include "tb/decode/decode.hpp"

#include <gmock/gmock.h>
#include <sys/resource.h>

#include "tests/support/encodings.hpp"
#include "tests/support/scratch.hpp"
#include "tests/tb/decode/status_capture.hpp"
#include "tests/tb/trace/changes.hpp"

namespace c128sim::decode {
namespace {

using testing::HasSubstr;

class Decode : public testing::Test {
protected:
    std::string listing_of(const std::string& vcd, const std::string& map = "") {
        return listing({scratch.write("in.vcd", vcd), map});
    }

    std::string error_of(const std::string& content, const std::string& name = "in.vcd", const std::string& map = "") {
        const std::string message = test::input_error_of([&] { listing({scratch.write(name, content), map}); });
        return message.substr(message.find(name) == std::string::npos ? 0 : message.find(name));
    }

    test::Scratch scratch;
    std::string body = vcd_body(status_request());
};

TEST_F(Decode, ListsTheSameTransactionsFromVcdFstAndSigrokFiles) {
    EXPECT_EQ(listing_of(vcd_header() + body), kStatusListing);
    ASSERT_EQ(scratch.run("vcd2fst in.vcd in.FST && sigrok-cli -I vcd -i in.vcd -o in.sr").status, 0);
    EXPECT_EQ(listing({scratch / "in.FST"}), kStatusListing);
    EXPECT_EQ(listing({scratch / "in.sr"}), kStatusListing);
}

TEST_F(Decode, FindsTheBusInASimulatorsDumpWithManyClocks) {
    const std::string variables =
        "$scope module tb $end $var reg 1 # clk $end $var real 64 r volts $end\n"
        "$scope module bus $end $var wire 1 a atn $end $var wire 1 c clk $end $var wire 1 d Data $end\n"
        "$var wire 1 s srq $end $scope module core $end $var wire 8 $ data [7:0] $end $var wire 1 a atn $end\n"
        "$upscope $end $upscope $end $upscope $end\n";
    std::string changes = vcd_body(status_request(), 0us, Time{10});
    for (std::size_t at = 0; (at = changes.find("\n1", at)) != std::string::npos;) changes[++at] = 'z';
    EXPECT_EQ(listing_of(vcd_header(variables, "\n\t10ps\n") + "$dumpvars xa 0# r4.9 r bxx $ $end\n" + changes),
              kStatusListing);
}

TEST_F(Decode, MapsChannelsByNameBitAndPolarity) {
    const std::string header = vcd_header(
        "$var wire 1 a D0 $end $var wire 1 c probe 1 $end $var wire 1 d D2 $end $var wire 4 v pulls [7:4] $end\n");
    const std::string vcd = header + vcd_body(status_request(), 0us, 1us, true);
    EXPECT_EQ(listing_of(vcd, "atn=d0, CLK=probe 1,DATA=!pulls[5],SRQ=!pulls[4]"), kStatusListing);
    EXPECT_THAT(listing_of(vcd, "ATN=D0,CLK=probe 1,DATA=D2"), testing::StartsWith("There is no SRQ channel"));
    EXPECT_EQ(error_of(vcd), R"(in.vcd: no 1-bit channel is called "ATN"; choose one with --map ATN=NAME )"
                             "(it has: D0, probe 1, D2, pulls)");
    EXPECT_EQ(error_of(vcd, "in.vcd", "CLOCK=D1"), R"(--map: unknown line "CLOCK"; did you mean "CLK"?)");
    EXPECT_EQ(error_of(vcd_header(std::string(kPlainVariables) + "$scope module b $end $var wire 1 e ATN $end\n")),
              "in.vcd: ATN could be top.ATN or b.ATN; choose with --map ATN=PATH");
}

TEST_F(Decode, ReadsWindowsTextAndAFileThatWasCutOff) {
    for (const auto& [form, saved] : test::as_windows_saves(vcd_header() + body)) {
        EXPECT_EQ(listing_of(saved), kStatusListing) << form;
    }
    EXPECT_EQ(listing_of("\xEF\xBB\xBF" + vcd_header() + body + "#15"), kStatusListing);
}

TEST_F(Decode, NamesTheFileAndTheCauseOfBadInput) {
    EXPECT_EQ(error_of(""), "in.vcd: not a whole VCD file: it has no $enddefinitions");
    EXPECT_EQ(error_of("$timescale 1 us $end\n$var wire"), "in.vcd:2: the file ends before $end");
    EXPECT_EQ(error_of(vcd_header(kPlainVariables, "fast")), R"(in.vcd:1: "fast" is not a timescale, such as 1 us)");
    EXPECT_EQ(error_of(vcd_header() + "#5\n#4\n"), "in.vcd:10: time runs backwards");
    EXPECT_EQ(error_of(vcd_header() + "#99999999999999999\n"), "in.vcd:9: a time beyond 53 days");
    EXPECT_EQ(error_of(vcd_header() + "\x7F!\n"), R"(in.vcd:9: "\x7F!" is not a time or a value)");
    EXPECT_EQ(error_of("rubbish", "in.fst"), "in.fst: not an FST file, or a damaged one");
    EXPECT_THAT(error_of("rubbish", "in.sr"), testing::StartsWith("in.sr: "));
}

TEST_F(Decode, ReportsViolationsAndGaps) {
    test::Wave hasty;
    hasty.bit_valid = 30us;
    hasty.talk(serial::kSecond, "AB");
    scratch.write("in.vcd", vcd_header() + body + "$dumpoff xa xc xd xs $end\n" + vcd_body(hasty, 1s));
    std::ostringstream out;
    EXPECT_EQ(list_transactions({.capture = scratch / "in.vcd", .json = scratch / "out.json"}, out), 2U);
    EXPECT_THAT(out.str(), HasSubstr("      15.600          (not recorded for 984.400 ms)\n"));
    EXPECT_THAT(out.str(),
                HasSubstr("2 x  worst at 1002.595 ms: Tv (bit valid, device talking) 30.0 us, minimum 60 us"));
    EXPECT_THAT(
        scratch.read("out.json"),
        HasSubstr(R"({"kind": "command", "start_ns": 325000, "end_ns": 1445000, "from": "host", "value": 72,)"));
}

TEST_F(Decode, WritesACaptureAgainWithDecodedTracks) {
    listing({.capture = scratch.write("in.vcd", vcd_header() + body), .trace = scratch / "out.vcd"});
    EXPECT_THAT(test::changes_in(scratch.read("out.vcd"))["serial_message"],
                testing::Contains(R"(3165 ?darkgreen?"00, OK" 0D)"));
    EXPECT_EQ(listing({scratch / "out.vcd"}), kStatusListing);
    EXPECT_THAT(test::input_error_of([&] { listing({.capture = scratch / "in.vcd", .trace = scratch / "in.vcd"}); }),
                HasSubstr("this is the capture itself"));
}

TEST_F(Decode, NeedsNoMoreMemoryForALongCapture) {
    const auto peak_kilobytes_after = [&](int requests) {
        const test::Wave wave = status_request();
        std::ofstream file(scratch / "long.vcd");
        file << vcd_header();
        for (int i = 0; i < requests; ++i) file << vcd_body(wave, i * 20ms);
        file.close();
        std::ofstream nowhere;
        list_transactions({scratch / "long.vcd"}, nowhere);
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        return usage.ru_maxrss;
    };
    const long small = peak_kilobytes_after(50);
    EXPECT_LT(peak_kilobytes_after(2000) - small, 1000);
    EXPECT_GT(std::filesystem::file_size(scratch / "long.vcd"), 10'000'000U);
}

// C128SIM_CAPTURES is a folder with cbm_1571_read_status.sr and .vcd from sigrok-dumps.
TEST_F(Decode, ReadsARealDrivesStatus) {
    const char* folder = std::getenv("C128SIM_CAPTURES");
    if (folder == nullptr) GTEST_SKIP() << "C128SIM_CAPTURES is not set";
    for (const char* name : {"cbm_1571_read_status.sr", "cbm_1571_read_status.vcd"}) {
        EXPECT_THAT(listing({std::filesystem::path(folder) / name}),
                    testing::ContainsRegex("TALK 8.*channel 15.*\"73,CBM DOS V3.0 1571,00,00\" 0D.*UNTALK"));
    }
}

}  // namespace
}  // namespace c128sim::decode
