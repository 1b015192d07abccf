#include "tests/support/encodings.hpp"
#include "tests/support/terminal.hpp"
#include "tests/tb/trace/changes.hpp"
#include "tests/tb/validate/lab.hpp"

namespace c128sim::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(DesignText, ADesignFromWindowsValidates) {
    const Lab lab;
    lab.take("rtl/pla");
    std::filesystem::create_directory(lab / "Meine Grüße");
    lab.edit("design.toml", "pla8721.sv", "MY PLA.SV");
    const auto designs = as_windows_saves(lab.read("design.toml"));
    const auto sources = as_windows_saves(lab.read("pla8721.sv"));
    for (std::size_t form = 0; form < designs.size(); ++form) {
        lab.write("Meine Grüße/PLA.TOML", designs[form].second);
        lab.write("Meine Grüße/MY PLA.SV", sources[form].second);
        const Lab::Result result = lab.validate("--quick --only pins/random", "'Meine Grüße/PLA.TOML'");
        EXPECT_EQ(result.status, 0) << designs[form].first << "\n" << result.text;
    }
}

TEST(DesignText, NamesAndMessagesStayText) {
    const Lab lab;
    ASSERT_EQ(lab.c128sim("init cia1 .").status, 0);
    lab.edit("my_cia1.sv", "endmodule", R"(inner \a$end<&"[x] (rw);
        initial $display("\033[2J\377 ]]>");
        endmodule
        module inner(input kept); endmodule)");
    lab.write("design.toml", lab.read("design.toml") + R"([[waive]]
        difference = "pc_n"
        reason = "]]></testcase>\"")");

    const Lab::Result result = lab.validate("--only pins/ports --verbose --junit report.xml");
    ASSERT_EQ(result.status, 1) << result.text;
    EXPECT_THAT(result.text, AllOf(IsPlainText(), HasSubstr(R"(\x1B[2J\xFF ]]>)"), HasSubstr("</testcase>")));
    EXPECT_THAT(result.json.dump(), HasSubstr("</testcase>"));
    EXPECT_EQ(lab.run("xmllint --xpath 'count(//failure)' report.xml").output, "1\n");

    const std::string trace = "waves/my_cia1-pins-ports";
    const Changes changes = changes_in(lab.read(trace + ".vcd"));
    EXPECT_THAT(changes, testing::Contains(testing::Key("kept")));
    ASSERT_EQ(lab.run("vcd2fst " + trace + ".vcd t.fst").status, 0);
    EXPECT_EQ(changes_in(lab.run("fst2vcd t.fst").output).size(), changes.size());
    EXPECT_THAT(lab.read(trace + ".gtkw"), IsPlainText());

    lab.edit("design.toml", "]]></testcase>", R"(\u001B[2J)");
    EXPECT_THAT(lab.validate("").text, AllOf(IsPlainText(), HasSubstr("control characters are not allowed")));
}

}  // namespace
}  // namespace c128sim::test
