#include "tb/tracing/groups.hpp"

#include <algorithm>

#include "models/media/text.hpp"

namespace c128sim::tracing {
namespace {

using trace::Colour;
using trace::Radix;
using trace::Row;

/// Rows for the nets of the main board, from their names with spaces between them.
std::vector<Row> nets(std::string_view names, Colour colour = Colour::Normal, Radix radix = Radix::Hex) {
    std::vector<Row> rows;
    for (const std::string& name : split(names, ' ')) rows.push_back({"c128." + name, colour, radix});
    return rows;
}

/// The same for the board of drive 8.
std::vector<Row> drive_nets(std::string_view names, Colour colour = Colour::Normal) {
    std::vector<Row> rows;
    for (const std::string& name : split(names, ' ')) rows.push_back({"drive8." + name, colour});
    return rows;
}

std::vector<Row> registers_of(const std::string& chip) { return {{"c128." + chip + ".*", Colour::Violet}}; }

template <typename... More>
std::vector<Row> rows(std::vector<Row> first, const More&... more) {
    (first.insert(first.end(), more.begin(), more.end()), ...);
    return first;
}

std::vector<Group> make_groups() {
    constexpr Colour kBus = Colour::Yellow;
    constexpr Colour kSelect = Colour::Orange;
    const std::vector<Row> code{{"decoded.kernal_call", Colour::Violet}, {"decoded.routine", Colour::Violet},
                                {"decoded.instruction", kBus},           {"decoded.bus_owner", Colour::Normal},
                                {"decoded.answered_by", kSelect},        {"decoded.bus_byte", kSelect},
                                {"decoded.io_register", kSelect}};
    const std::vector<Row> serial_text{
        {"decoded.serial_message", kBus}, {"decoded.serial_byte", kSelect}, {"decoded.serial_timing", Colour::Red}};
    const std::vector<Row> drive_code{{"decoded.drive_instruction", kBus}};
    const std::vector<Row> iec = nets("ATN CLK DATA SRQ");
    return {
        {"decoded", "every text track", {"What is going on", rows(code, serial_text, drive_code)}},
        {"code", "the text tracks of the processors and their bus", {"What is going on", code}},
        {"iec", "ATN, CLK, DATA and SRQ, and nothing else", {"Serial lines", iec}},
        {"serial",
         "those, their text tracks, and the C128's side of them",
         {"Serial bus",
          rows(serial_text, iec, nets("ATN_OUT CLK_OUT DATA_OUT FSDIR CIA1_CNT CIA1_SP", Colour::Violet))}},
        {"cpu",
         "the processors' bus, interrupts and reset",
         {"Processor bus", rows(nets("PHI_2MHZ"), nets("A D", kBus), nets("RW CPU_RDY IRQ_n NMI_n RESET_n"))}},
        {"selects",
         "the chip selects of the ROMs and the I/O chips",
         {"Chip selects",
          nets("ROM[1-4]_n FROM_n ROM[LH]_n CHAROM_n COLRAM_n VIC_n SID_n VDC_n CIA[12]_n IO[12]_n", kSelect)}},
        {"z80",
         "the Z80's pins and the hand-over",
         {"Z80", rows(nets("Z80_CLOCK"), nets("Z80EN_n BUSRQ_n BUSAK_n", kSelect), nets("ZD", kBus),
                      nets("Z80_M1_n Z80_IORQ_n Z80_RD_n Z80_WR_n"))}},
        {"mmu",
         "the MMU's outputs and registers",
         {"MMU", rows(nets("TA", kBus), nets("MS[0-3] CAS[01]_n Z80EN_n FSDIR GAME_n EXROM_n SENSE40"),
                      registers_of("u7_mmu"))}},
        {"pla",
         "the PLA's outputs, and the inputs that only it has",
         {"PLA",
          rows(nets("LORAM HIRAM CHAREN"), nets("ROM[1-4]_n FROM_n ROM[LH]_n CHAROM_n COLRAM_n CLRBNK VIC_n IOCS_n "
                                                "IOACC_n CASENB DWE_n GWE_n",
                                                kSelect))}},
        {"dram",
         "the DRAM's multiplexed address and strobes",
         {"DRAM", rows(nets("VMA", kBus), nets("RAS_n MUX CAS_n RAMCAS[01]_n DWE_n"))}},
        {"vic",
         "the VIC's clocks, buses and raster position",
         {"VIC", rows(nets("PHI_1MHZ"), nets("AEC BA"), nets("TA SA CD", kBus), nets("VIC_n", kSelect),
                      nets("u21_vic.raster_*", Colour::Violet, Radix::Decimal), registers_of("u21_vic"))}},
        {"vdc",
         "the 8563's RAM bus, video outputs and registers",
         {"8563", rows(nets("VDC_n", kSelect), nets("VDC_DA VDC_DD", kBus),
                       nets("VDC_?AS_n VDC_DRAM_RW VDC_CCLK VDC_?SYNC VDC_DISPEN VDC_RGBI"), registers_of("u22_vdc"))}},
        {"cia1", "CIA 1's pins and registers", {"CIA 1", rows(nets("CIA1_*"), registers_of("u1_cia1"))}},
        {"cia2", "CIA 2's pins and registers", {"CIA 2", rows(nets("CIA2_*"), registers_of("u4_cia2"))}},
        {"sid", "the SID's select, paddles and voices", {"SID", rows(nets("SID_n POT[XY]"), registers_of("u5_sid"))}},
        {"keyboard",
         "the matrix and RESTORE",
         {"Keyboard", nets("CIA1_PA CIA1_PB K RESTORE_n", Colour::Normal, Radix::Binary)}},
        {"tape", "the cassette port", {"Tape", nets("TAPE_* CIA1_FLAG_n")}},
        {"rs232", "the user port as a serial line", {"RS-232", nets("TXD RXD RTS CTS DTR DSR CIA2_FLAG_n NMI_n")}},
        {"interrupts", "the interrupt and reset lines", {"Interrupts", nets("IRQ_n NMI_n RESTORE_n RESET_n")}},
        {"dma", "the expansion port's bus request", {"DMA", nets("DMA_n BA AEC GAEC CPU_AEC IO2_n")}},
        {"drive",
         "the instructions, bus and serial port of a 1571 or 1541",
         {"Drive", rows(drive_code, drive_nets("phi0"), drive_nets("a d", kBus), drive_nets("rw irq_n"),
                        drive_nets("ram_n rom_n via?_n cia_n", kSelect),
                        drive_nets("atn_in atn_ack clk_in clk_out data_in data_out accl fast_out cnt sp"))}},
        {"disk",
         "its motors, head and bit stream",
         {"Disk",
          rows(drive_nets("motor led step side density mode soe read_data write_data sync_n byte_n"),
               drive_nets("yb", kBus), std::vector<Row>{{"drive8.mechanism.*", Colour::Violet, Radix::Decimal}})}},
        {"crystals",
         "the 8, 16 and 17 MHz clocks, which make a trace large",
         {"Crystals", rows(nets("COLOR_CLOCK DOT_CLOCK VDC_CLOCK"), drive_nets("osc"))}},
        // These have no section of their own.
        {"registers", "the registers inside every chip", {}},
        {"nets", "every net, with the crystals", {}},
        {"board", "every net but the crystals, and every text track", {}},
        {"all", "every net, register and text track", {}},
    };
}

trace::Section section_among(std::span<const Group> among, std::string_view name) {
    const auto found = std::find_if(among.begin(), among.end(), [&](const Group& group) { return group.name == name; });
    return found != among.end() ? found->section : trace::Section{};
}

}  // namespace

const std::vector<Group>& groups() {
    static const std::vector<Group> all = make_groups();
    return all;
}

trace::SignalName signal_name(std::string_view path, bool probe, std::span<const Group> among) {
    const std::size_t dot = path.rfind('.');
    const bool scoped = dot != std::string_view::npos;
    const trace::SignalName plain{
        scoped ? std::string(path.substr(0, dot)) : "top", std::string(path.substr(dot + 1)), {}};
    trace::SignalName name = plain;
    for (const Group& group : among) {
        const auto has_it = [&](const Row& row) { return plain.matches(row.pattern); };
        if (std::any_of(group.section.rows.begin(), group.section.rows.end(), has_it))
            name.groups.push_back(group.name);
    }
    if (!name.matches("crystals")) name.groups.emplace_back(probe ? "registers" : "board");
    if (!probe && name.scope != "decoded") name.groups.emplace_back("nets");
    name.groups.push_back(lower_case(name.scope.substr(0, name.scope.find('.'))));
    return name;
}

std::vector<trace::Section> sections_for(std::span<const std::string> chosen, bool close_up,
                                         std::span<const Group> among) {
    const auto section_of = [among](std::string_view name) { return section_among(among, name); };
    std::vector<std::string> order{"code"};
    for (const std::string& word : chosen) {
        const std::string name = lower_case(word);
        // The serial bus's tracks stay with its lines, whatever brought them in.
        if (name != "decoded") order.push_back(name == "iec" ? "serial" : name);
    }
    order.insert(order.end(), {"cpu", "serial"});
    for (const Group& group : among) order.push_back(group.name);

    // A port is a thousand times slower than the processor, whose rows would be solid bars beside it.
    const std::string first = order[order[1] == "code" ? 2 : 1];
    const bool from_afar = !close_up && (first == "serial" || first == "tape" || first == "rs232");
    std::vector<trace::Section> sections;
    if (from_afar) {
        sections = {{"Kernal", {{"decoded.kernal_call", Colour::Violet}}}, section_of(first), section_of("code")};
        sections.back().title = "Cycle by cycle";
    }
    for (const std::string& name : order) sections.push_back(section_of(name));
    for (std::size_t index = 2; from_afar && index < sections.size(); ++index) sections[index].folded = true;
    return sections;
}

}  // namespace c128sim::tracing
