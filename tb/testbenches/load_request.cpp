#include "tb/testbenches/load_request.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/media/disk/disk_image.hpp"
#include "models/media/text.hpp"
#include "tb/testbenches/expectations.hpp"

namespace c128sim {

namespace testbench_programs {
std::span<const std::uint8_t> load_file();
}

namespace {

// As in load_file.s.
constexpr std::uint16_t kRequestSpeed = 0x1300;
constexpr std::uint16_t kRequestChannel = 0x1301;
constexpr std::uint16_t kRequestAddress = 0x1302;
constexpr std::uint16_t kRequestLength = 0x1304;
constexpr std::uint16_t kAnswerError = 0x1305;
constexpr std::uint16_t kAnswerStatus = 0x1306;
constexpr std::uint16_t kAnswerEnd = 0x1307;
constexpr std::uint16_t kRequestName = 0x1310;

constexpr std::uint16_t kLoadEntry = 0xFFD5;
/// Of bank 1, between common RAM and the MMU.
constexpr std::uint16_t kFirstFree = 0x0400;
constexpr std::uint16_t kPastFree = 0xFF00;
constexpr std::uint8_t kEndOfFile = 0x40;
constexpr std::uint8_t kPastTheEnd = 0x5A;

std::string title_of(const Disk& disk) { return disk.path().empty() ? "the sample disk" : disk.path().string(); }

DirEntry choose_file(const Disk& disk, const std::string& wanted) {
    const Directory directory = disk.directory();
    std::vector<std::string> names;
    for (const DirEntry& file : directory.files) {
        if (file.type != FileType::Prg || !file.closed) continue;
        if (wanted.empty() || file.name == wanted || file.name == upper_case(wanted)) return file;
        names.push_back(file.name);
    }
    throw InputError(title_of(disk),
                     wanted.empty() ? "it has no program to load" : unknown_word("program", wanted, names));
}

}  // namespace

void insert_sample_disk(MachineOptions& options) {
    if (options.disk) return;
    constexpr std::size_t kSize = 600;
    Bytes file{0x00, 0x40};
    for (int line = 1; file.size() < kSize; ++line) {
        const std::string text = fmt::format("HELLO FROM LINE {} OF THE SAMPLE DISK. ", line);
        file.insert(file.end(), text.begin(), text.end());
    }
    file.resize(kSize);
    std::copy_n("\x00\xFF\x55\xAA\x80\x01", 6, file.end() - 6);  // Text alone would never set bit 7.
    auto disk = std::make_shared<DiskImage>(DiskFormat::D64, "SAMPLE");
    disk->add_file("HELLO", file);
    options.disk = disk;
}

LoadRequest::LoadRequest(Bench& bench, const TestbenchOptions& options)
    : bench_(bench), two_megahertz_(options.two_megahertz) {
    const Disk& disk = *bench.machine().options().disk;
    const DirEntry file = choose_file(disk, options.file);
    name_ = file.name;
    FileContent content = disk.read(file);
    content_ = std::move(content.data);
    if (!content.status.ok()) {
        bench.remark(
            fmt::format("{}: \"{}\" cannot be read to its end: {}", title_of(disk), name_, content.status.text()));
    }
    if (content_.size() < 3 || content_.size() - 2 >= kPastFree - kFirstFree) {
        throw InputError(disk.path(), fmt::format("\"{}\" has {} readable bytes; the testbench loads 3 to {}", name_,
                                                  content_.size(), kPastFree - kFirstFree + 1));
    }
    address_ = static_cast<std::uint16_t>(content_[0] | content_[1] << 8);
    relocated_ = address_ < kFirstFree || address_ + content_.size() - 2 >= kPastFree;
    if (relocated_) address_ = kFirstFree;
}

void LoadRequest::start() {
    const std::span<std::uint8_t> ram = bench_.machine().ram();
    ram[kRequestSpeed] = two_megahertz_ ? 1 : 0;
    ram[kRequestChannel] = relocated_ ? 0 : 1;
    ram[kRequestAddress] = static_cast<std::uint8_t>(address_);
    ram[kRequestAddress + 1] = static_cast<std::uint8_t>(address_ >> 8);
    ram[kRequestLength] = static_cast<std::uint8_t>(name_.size());
    std::copy(name_.begin(), name_.end(), ram.begin() + kRequestName);
    // No byte may be right by chance.
    *std::transform(content_.begin() + 2, content_.end(), bench_.machine().ram(1).begin() + address_,
                    std::bit_not<std::uint8_t>()) = kPastTheEnd;

    bench_.start(testbench_programs::load_file());
    const Call call = await_call(bench_, "LOAD", kLoadEntry, 2s);
    bench_.note(call.time, fmt::format("LOAD \"{}\",8 at {} MHz", name_, two_megahertz_ ? 2 : 1));
}

void LoadRequest::await_end() {
    // Enough for slow serial from a real drive that has to spin up and seek.
    bench_.await_result(4s + static_cast<Time::rep>(content_.size()) * 4ms);
    bench_.note(now(), "LOAD has returned");
}

void LoadRequest::check() {
    const Machine& machine = bench_.machine();
    const std::span<const std::uint8_t> payload = std::span(content_).subspan(2);
    const auto end = static_cast<unsigned>(address_ + payload.size());
    const std::uint8_t error = machine.ram()[kAnswerError];
    const std::uint8_t status = machine.ram()[kAnswerStatus];
    if (!bench_.check(error == 0 && (status & ~kEndOfFile) == 0, "LOAD reports no error",
                      fmt::format("Kernal error {}, status ${:02X}", error, status)))
        return;
    expect_value(bench_, fmt::format("LOAD returns the end address ${:04X}", end), machine.word(kAnswerEnd), end);
    expect_bytes(bench_, fmt::format("the {} bytes are in bank 1 at ${:04X}", payload.size(), address_),
                 machine.ram(1).subspan(address_, payload.size()), payload, address_);
    expect_value(bench_, "the byte after them is untouched", machine.ram(1)[end], kPastTheEnd);
}

}  // namespace c128sim
