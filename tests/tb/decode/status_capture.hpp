#pragma once

// A request for a drive's status: on the wires, as a VCD, and as it should be listed.

#include <sstream>

#include "tb/decode/decode.hpp"
#include "tests/tb/serial/wave.hpp"

namespace c128sim::decode {

inline constexpr std::string_view kPlainVariables =
    "$scope module top $end\n$var wire 1 a ATN $end\n$var wire 1 c CLK $end\n$var wire 1 d DATA $end\n"
    "$var wire 1 s SRQ $end\n$upscope $end\n";

inline constexpr std::string_view kStatusListing = R"(          ms  from    what
       0.325  host    TALK 8
       1.705  host    SECOND 15 (channel 15)
       3.165  device  "00, OK" 0D  (7 bytes, EOI)
      13.340  host    UNTALK

3 commands, 7 data bytes, 0 timing violations
)";

inline test::Wave status_request() {
    test::Wave wave;
    wave.talk(serial::kSecond + 15, "00, OK\r");
    return wave;
}

/// The codes a, c, d and s are the lines, and v is all four inverted, ATN highest.
inline std::string vcd_body(const test::Wave& wave, Time start = Time{0}, Time unit = 1us, bool with_vector = false) {
    std::ostringstream text;
    for (const auto& [when, lines] : wave.samples) {
        text << '#' << (start + when) / unit << '\n';
        text << lines.atn << "a\n" << lines.clk << "c\n" << lines.data << "d\n" << lines.srq << "s\n";
        if (with_vector) text << 'b' << !lines.atn << !lines.clk << !lines.data << !lines.srq << " v\n";
    }
    text << '#' << (start + wave.end() + 1ms) / unit << '\n';
    return text.str();
}

inline std::string vcd_header(std::string_view variables = kPlainVariables, const std::string& timescale = "1 us") {
    return "$timescale " + timescale + " $end\n" + std::string(variables) + "$enddefinitions $end\n";
}

inline std::string listing(const Request& request) {
    std::ostringstream out;
    list_transactions(request, out);
    return out.str();
}

}  // namespace c128sim::decode
