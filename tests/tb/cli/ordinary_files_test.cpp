// Files as people have them go through the whole program.

#include "models/media/tape/blocks.hpp"
#include "tests/support/encodings.hpp"
#include "tests/support/program.hpp"
#include "tests/support/tiny_programs.hpp"

namespace c128sim::test {
namespace {

class OrdinaryFiles : public ProgramTest {
protected:
    OrdinaryFiles() { std::filesystem::create_directory(folder / "Meine Grüße"); }
};

TEST_F(OrdinaryFiles, AP00Runs) {
    folder.write("Meine Grüße/TEST.P00", "C64File\0TEST"s + std::string(14, '\0') + c128_program(report(7)));
    expect("run 'Meine Grüße/TEST.P00'", 1, "it reported $07");
}

TEST_F(OrdinaryFiles, AFileOnTrack38OfAD64WithErrorBytesLoads) {
    folder.write("far.prg", "\x00\x40"s + std::string(300, 'x'));
    ASSERT_EQ(folder.run("cc1541 -4 -r 38 -f far -w far.prg a.d64").status, 0);
    const std::string image = folder.read("a.d64");
    constexpr std::size_t kSectors = 768;
    ASSERT_GT(image.find("xxxx"), 683U * 256);
    folder.write("Meine Grüße/GAMES.D64", image + std::string(kSectors, '\x01'));
    expect("run burst-load --no-trace --disk 'Meine Grüße/GAMES.D64'", 0, "ok    the 300 bytes are in bank 1");
}

TEST_F(OrdinaryFiles, ADrivesRomMayHaveALoadAddress) {
    // At $C000, where all its vectors lead: LDA #$12, STA $0345, and a loop.
    std::string rom = "\xA9\x12\x8D\x45\x03"s + kLoopForEver;
    rom.resize(0x3FFA);
    folder.write("Meine Grüße/DOS.BIN", "\x00\xC0"s + rom + "\x00\xC0\x00\xC0\x00\xC0"s);
    expect("run --drive 1541 --dos 'Meine Grüße/DOS.BIN' --max-cycles 500 --signals drive --trace t.vcd", 3, "LIMIT");
    EXPECT_THAT(folder.read("t.vcd"), testing::HasSubstr("$0345"));
}

class OrdinaryTape : public OrdinaryFiles, public testing::WithParamInterface<char> {};

TEST_P(OrdinaryTape, IsFoundByTheKernal) {
    Bytes header{1, 0x01, 0x1C, 0x10, 0x1C, 'O', 'L', 'D'};
    header.resize(192, ' ');
    Tape tape;
    write_block(tape, header, 1500);
    const Bytes image = tape.image();
    constexpr std::size_t kHeaderSize = 20;
    // A pause is one byte in version 0, and in version 1 is followed by its length.
    const std::string pulses =
        (GetParam() == 0 ? "\0"s : "\0\0\x40\0"s) + std::string(image.begin() + kHeaderSize, image.end());
    const std::string length{static_cast<char>(pulses.size()), static_cast<char>(pulses.size() >> 8), 0, 0};
    folder.write("Meine Grüße/SIDE A.TAP", "C64-TAPE-RAW"s + GetParam() + "\0\0\0"s + length + pulses);
    expect(R"(run --tape 'Meine Grüße/SIDE A.TAP' --type 'LOAD\n' --until-text 'FOUND OLD' --max-cycles 9000000)", 0,
           "PASS");
}

INSTANTIATE_TEST_SUITE_P(Version, OrdinaryTape, testing::Values(0, 1));

TEST_F(OrdinaryFiles, AScenarioFromWindowsGivesTheSameReport) {
    const std::string scenario = R"(format = 1
description = """
Both spellings."""
[run]
until = "write:0xD505"
[expect]
reaches = ["write:$D505"]
never = "write:$D500"
)";
    const std::string command = "run 'Meine Grüße/START.TOML'";
    folder.write("Meine Grüße/START.TOML", scenario);
    const Scratch::Outcome plain = c128sim(command);
    EXPECT_THAT(plain.output, testing::HasSubstr("ok    the run gets to write:$D505"));
    for (const auto& [form, saved] : as_windows_saves(scenario)) {
        folder.write("Meine Grüße/START.TOML", saved);
        EXPECT_EQ(c128sim(command).output, plain.output) << form;
    }
}

TEST_F(OrdinaryFiles, ATestListFromWindowsRunsItsTests) {
    folder.write("Meine Grüße/GOOD.PRG", c128_program(report(0)));
    for (const auto& [form, saved] : as_windows_saves("./,GOOD.PRG,exitcode,2000000,vicii-pal\n# the end\n")) {
        SCOPED_TRACE(form);
        folder.write("LIST.TXT", saved);
        expect("suite LIST.TXT --root 'Meine Grüße'", 0, "1 passed, 0 failed, 0 skipped");
    }
}

TEST_F(OrdinaryFiles, AnAddressIsTheSameInEachSpelling) {
    const auto report_with = [&](const std::string& address) {
        return c128sim("run --max-cycles 9000 --trace 'Meine Grüße/T.FST' --to +10 --from 'write:" + address + "'")
            .output;
    };
    const std::string by_name = report_with("MMU_MCR");
    EXPECT_THAT(by_name, testing::ContainsRegex("trace Meine Grüße/T.FST: [0-9.]+ ms to"));
    for (const char* address : {"$D505", "$d505", "0xD505", "0XD505"}) EXPECT_EQ(report_with(address), by_name);
}

}  // namespace
}  // namespace c128sim::test
