// The board with Commodore's DOS, and the drive model measured against it. Set C128SIM_ROMS to a folder of ROMs.

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "models/boards/drive1571/drive1571.hpp"
#include "models/devices/drive_model/drive_model.hpp"
#include "models/media/disk/sector_dump.hpp"
#include "models/media/roms/rom_set.hpp"
#include "tests/models/devices/serial_host/serial_host.hpp"

namespace c128sim {
namespace {

using namespace std::string_literals;
using test::SerialHost;

std::string pattern(std::size_t size) {
    std::string bytes;
    for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(i * 7 + i / 256);
    return bytes;
}

std::shared_ptr<DiskImage> stocked_disk(DiskFormat format) {
    auto disk = std::make_shared<DiskImage>(format, "STOCK", "AX");
    const auto add = [&](const char* name, std::size_t size, FileType type) {
        const std::string bytes = pattern(size);
        disk->add_file(name, Bytes(bytes.begin(), bytes.end()), type);
    };
    add("SHORT", 20, FileType::Prg);
    add("EVEN", 508, FileType::Prg);
    add("LONG", 600, FileType::Prg);
    add("TEXT", 30, FileType::Seq);
    add("BAD", 600, FileType::Prg);
    dynamic_cast<SectorDump&>(disk->medium()).set_error(disk->blocks_of(*disk->find("BAD"))[1], DosCode::DataChecksum);
    return disk;
}

/// A real drive and the model, each with its own host and its own copy of the disk.
class StockDos : public testing::Test {
protected:
    using Conversation = std::function<std::string(SerialHost&)>;

    void SetUp() override {
        if (std::getenv("C128SIM_ROMS") == nullptr) GTEST_SKIP() << "C128SIM_ROMS is not set";
    }

    void power_on(bool as_1571, bool fast_host, std::optional<DiskFormat> format = DiskFormat::D64) {
        if (format) real_disk = stocked_disk(*format);
        if (format) model_disk = stocked_disk(*format);
        const RomSet roms(std::getenv("C128SIM_ROMS"));
        const Bytes& dos = roms.require(as_1571 ? RomRole::Dos1571 : RomRole::Dos1541).content;
        const DriveOptions options{.fast_serial = as_1571};
        real_host.plug(real.emplace("real", options, dos, real_disk));
        model_host.plug(model.emplace("model", options, model_disk));
        real_host.fast = model_host.fast = fast_host;
        real_host.patience = 100s;
        run_for(1500ms);
    }

    /// Returns what both said.
    std::string both(const Conversation& conversation) {
        std::string expected = conversation(real_host);
        EXPECT_EQ(conversation(model_host), expected);
        return expected;
    }
    std::string command(const std::string& text) {
        SCOPED_TRACE(text);
        return both([&](SerialHost& host) { return host.command(text); });
    }
    std::string load(const std::string& name, int channel = 0) {
        SCOPED_TRACE(name);
        std::string bytes = both([&](SerialHost& host) { return host.load(name, channel); });
        both(&SerialHost::status);
        return bytes;
    }
    std::string save(const std::string& name, const std::string& bytes, int channel = 1) {
        SCOPED_TRACE(name);
        return both([&](SerialHost& host) {
            host.save(name, bytes, channel);
            return host.status();
        });
    }
    std::string burst_load(const std::string& name) {
        SCOPED_TRACE(name);
        std::string bytes = both([&](SerialHost& host) { return host.burst_load(name); });
        both(&SerialHost::status);
        return bytes;
    }

    void exchange_files() {
        EXPECT_EQ(load("LONG"), pattern(600));
        EXPECT_EQ(save("NEW", pattern(300)), "00, OK,00,00");
        EXPECT_EQ(load("NEW"), pattern(300));
        EXPECT_EQ(load("$").size(), 8 * 32U);
        const std::string saved = pattern(300);
        EXPECT_EQ(real_disk->read(real_disk->find("NEW").value()).data, Bytes(saved.begin(), saved.end()));
    }

    /// Prints the table of docs/drives.md.
    void compare_timing() {
        for (int round = 0; round < 20; ++round) command("U0");
        const auto median = [](std::vector<Time> times) {
            std::ranges::sort(times);
            return times.empty() ? 0.0 : std::chrono::duration<double, std::micro>(times[times.size() / 2]).count();
        };
        for (const auto& [what, times] : real_host.timings) {
            const double expected = median(times);
            const double seen = median(model_host.timings[what]);
            fmt::print("| {} | {:.1f} | {:.1f} | {:+.0f}% |\n", what, expected, seen, (seen / expected - 1) * 100);
            if (std::abs(seen - expected) > expected / 10) ADD_FAILURE() << what << " is off by more than 10%";
        }
        EXPECT_EQ(model_host.timings.size(), real_host.timings.size());
    }

    SerialHost real_host{"real_host"};
    SerialHost model_host{"model_host"};
    std::shared_ptr<DiskImage> real_disk;
    std::shared_ptr<DiskImage> model_disk;
    std::optional<Drive1571> real;
    std::optional<DriveModel> model;
};

TEST_F(StockDos, The1541AgreesWithASlowModel) {
    power_on(false, true);
    EXPECT_EQ(both(&SerialHost::status), "73,CBM DOS V2.6 1541,00,00");
    exchange_files();
    EXPECT_FALSE(real_host.went_fast);
}

TEST_F(StockDos, TimingWithASlowHost) {
    power_on(true, false);
    EXPECT_EQ(both(&SerialHost::status), "73,CBM DOS V3.0 1571,00,00");
    exchange_files();
    compare_timing();
}

TEST_F(StockDos, TimingWithAFastHost) {
    power_on(true, true, DiskFormat::D71);
    exchange_files();
    for (const char* name : {"SHORT", "EVEN", "LONG", "MISSING", "TEXT", "BAD"}) burst_load(name);
    compare_timing();
}

TEST_F(StockDos, TimingWithASlowHostAt2Mhz) {
    power_on(true, false);
    command("U0>M1");
    real_host.timings.clear();
    model_host.timings.clear();
    exchange_files();
    compare_timing();
}

TEST_F(StockDos, ErrorsAgree) {
    power_on(true, true);
    for (const char* name :
         {"MISSING", "TEXT", "TEXT,S", "SH?RT", "*", "EV*", "0:SHORT", "1:SHORT", "$:S*,T*", "$0:*=S", "$L*", "$0"}) {
        load(name);
    }
    for (const char* name : {"TEXT", "SHORT", "SHORT,S", "TEXT,S,R", "$"}) load(name, 2);
    for (const char* name : {"SHORT", "@0:SHORT", "A*", "@0:TEXT"}) save(name, "ABC");
    for (const char* name : {"NOTES,S,W", "NOTES,A", "MISSING,A", "USER,U,W"}) save(name, "ABC", 2);
    EXPECT_EQ(load("NOTES", 2), "ABCABC");
    for (const char* text : {"X",
                             "S",
                             "S0:MISSING",
                             "R0:SHORT=LONG",
                             "R0:A=MISSING",
                             "R0:A",
                             "R0:A=SHORT",
                             "R0:B*=A",
                             "C0:B=TEXT,NOTES",
                             "S0:A,U*",
                             "I",
                             "UI",
                             "U1:5 0 18 0",
                             "B-A:0 18 0",
                             "B-A:0 1 0",
                             "B-F:0 1 0",
                             "B-A:0 36 0",
                             "B-X",
                             "S0:A123456789,B123456789,C123456789,D12345",
                             "S0:A123456789,B123456789,C123456789,D123456789"}) {
        command(text);
    }
    load("B", 2);
    // The real DOS counts a block too many when it appends.
    command("S0:NOTES");
    load("$");
    EXPECT_EQ(command("V"), "23,READ ERROR,17,15");
}

TEST_F(StockDos, AReadErrorAgrees) {
    power_on(true, true);
    real_host.patience = 5s;
    const std::string outcome = both([](SerialHost& host) {
        host.open(0, "BAD");
        const std::size_t size = host.read(0).size();
        const bool eoi = host.eoi;
        return fmt::format("{} bytes, EOI {}, {}", size, eoi, host.status());
    });
    EXPECT_EQ(outcome, "253 bytes, EOI false, 23,READ ERROR,17,15");
}

TEST_F(StockDos, BlockCommandsAgree) {
    power_on(true, true, DiskFormat::D71);
    const auto read = [&] { return both([](SerialHost& host) { return host.read(5); }); };
    both([](SerialHost& host) { return host.open(5, "#"), host.status(); });
    command("U1:5 0 18 0");
    EXPECT_EQ(read().substr(0x90, 5), "STOCK");
    command("B-P:5 1");
    both([](SerialHost& host) { return host.write(5, "HELLO"), host.status(); });
    for (const char* text : {"B-W:5 0 52 3", "B-R:5 0 52 3"}) command(text);
    EXPECT_EQ(read(), "HELLO");
    for (const char* text : {"U2:5,0,54,1", "U1:5 0 18 19", "U1:5 0 71 0", "U1:5 0 0 0"}) command(text);
    EXPECT_EQ(real_disk->medium().file_content(), model_disk->medium().file_content());
}

TEST_F(StockDos, AnEmptyDriveAgrees) {
    power_on(true, true, std::nullopt);
    command("I");
    load("A");
    load("$");
    EXPECT_EQ(burst_load("A"), "\x02"s);
    save("A", "ABC");
}

TEST_F(StockDos, FormatsBothSides) {
    power_on(true, true, DiskFormat::D71);
    EXPECT_EQ(command("N0:FRESH,ZQ"), "00, OK,00,00");
    load("$");
    for (const BlockAddress at : {BlockAddress{18, 0}, {53, 0}, {70, 16}}) {
        Block seen{};
        Block expected{};
        EXPECT_TRUE(real_disk->read_block(at, expected).ok());
        model_disk->read_block(at, seen);
        EXPECT_EQ(seen, expected) << at.track;
    }
}

}  // namespace
}  // namespace c128sim
