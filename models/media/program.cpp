#include "models/media/program.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace c128sim {
namespace {

constexpr std::string_view kP00Signature{"C64File\0", 8};
constexpr std::size_t kP00HeaderSize = 26;
constexpr std::size_t kAddressSpace = 0x10000;

}  // namespace

Program parse_program(std::span<const std::uint8_t> image, const std::filesystem::path& source) {
    if (image.size() >= kP00Signature.size() && std::equal(kP00Signature.begin(), kP00Signature.end(), image.begin())) {
        if (image.size() < kP00HeaderSize) throw InputError(source, "truncated: it ends inside its P00 header");
        image = image.subspan(kP00HeaderSize);
    }
    if (image.size() < 3) throw InputError(source, "too short for a program: it needs a load address and a byte");
    Program program{static_cast<std::uint16_t>(image[0] | image[1] << 8), Bytes(image.begin() + 2, image.end())};
    if (program.load_address + program.bytes.size() > kAddressSpace) {
        throw InputError(source, fmt::format("{} bytes loaded at ${:04X} would run past $FFFF", program.bytes.size(),
                                             program.load_address));
    }
    return program;
}

Program read_program(const std::filesystem::path& path) {
    return parse_program(read_file(path, kP00HeaderSize + 2 + kAddressSpace), path);
}

}  // namespace c128sim
