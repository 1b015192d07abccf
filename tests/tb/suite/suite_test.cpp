#include "tests/support/program.hpp"
#include "tests/support/tiny_programs.hpp"

namespace c128sim::test {
namespace {

using testing::HasSubstr;

class Suite : public ProgramTest {
protected:
    Suite() {
        std::filesystem::create_directories(folder / "t/references");
        folder.write("t/good.prg", c128_program(report(0)));
        folder.write("t/bad.prg", c128_program(report(0xFF)));
        folder.write("t/loop.prg", c128_program(kLoopForEver));
    }

    /// Blanks the screen in one colour, and waits two frames.
    static std::string paint(int color) {
        const std::string code = "\x78\xA9"s + static_cast<char>(color) + "\x8D\x20\xD0\xA9\x0B\x8D\x11\xD0" +
                                 "\xA0\x30\xCA\xD0\xFD\x88\xD0\xFA";
        return c128_program(code + report(0));
    }
};

TEST_F(Suite, JudgesExitCodesAndWritesJunit) {
    folder.write("list.txt",
                 "\xEF\xBB\xBF# a comment\r\n"
                 "t/,good.prg,exitcode,2000000,comment:fine\r\n"
                 "t/,bad.prg,exitcode,2000000\r\n"
                 "t/,bad.prg,exitcode,2000000,expect:error\r\n"
                 "t/,loop.prg,exitcode,800000\r\n"
                 "t/,loop.prg,exitcode,800000,expect:timeout\r\n"
                 "t/,gone<1>.prg,exitcode,2000000\r\n"
                 "t/,good.prg,interactive,0\r\n"
                 "t/,good.prg,exitcode,2000000,geo512k\r\n");
    const Scratch::Outcome outcome = c128sim("suite list.txt --root . --junit out.xml");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, HasSubstr("pass  t/good.prg\n"));
    EXPECT_THAT(outcome.output, HasSubstr("FAIL  t/bad.prg: $FF at $D7FF\n"));
    EXPECT_THAT(outcome.output, HasSubstr("FAIL  t/loop.prg: no result within 800000 cycles\n"));
    EXPECT_THAT(outcome.output, HasSubstr("skip  t/good.prg [geo512k]: option \"geo512k\" is not modelled\n"));
    EXPECT_THAT(outcome.output, testing::EndsWith("\n3 passed, 3 failed, 2 skipped\n"));
    EXPECT_THAT(folder.read("out.xml"), HasSubstr(R"(tests="8" failures="3" skipped="2")"));
    EXPECT_THAT(folder.read("out.xml"), HasSubstr("gone&#60;1&#62;.prg"));
}

TEST_F(Suite, ComparesPictures) {
    folder.write("t/red.prg", paint(2));
    folder.write("t/blue.prg", paint(6));
    ASSERT_EQ(c128sim("run t/red.prg --screenshot t/references/red.prg.png").status, 0);
    std::filesystem::copy(folder / "t/references/red.prg.png", folder / "t/references/blue.prg.png");
    folder.write("list.txt",
                 "t/,red.prg,screenshot,2000000\nt/,blue.prg,screenshot,2000000\nt/,good.prg,screenshot,2000000\n");
    const Scratch::Outcome outcome = c128sim("suite list.txt --root . --failed-screens seen");
    EXPECT_THAT(outcome.output, HasSubstr("pass  t/red.prg\n"));
    EXPECT_THAT(
        outcome.output,
        HasSubstr("FAIL  t/blue.prg: 104448 pixels differ from blue.prg.png; the first at 0,0 has colour 6 for 2"));
    EXPECT_THAT(outcome.output, HasSubstr("skip  t/good.prg: no reference picture"));
    EXPECT_TRUE(std::filesystem::exists(folder / "seen/t_blue.prg.png"));
}

TEST_F(Suite, GoesUpFromWhereALinkedRootReallyIs) {
    std::filesystem::create_directory_symlink("t/references", folder / "root");
    folder.write("list.txt", "../,good.prg,exitcode,2000000\n");
    expect("suite list.txt --root root", 0, "1 passed");
}

TEST_F(Suite, ShardsShareOutTheList) {
    folder.write("list.txt", "t/,a,interactive,0\nt/,b,interactive,0\nt/,c,interactive,0\n");
    expect("suite list.txt --root . --shard 1/2", 0, "0 passed, 0 failed, 2 skipped");
    expect("suite list.txt --root . --shard 2/2", 0, "skip  t/b");
    expect("suite list.txt --root . --shard 3/2", 2, "--shard");
}

TEST_F(Suite, ABrokenListNamesItsLine) {
    folder.write("list.txt", "\nt/,good.prg,exitcode,soon\n");
    expect("suite list.txt --root .", 2, "list.txt:2: \"soon\" is not a number of cycles");
}

TEST_F(Suite, AMachineThatDoesNotStartFailsItsTests) {
    folder.write("list.txt", "t/,good.prg,exitcode,2000000\n");
    expect("suite list.txt --root . --stick DOT_CLOCK=0", 1, "0 passed, 1 failed");
}

}  // namespace
}  // namespace c128sim::test
