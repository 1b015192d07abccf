#pragma once

#include <string>
#include <utility>
#include <vector>

namespace c128sim::test {

/// ASCII text as Windows' editors save it, each form with a name.
inline std::vector<std::pair<std::string, std::string>> as_windows_saves(const std::string& text) {
    std::string crlf;
    for (const char letter : text) crlf += letter == '\n' ? std::string("\r\n") : std::string(1, letter);
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char letter : crlf) {
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    return {{"CRLF", crlf}, {"byte-order mark", "\xEF\xBB\xBF" + crlf}, {"UTF-16LE", little}, {"UTF-16BE", big}};
}

}  // namespace c128sim::test
