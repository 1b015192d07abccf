#pragma once

#include <gmock/gmock.h>

#include <algorithm>

namespace c128sim::test {

MATCHER(IsPlainText, "has no control character but line ends, and no $FF") {  // NOLINT(readability-identifier-naming)
    return std::none_of(arg.begin(), arg.end(),
                        [](unsigned char byte) { return (byte < ' ' && byte != '\n') || byte == 0xFF; });
}

}  // namespace c128sim::test
