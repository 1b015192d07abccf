// A broken file ends the program with its name and the cause, or gives the error that a real drive would.

#include <fmt/core.h>

#include "tests/support/program.hpp"
#include "tests/support/tiny_programs.hpp"

namespace c128sim::test {
namespace {

using BrokenFiles = ProgramTest;

TEST_F(BrokenFiles, EachKindIsRefusedBeyondItsStatedSize) {
    struct Limit {
        std::string command;
        std::string file;
        std::uintmax_t bytes;
    };
    constexpr std::uintmax_t kMegabyte = 1 << 20;
    for (const auto& [command, file, bytes] : std::vector<Limit>{{"run", "a.prg", 26 + 2 + 0x10000},
                                                                 {"run --disk", "a.d64", 4 * kMegabyte},
                                                                 {"run --tape", "a.tap", 16 * kMegabyte},
                                                                 {"run --cart", "a.crt", 17 * kMegabyte},
                                                                 {"run --function-rom", "a.bin", 17 * kMegabyte},
                                                                 {"run --drive 1571 --dos", "dos.bin", 0x8002},
                                                                 {"run", "a.toml", 4 * kMegabyte},
                                                                 {"run --labels", "a.lbl", 4 * kMegabyte},
                                                                 {"validate", "design.toml", 4 * kMegabyte},
                                                                 {"suite --root .", "a.txt", 4 * kMegabyte}}) {
        // A hole takes no room, but reading this one would not end in time.
        std::filesystem::resize_file(folder.write(file, ""), 500'000 * kMegabyte);
        expect(fmt::format("{} {}", command, file), 2,
               fmt::format("{}: too large: 524288000000 bytes, the limit is {}", file, bytes));
    }
}

TEST_F(BrokenFiles, APipeOrADeviceIsNotWaitedFor) {
    ASSERT_EQ(folder.run("mkfifo pipe.d64 && ln -s /dev/zero endless.toml").status, 0);
    expect("run --disk pipe.d64", 2, "pipe.d64: not a file");
    expect("run endless.toml", 2, "endless.toml: not a file");
}

TEST_F(BrokenFiles, ATruncatedOneIsNamed) {
    folder.write("a.p00", "C64File\0NA"s);
    expect("run a.p00", 2, "a.p00: truncated");
    folder.write("a.tap", "C64-TAPE-RAW\x01\0\0\0\x10\0\0\0\x30\x30"s);
    expect("run --tape a.tap", 2, "a.tap: ");
    folder.write("a.crt", "C64 CARTRIDGE   \0\0\0\x40\x01"s);
    expect("run --cart a.crt", 2, "a.crt: ");
    folder.write("a.d64", std::string(174'000, '\0'));
    expect("run --disk a.d64", 2, "a.d64: ");
    folder.write("a.toml", "format = 1\n[expect]\nscreen = \"REA");
    expect("run a.toml", 2, "a.toml:3: ");
    expect("validate a.toml", 2, "a.toml:3: ");
}

TEST_F(BrokenFiles, ALoopingChainEndsTheLoadAndIsADosError) {
    folder.write("loop.prg", "\x00\x40"s + std::string(300, 'x'));
    ASSERT_EQ(folder.run("cc1541 -f loop -w loop.prg a.d64").status, 0);
    std::string image = folder.read("a.d64");
    // The file starts at track 1, sector 0. Its second sector leads back there.
    ASSERT_EQ(image.substr(0, 5), "\x01\x0A\x00\x40x"s);
    folder.write("a.d64", image.replace(std::size_t{10} * 256, 2, "\x01\x00"s));
    expect(R"(run --disk a.d64 --type 'LOAD"LOOP",8,1\n' --print-screen)", 0, "I/O ERROR #41\nREADY.");
    expect("run burst-load --no-trace --disk a.d64", 1,
           "a.d64: \"LOOP\" cannot be read to its end: 66,ILLEGAL TRACK OR SECTOR,01,00");
}

}  // namespace
}  // namespace c128sim::test
