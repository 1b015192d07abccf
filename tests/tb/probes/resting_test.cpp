// A trace skips the registers of a chip that says it has not been active. None may change meanwhile.

#include <gmock/gmock.h>

#include <map>
#include <random>

#include "models/nets/probe.hpp"
#include "tb/machine/bench.hpp"

namespace c128sim::test {
namespace {

class Auditor final : public Observer {
public:
    void add_below(const sc_core::sc_object& parent) {
        for (const sc_core::sc_object* object : parent.get_child_objects()) {
            const auto* chip = dynamic_cast<const Probed*>(object);
            if (chip == nullptr) continue;
            for (const Probe& probe : chip->probes()) {
                if (probe.moves_with != nullptr) entries_.push_back({object->basename(), probe});
            }
        }
    }

    void on_change(Time when) override {
        for (auto& [chip, probe, activity, value] : entries_) {
            const std::uint64_t present = probe.moves_with->activity();
            const bool rested = std::exchange(activity, present) == present;
            if (std::exchange(value, probe.read()) == value) continue;
            ++changes[chip];
            if (rested) missed.emplace(chip + "." + probe.name, when / 1ns);
        }
    }

    std::map<std::string, int> changes;
    std::map<std::string, Time::rep> missed;

private:
    struct Entry {
        std::string chip;
        Probe probe;
        std::uint64_t activity = ~std::uint64_t{0};
        Bits value = 0;
    };

    std::vector<Entry> entries_;
};

/// Reads and writes the chips' registers at random, with pauses in which they can fall asleep.
Program random_accesses() {
    struct Chip {
        std::uint8_t page;
        std::uint8_t first;
        std::uint8_t registers;
    };
    // Of the MMU only the preconfigurations. CIA 2's interrupts are not maskable, so its ICR is left alone.
    constexpr std::array<Chip, 8> kChips{{{0xD0, 0, 0x2F},
                                          {0xD0, 0x16, 3},
                                          {0xD4, 0, 0x1D},
                                          {0xD5, 1, 4},
                                          {0xD6, 0, 2},
                                          {0xDC, 0, 16},
                                          {0xDD, 0, 13},
                                          {0xDD, 14, 2}}};
    std::mt19937 random(8502);
    const auto below = [&](unsigned limit) { return static_cast<std::uint8_t>(random() % limit); };
    Program program{0x2000, {0x78}};  // SEI
    for (int count = 0; count < 800; ++count) {
        const Chip& chip = kChips[below(kChips.size())];
        const std::uint8_t store_or_load = below(4) != 0 ? 0x8D : 0xAD;
        // LDA #, the access, LDX #, DEX, BNE
        program.bytes.insert(
            program.bytes.end(),
            {0xA9, below(256), store_or_load, static_cast<std::uint8_t>(chip.first + below(chip.registers)), chip.page,
             0xA2, static_cast<std::uint8_t>(1 + below(12)), 0xCA, 0xD0, 0xFD});
    }
    program.bytes.insert(program.bytes.end(), {0x8D, 0xFF, 0xD7});
    return program;
}

TEST(RestingChips, KeepTheirRegisters) {
    Machine machine({});
    Auditor auditor;
    auditor.add_below(machine.board());
    Bench bench("registers", machine);
    const Report& report = bench.perform([&] {
        machine.nets().phi_2mhz.add_observer(auditor);
        bench.wait(5ms);  // The Z80's turn.
        machine.nets().phi_2mhz.remove_observer(auditor);
        bench.await_prompt();
        bench.start(random_accesses());
        machine.nets().phi_2mhz.add_observer(auditor);
        bench.await_result(2s);
    });

    EXPECT_EQ(report.outcome(), Outcome::Passed) << to_text(report);
    EXPECT_THAT(auditor.missed, testing::IsEmpty());
    for (const char* chip : {"u1_cia1", "u4_cia2", "u5_sid", "u6_cpu", "u7_mmu", "u10_z80", "u21_vic", "u22_vdc"}) {
        EXPECT_GT(auditor.changes[chip], 10) << chip;
    }
}

}  // namespace
}  // namespace c128sim::test
