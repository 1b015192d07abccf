#include "tests/readers/table/readers.hpp"

#include <fstream>
#include <sstream>

#include "models/media/cartridge/cartridge_image.hpp"
#include "models/media/disk/disk_image.hpp"
#include "models/media/disk/g64.hpp"
#include "models/media/program.hpp"
#include "models/media/tape/blocks.hpp"
#include "tb/decode/decode.hpp"
#include "tb/scenario/scenario.hpp"
#include "tb/sockets/design.hpp"
#include "tb/suite/test_list.hpp"
#include "tb/tracing/label_file.hpp"

namespace c128sim::test {
namespace {

using namespace std::string_literals;
using Path = std::filesystem::path;

std::function<Bytes()> text(std::string content) {
    return [content = std::move(content)] { return Bytes(content.begin(), content.end()); };
}

std::function<Bytes()> disk_of(DiskFormat format) {
    return [format] {
        DiskImage disk(format);
        for (int file = 1; file <= 10; ++file)
            disk.add_file("FILE" + std::to_string(file), Bytes(std::size_t{150} * file, 0x42));
        return disk.medium().file_content();
    };
}

void use_disk(const Path& path) {
    const auto disk = open_disk(path);
    std::ignore = disk->raw_directory();
    const Directory directory = disk->directory();
    for (const DirEntry& file : directory.files) std::ignore = disk->read(file);
    disk->write("NEW", FileType::Seq, Bytes(600));
    if (!directory.files.empty()) disk->scratch(directory.files.front());
    disk->validate();
}

Bytes tape_sample() {
    Tape tape;
    write_block(tape, Bytes{1, 2, 3, 4}, 40);
    return tape.image();
}

void use_capture(const Path& path) {
    std::ostringstream listing;
    decode::list_transactions({.capture = path, .each_byte = true}, listing);
}

std::string capture_sample() {
    std::string vcd =
        "$timescale 1us $end\n$scope module bus $end\n$var wire 1 a ATN $end\n$var wire 1 c CLK $end\n"
        "$var wire 1 d DATA $end\n$var wire 1 s SRQ $end\n$upscope $end\n$enddefinitions $end\n"
        "#0 1a 1c 1d 1s\n#10 0a 0c\n#20 0d\n#1000 1c\n#1050 1d\n";
    for (int place = 0; place < 8; ++place) {
        const int start = 1100 + 100 * place;
        vcd += "#" + std::to_string(start) + " 0c\n#" + std::to_string(start + 10) +
               (place == 3 || place == 5 ? " 1d\n#" : " 0d\n#") + std::to_string(start + 50) + " 1c\n";
    }
    return vcd + "#1900 0c 1d\n#1950 0d\n#2000 1a\n";
}

}  // namespace

const std::vector<Reader>& readers() {
    static const std::vector<Reader> all{
        {"program", "a.p00", text("C64File\0NAME"s + std::string(14, '\0') + "\x01\x1C\xEA\x60"),
         [](const Path& path) { read_program(path); }},
        {"d64", "a.d64", disk_of(DiskFormat::D64), use_disk},
        {"d71", "a.d71", disk_of(DiskFormat::D71), use_disk},
        {"d81", "a.d81", disk_of(DiskFormat::D81), use_disk},
        {"g64", "a.g64", [] { return G64(DiskImage(DiskFormat::D64).medium()).file_content(); }, use_disk},
        {"tap", "a.tap", tape_sample, [](const Path& path) { read_blocks(*Tape::open(path, false)); }},
        {"crt", "a.crt",
         text("C64 CARTRIDGE   \0\0\0\x40\x01\0\0\0\0\x01"s + std::string(38, '\0') +
              "CHIP\0\0\x20\x10\0\0\0\0\x80\0\x20\0"s + std::string(0x2000, '\0')),
         [](const Path& path) { read_cartridge(path); }},
        {"vcd", "a.vcd", text(capture_sample()), use_capture},
        {"labels", "a.lbl", text("al C:1C0D .start\nloop = $1C10\n\v= 1\n"),
         [](const Path& path) { tracing::read_labels(path); }},
        {"list", "a.txt", text("# tests\n../a/,b.prg,exitcode,1000,vicii-pal,mountd64:c.d64\n"),
         [](const Path& path) { suite::read_test_list(path, "."); }},
        {"scenario", "a.toml",
         text("format = 1\n[run]\nuntil = \"prompt\"\n[[event]]\nat = \"1ms\"\npress = \"RESTORE\"\nfor = "
              "\"2ms\"\n[expect]\nscreen = \"READY.\"\n"),
         [](const Path& path) {
             scenario::read_scenario(path, {"run", "trace"});
         }},
        {"design", "design.toml",
         text("format = 1\nsocket = \"pla\"\ntop = \"pla\"\nsources = [\"design.toml\"]\n[delay]\nmin_ns = 10\nmax_ns "
              "= 15\n"),
         [](const Path& path) { read_design(path); }},
    };
    return all;
}

std::string try_reading(const Reader& reader, const Path& folder, std::span<const std::uint8_t> content) {
    std::ofstream(folder / reader.file_name, std::ios::binary)
        .write(reinterpret_cast<const char*>(content.data()), static_cast<std::streamsize>(content.size()));
    try {
        reader.read(folder / reader.file_name);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

}  // namespace c128sim::test
