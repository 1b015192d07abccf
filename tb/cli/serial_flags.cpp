#include "tb/cli/serial_flags.hpp"

#include "models/media/disk/disk.hpp"
#include "models/media/text.hpp"

namespace c128sim::cli {
namespace {

constexpr std::uint64_t kLowestDriveNumber = 8;
constexpr std::uint64_t kHighestDriveNumber = 30;
constexpr std::size_t kLargestDos = 0x8000;
constexpr std::size_t kLoadAddressSize = 2;

}  // namespace

void SerialFlags::add(Parser& parser, SerialOptions& options) {
    parser.section("Serial bus");
    parser.repeatable(
        "device", "N=IMAGE|DIR", "one more drive model, with this number and disk", [this](const std::string& value) {
            const std::size_t equals = value.find('=');
            const std::uint64_t number = parse_number(value.substr(0, equals)).value_or(0);
            if (equals == std::string::npos || number < kLowestDriveNumber || number > kHighestDriveNumber) {
                throw InputError("\"" + value + "\" is not a device number from 8 to 30 and a disk, as in 9=work.d64");
            }
            if (!other_disks_.emplace(number, value.substr(equals + 1)).second) {
                throw InputError("there are two devices number " + std::to_string(number));
            }
        });
    parser.option("dos", "FILE", "a ROM of your own for the 1571 or 1541", [&options](const std::string& file) {
        options.dos = read_file(file, kLargestDos + kLoadAddressSize);
        if (options.dos.size() % (kLargestDos / 2) == kLoadAddressSize) {
            options.dos.erase(options.dos.begin(), options.dos.begin() + kLoadAddressSize);
        }
        if (options.dos.size() != kLargestDos && options.dos.size() != kLargestDos / 2) {
            throw InputError(file, "a drive's ROM has 16384 or 32768 bytes, and may have a load address in front");
        }
    });
    parser.flag("no-disk", "leave drive 8 empty, even in a testbench", options.no_disk);
    for (const SerialFault& fault : serial_faults()) {
        parser.repeatable(fault.name, fault.value_name, fault.help,
                          [&options, fault](const std::string& value) { fault.apply(options, value); });
    }
}

void SerialFlags::open_disks(SerialOptions& options, bool writable) const {
    for (const auto& [device, path] : other_disks_) {
        options.other_drives[device] = open_disk(path, writable ? WriteBack::Allowed : WriteBack::Never);
    }
}

}  // namespace c128sim::cli
