// Text from a user's file must not become syntax in a trace, a layout or a report, nor a command to the terminal.

#include <nlohmann/json.hpp>

#include "tests/support/program.hpp"
#include "tests/support/terminal.hpp"
#include "tests/tb/trace/changes.hpp"

namespace c128sim::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::Not;

using ForeignText = ProgramTest;

TEST_F(ForeignText, AFilesNameOnADiskStaysText) {
    const std::string name = "\n[A] $END\x1B[2J\\\xFF";
    folder.write("a.prg", "\x00\x40hello"s);
    ASSERT_EQ(folder.run("cc1541 -f placeholder12345 -w a.prg a.d64").status, 0);
    std::string image = folder.read("a.d64");
    folder.write("a.d64", image.replace(image.find("PLACEHOLDER"), 16, name + "\xA0"));

    const Scratch::Outcome run = c128sim("run burst-load --disk a.d64 --trace t.vcd --json r.json --print-screen");
    EXPECT_EQ(run.status, 0) << run.output;
    EXPECT_THAT(run.output, HasSubstr(R"(LOAD "\x0A[A] $END\x1B[2J\\xFF",8)"));
    EXPECT_THAT(run.output, IsPlainText());
    EXPECT_THAT(nlohmann::json::parse(folder.read("r.json"))["timeline"].dump(), HasSubstr("[A] $END"));
    // Alone in its window, the call's marker gives way to no other.
    EXPECT_EQ(c128sim("run burst-load --disk a.d64 --trace call.vcd --from SETLFS --to +300us").status, 0);
    EXPECT_THAT(folder.read("call.gtkw"), testing::AllOf(IsPlainText(), HasSubstr("[A]"), Not(HasSubstr("\n[A]"))));

    EXPECT_THAT(folder.read("t.vcd"), IsPlainText());
    const auto messages = changes_in(folder.read("t.vcd"))["serial_message"];
    EXPECT_THAT(messages, testing::Contains(HasSubstr("$END")));
    ASSERT_EQ(folder.run("vcd2fst t.vcd t.fst").status, 0);
    EXPECT_EQ(changes_in(folder.run("fst2vcd t.fst").output)["serial_message"], messages);
    EXPECT_THAT(c128sim("decode t.vcd").output, testing::AllOf(IsPlainText(), HasSubstr("$END")));
}

TEST_F(ForeignText, AScenarioAndAListStayText) {
    folder.write("s.toml", R"(format = 1
        description = "\u001B]0;title\u0007"
        run.until = 100
        expect.screen = "\u001B[2J\"")");
    const Scratch::Outcome run = c128sim("run s.toml --json r.json");
    EXPECT_THAT(run.output, testing::AllOf(IsPlainText(), HasSubstr(R"(\x1B]0;title\x07)"), HasSubstr(R"(\x1B[2J)")));
    EXPECT_THAT(nlohmann::json::parse(folder.read("r.json"))["checks"].dump(), HasSubstr("[2J"));

    folder.write("list.txt", "./,\x1B[2J\xFF]]>&\".prg,interactive,0\n");
    EXPECT_THAT(c128sim("suite list.txt --root . --junit r.xml").output,
                testing::AllOf(IsPlainText(), HasSubstr(R"(\x1B[2J\xFF)")));
    EXPECT_THAT(folder.run("xmllint --xpath 'string(//testcase/@name)' r.xml").output,
                HasSubstr(R"(\x1B[2J\xFF]]>&".prg)"));
}

TEST_F(ForeignText, AnErrorMessageStaysText) {
    folder.write("s.toml", "format = 1\n\"\\u001B[2J\" = 1");
    folder.write("a.lbl", "\x1B[2J\n");
    folder.write("a.vcd", "$timescale \x1B[2J $end");
    for (const char* command :
         {"run s.toml", "validate s.toml", "run --labels a.lbl", "decode a.vcd", "run '\x1B[2J.prg'"}) {
        const Scratch::Outcome run = c128sim(command);
        EXPECT_EQ(run.status, 2) << command;
        EXPECT_THAT(run.output, IsPlainText()) << command;
    }
}

}  // namespace
}  // namespace c128sim::test
