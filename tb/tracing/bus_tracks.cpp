#include "tb/tracing/bus_tracks.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <bit>

#include "models/chips/mos8502/mos8502.hpp"
#include "tb/tracing/groups.hpp"
#include "tb/tracing/register_names.hpp"

namespace c128sim::tracing {
namespace {

/// An access lasts one cycle, which is too narrow for its words.
constexpr Time kRegisterLinger = 12us;
/// RESET sets the stack pointer and never returns.
constexpr int kAboveTheStack = 0x100;
constexpr std::uint8_t kVdcRegisterLines = 0x3F;

struct RegisterAccess {
    std::uint16_t address;
    std::uint8_t data;
    std::uint8_t vdc_register;
    Target chip;
    bool write;
    std::uint16_t unused = 0;
};

std::string spell_access(std::uint64_t code) {
    if (code == 0) return {};
    const auto access = std::bit_cast<RegisterAccess>(code);
    std::string name = register_name(access.chip, access.address);
    if (name == "VDC_DATA") name = vdc_register_name(access.vdc_register);
    if (name == "VDC_SELECT" && !access.write) name = "VDC_STATUS";
    return access.write ? fmt::format("{} <- ${:02X}", name, access.data)
                        : fmt::format("{} = ${:02X}", name, access.data);
}

std::string spell_target(std::uint64_t code) { return std::string(name_of(static_cast<Target>(code))); }

}  // namespace

BusTracks::BusTracks(trace::Tracer& tracer, Machine& machine, const CodeNames& names)
    : tracer_(tracer),
      nets_(machine.nets()),
      names_(names),
      cpu_(Machine::model<Mos8502>(machine.board().cpu)),
      kernal_{tracer.add_text(signal_name("decoded.kernal_call"))},
      routine_{tracer.add_text(signal_name("decoded.routine"))},
      instruction_(tracer, signal_name("decoded.instruction"), &names),
      owner_{tracer.add_text(signal_name("decoded.bus_owner"))},
      chip_(tracer.add_text(signal_name("decoded.answered_by"), spell_target)),
      data_(tracer.add_value(8, signal_name("decoded.bus_byte"))),
      register_(tracer.add_text(signal_name("decoded.io_register"), spell_access)) {
    if (kernal_.track || routine_.track || instruction_.wanted() || chip_ || data_ || register_) {
        subscription_.emplace(machine.bus(), [this](const BusCycle& cycle) { on_cycle(cycle); });
    }
    if (owner_.track) nets_.phi_1mhz.add_observer(*this);
}

BusTracks::~BusTracks() { nets_.phi_1mhz.remove_observer(*this); }

void BusTracks::on_cycle(const BusCycle& cycle) {
    const Time start = std::max(std::exchange(last_cycle_, cycle.time), cycle.time - nets_.cycle());
    // A window may open in the middle of a call or an instruction, or between the 8563's two ports.
    if (cycle.opcode_fetch && kernal_.track) follow_calls(cycle);
    if (cycle.target == Target::Vdc && cycle.write && !bit(cycle.address, 0)) {
        vdc_register_ = cycle.data & kVdcRegisterLines;
    }
    if (cycle.opcode_fetch) unnamed_fetch_ = cycle;
    if (instruction_.wanted()) instruction_.add(cycle, start);
    if (!tracer_.recording()) return;
    show(kernal_, start, cycle.master == Master::Z80 ? "" : outermost_call());
    if (unnamed_fetch_ && routine_.track) show_routine(*std::exchange(unnamed_fetch_, std::nullopt), start);
    if (std::exchange(shown_target_, cycle.target) != cycle.target)
        tracer_.set(chip_, start, static_cast<std::uint64_t>(cycle.target));
    if (std::exchange(shown_data_, cycle.data) != cycle.data) tracer_.set(data_, start, cycle.data);
    if (register_) show_register(cycle, start);
}

void BusTracks::follow_calls(const BusCycle& fetch) {
    if (fetch.master == Master::Z80 && fetch.address == 0) calls_.clear();
    if (fetch.master != Master::Cpu8502 || cpu_ == nullptr) return;
    const int stack_pointer = cpu_->registers().s;
    const std::string_view entered = names_.kernal_entry({space_of(fetch.target), fetch.address});
    if (entered == "RESET") {
        calls_ = {{entered, kAboveTheStack}};
        return;
    }
    // A jump from one routine to another replaces it.
    const int returned_below = entered.empty() ? stack_pointer : stack_pointer + 1;
    while (!calls_.empty() && calls_.back().stack_pointer < returned_below) calls_.pop_back();
    if (!entered.empty()) calls_.push_back({entered, stack_pointer});

    const bool in_basic = space_of(fetch.target) != Space::User && fetch.address < 0xC000;
    if (in_basic && calls_.size() == 1 && calls_.back().stack_pointer == kAboveTheStack) calls_.clear();
}

// What these call in turn changes too quickly to read from afar, and the routine track has it.
std::string_view BusTracks::outermost_call() const {
    const auto interrupt = std::find_if(calls_.rbegin(), calls_.rend(),
                                        [](const Call& call) { return call.name == "IRQ" || call.name == "NMI"; });
    if (interrupt != calls_.rend()) return interrupt->name;
    // These only lead to other code, as SYS does.
    for (const Call& call : calls_) {
        if (call.name != "RESET" && call.name != "JSRFAR" && call.name != "JMPFAR") return call.name;
    }
    return calls_.size() == 1 && calls_.front().name == "RESET" ? "RESET" : "";
}

void BusTracks::show_routine(const BusCycle& fetch, Time start) {
    std::string_view name;
    if (fetch.master == Master::Z80 && fetch.target == Target::Kernal) {
        name = "Z80 boot code";
    } else {
        name = names_.routine_at({space_of(fetch.target), fetch.address});
    }
    show(routine_, start, name.empty() ? name_of(fetch.target) : name);
}

void BusTracks::show_register(const BusCycle& cycle, Time start) {
    if (start > register_blank_at_) tracer_.set(register_, std::exchange(register_blank_at_, kNever), 0);
    if (!cycle.to_io_chip()) return;
    const RegisterAccess access{cycle.address, cycle.data, vdc_register_, cycle.target, cycle.write};
    tracer_.set(register_, start, std::bit_cast<std::uint64_t>(access));
    register_blank_at_ = cycle.time + kRegisterLinger;
}

// The first half of each cycle is the VIC's anyway, so this tells who had the second.
void BusTracks::on_change(Time when) {
    if (!tracer_.recording() || !nets_.phi_1mhz.negedge()) return;
    const bool aec_before_this_edge = (nets_.aec.level() ^ nets_.aec.changed()) != 0;
    std::string_view owner = nets_.z80_off.read() ? "8502" : "Z80";
    if (!nets_.dma_n.read()) owner = "DMA";
    if (!aec_before_this_edge) owner = "VIC";
    show(owner_, when - nets_.cycle(), nets_.reset_n.read() ? owner : "reset");
}

void BusTracks::show(WordTrack& track, Time when, std::string_view word) {
    if (word.data() == track.shown.data() && word.size() == track.shown.size()) return;
    if (track.track && std::exchange(track.shown, word) != word) tracer_.set_text(track.track, when, std::string(word));
}

}  // namespace c128sim::tracing
