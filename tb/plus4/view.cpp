#include "tb/plus4/view.hpp"

#include <fmt/core.h>

#include "models/firmware/plus4/firmware.hpp"
#include "models/media/text.hpp"
#include "tb/tracing/instruction_track.hpp"

namespace c128sim::plus4 {
namespace {

using firmware::Label;
using trace::Colour;

/// An access lasts one cycle, which is too narrow for its words.
constexpr Time kRegisterLinger = 4us;

/// From lists of nets, with spaces between them.
std::vector<trace::Row> rows_of(std::initializer_list<std::pair<std::string_view, Colour>> lists) {
    std::vector<trace::Row> rows;
    for (const auto& [names, colour] : lists) {
        for (const std::string& name : split(names, ' ')) rows.push_back({"plus4." + name, colour});
    }
    return rows;
}

const std::vector<Label>& register_labels() {
    static const std::vector<Label> all{
        {0xFDD0, "BANK_LATCH"},    {0xFF00, "TED_TIMER1_LO"}, {0xFF01, "TED_TIMER1_HI"},  {0xFF02, "TED_TIMER2_LO"},
        {0xFF03, "TED_TIMER2_HI"}, {0xFF04, "TED_TIMER3_LO"}, {0xFF05, "TED_TIMER3_HI"},  {0xFF06, "TED_CONTROL1"},
        {0xFF09, "TED_IRQ_FLAGS"}, {0xFF0A, "TED_IRQ_MASK"},  {0xFF0B, "TED_COMPARE"},    {0xFF13, "TED_CLOCKING"},
        {0xFF1C, "TED_RASTER_HI"}, {0xFF1D, "TED_RASTER_LO"}, {0xFF3E, "TED_SELECT_ROM"}, {0xFF3F, "TED_SELECT_RAM"}};
    return all;
}

/// Of the stock Kernal only the entries are known, and an empty name ends each.
std::vector<Label> kernal_labels(bool stock) {
    std::vector<Label> labels;
    for (const Label& entry : {Label{kIrqEntry, "IRQ_ENTRY"}, Label{kIrqExit, "IRQ_EXIT"},
                               Label{kLongFetch, "LONG_FETCH"}, Label{kLongJump, "LONG_JUMP"}}) {
        labels.push_back(entry);
        labels.push_back({static_cast<std::uint16_t>(entry.address + 1), ""});
    }
    if (stock) return labels;
    for (Label& label : firmware::plus4_labels()) labels.push_back(std::move(label));
    return labels;
}

/// Moments and the disassembler need the target only to tell the Kernal's labels from a program's.
BusCycle as_bus_cycle(const Access& access) {
    return {.time = access.time,
            .address = access.address,
            .data = access.data,
            .write = access.write,
            .opcode_fetch = access.opcode_fetch,
            .target = access.selects == select_of(Plus4Rom::Kernal) ? Target::Kernal : Target::Nothing};
}

/// TED has no select, since it decodes for itself.
bool is_for_ted(const Access& access) {
    const bool switches = access.write && (access.address == ted::kSelectRom || access.address == ted::kSelectRam);
    return access.selects == 0 && (switches || ted::is_register(access.address));
}

std::string register_text(const Access& access) {
    if (access.selects == kBankLatch) return fmt::format("BANK_LATCH <- ${:02X}", access.address & 0x0F);
    std::string name = fmt::format("TED ${:04X}", access.address);
    for (const auto& [address, known] : register_labels()) {
        if (address == access.address) name = known;
    }
    return fmt::format("{} {} ${:02X}", name, access.write ? "<-" : "=", access.data);
}

class BankingTracks final : public tracing::Tracks {
public:
    BankingTracks(trace::Tracer& tracer, Machine& machine, const tracing::CodeNames& names)
        : tracer_(tracer),
          board_(machine.board),
          names_(names),
          bank_{tracer.add_text(track_name("rom_bank"))},
          routine_{tracer.add_text(track_name("routine"))},
          instruction_(tracer, track_name("instruction"), &names),
          chip_{tracer.add_text(track_name("answered_by"))},
          data_(tracer.add_value(8, track_name("bus_byte"))),
          register_{tracer.add_text(track_name("io_register"))},
          listening_(machine.bus.listen([this](const Access& access) { add(access); })) {}

    void finish() override { instruction_.finish(); }

private:
    struct TextTrack {
        trace::Track track;
        std::string shown = {};
    };

    static trace::SignalName track_name(const std::string& name) {
        return tracing::signal_name("decoded." + name, false, signal_groups());
    }

    void add(const Access& access) {
        const Time start = std::exchange(last_access_, access.time);
        if (instruction_.wanted()) instruction_.add(as_bus_cycle(access), start);
        if (access.opcode_fetch) fetch_ = access;
        if (!tracer_.recording()) return;
        show(bank_, start, bank_text());
        show(routine_, start, routine_text());
        show(chip_, start, is_for_ted(access) ? "TED" : name_of(access.selects));
        tracer_.set(data_, start, access.data);
        if (is_for_ted(access) || access.selects == kBankLatch) {
            show(register_, start, register_text(access));
            register_blank_at_ = access.time + kRegisterLinger;
        } else if (start > register_blank_at_) {
            show(register_, start, "");
        }
    }

    [[nodiscard]] std::string bank_text() const {
        const Bits bank = board_.nets.bank.level();
        if (!board_.ted.core().rom_selected()) return "RAM";
        return fmt::format("${:02X}: {}, {}", bank, name_of(select_of(low_rom(bank))),
                           name_of(select_of(high_rom(bank))));
    }

    /// BASIC and the function ROMs share their addresses with the cartridges, and not their labels.
    [[nodiscard]] std::string routine_text() const {
        constexpr Selects kUnlabelled = select_of(Plus4Rom::Basic) | select_of(Plus4Rom::FunctionLow);
        const std::string_view name =
            names_.routine_at({tracing::space_of(as_bus_cycle(fetch_).target), fetch_.address});
        return name.empty() || (fetch_.selects & kUnlabelled) != 0 ? name_of(fetch_.selects) : std::string(name);
    }

    void show(TextTrack& track, Time when, const std::string& text) {
        if (track.track && std::exchange(track.shown, text) != text) tracer_.set_text(track.track, when, text);
    }

    trace::Tracer& tracer_;
    const Plus4Board& board_;
    const tracing::CodeNames& names_;
    TextTrack bank_;
    TextTrack routine_;
    tracing::InstructionTrack instruction_;
    TextTrack chip_;
    trace::Track data_;
    TextTrack register_;
    Access fetch_;
    Time last_access_{};
    Time register_blank_at_{};
    std::shared_ptr<void> listening_;
};

}  // namespace

const std::vector<tracing::Group>& signal_groups() {
    constexpr Colour kWire = Colour::Normal;
    constexpr Colour kBus = Colour::Yellow;
    constexpr Colour kSelect = Colour::Orange;
    static const std::vector<trace::Row> code{{"decoded.rom_bank", Colour::Violet}, {"decoded.routine", Colour::Violet},
                                              {"decoded.instruction", kBus},        {"decoded.answered_by", kSelect},
                                              {"decoded.bus_byte", kSelect},        {"decoded.io_register", kSelect}};
    static const std::vector<tracing::Group> all{
        {"code", "the text tracks", {"What is going on", code}},
        {"cpu",
         "the processor's bus, interrupt and reset",
         {"Processor bus", rows_of({{"PHI0", kWire}, {"A D", kBus}, {"RW IRQ_n RESET_n", kWire}})}},
        {"banking",
         "the latch, the Kernal's page and TED's two ROM selects",
         {"Banking", rows_of({{"ADDR_CLK", kWire}, {"BANK", kBus}, {"KERN CS0_n CS1_n", kWire}})}},
        {"selects",
         "the chip selects of the eight ROMs",
         {"ROM selects", rows_of({{"BASIC_n *_LO_n KERNAL_n *_HI_n", kSelect}})}},
        {"dram",
         "the DRAM's multiplexed address and strobes",
         {"DRAM", rows_of({{"CAS_n", kSelect}, {"RAS_n MUX", kWire}, {"MA", kBus}})}},
        {"pla",
         "the PLA's outputs",
         {"PLA", rows_of({{"ARM PHI2 KERN ADDR_CLK", kWire}, {"ACIA_n USER_n SCS_n KEYPORT_n", kSelect}})}},
        {"ted",
         "TED's bus control and registers",
         {"TED", rows_of({{"PHI0 AEC BA CS0_n CS1_n", kWire}, {"u1_ted.*", Colour::Violet}})}},
        {"crystals", "the crystal, which makes a trace large", {"Crystal", rows_of({{"CRYSTAL", kWire}})}},
        {"registers", "the registers inside every chip", {}},
        {"nets", "every net, with the crystal", {}},
        {"board", "every net but the crystal, and every text track", {}},
        {"all", "every net, register and text track", {}},
    };
    return all;
}

tracing::BoardView view_of(Bench& bench) {
    Machine& machine = bench.machine();
    return {
        .run = bench,
        .cpu_clock = machine.board.nets.phi0,
        .address_bus = machine.board.nets.a,
        .cpu = &machine.board.cpu.core(),
        .groups = signal_groups(),
        .default_signals = kDefaultSignals,
        .listen =
            [&machine](const tracing::BoardView::Listener& listener) {
                return machine.bus.listen([listener](const Access& access) { listener(as_bus_cycle(access)); });
            },
        .at_prompt = {},
        .code_names =
            [&machine](auto label_files) {
                return tracing::CodeNames(
                    {kernal_labels(machine.roms.stock_kernal), cartridge_labels(), register_labels()}, label_files);
            },
        .make_tracks =
            [&machine](trace::Tracer& tracer, const tracing::CodeNames& names) {
                return std::make_unique<BankingTracks>(tracer, machine, names);
            },
    };
}

}  // namespace c128sim::plus4
