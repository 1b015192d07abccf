#include "models/media/text.hpp"

#include <gtest/gtest.h>

namespace c128sim {
namespace {

TEST(Text, NumbersInEverySpelling) {
    for (const char* spelling : {"$D500", "0xd500", "0XD500", "54528", " 54_528 ", "%1101010100000000"}) {
        EXPECT_EQ(parse_number(spelling), 0xD500U) << spelling;
    }
    for (const char* wrong : {"", "$", "-1", "12x", "D500", "1.5", "99999999999999999999"}) {
        EXPECT_EQ(parse_number(wrong), std::nullopt) << wrong;
    }
}

TEST(Text, BlanksAreThoseThatAStreamSkips) {
    for (int code = 0; code < 128; ++code) {
        EXPECT_EQ(trimmed(std::string(1, static_cast<char>(code))).empty(), std::isspace(code) != 0) << code;
    }
}

TEST(Text, PrintableKeepsTextAndDefusesTheRest) {
    EXPECT_EQ(printable("Grüße €"), "Grüße €");
    EXPECT_EQ(printable("\x1B[2J\n"), R"(\x1B[2J\x0A)");
    EXPECT_EQ(printable("\xC2\x9B \xFF \xC3"), R"(\xC2\x9B \xFF \xC3)");
}

}  // namespace
}  // namespace c128sim
