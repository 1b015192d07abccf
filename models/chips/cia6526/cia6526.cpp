#include "models/chips/cia6526/cia6526.hpp"

namespace c128sim {
namespace {

/// What a clock edge samples: a change at the same instant comes too late.
std::uint8_t level_before(const Pin& pin) { return static_cast<std::uint8_t>(pin.level() ^ pin.net().changed()); }

cia::Access decode_access(Bits cs_n, Bits rw, Bits rs, std::uint8_t data) {
    if (cs_n != 0) return {};
    return {rw != 0 ? cia::Access::Kind::Read : cia::Access::Kind::Write, static_cast<cia::Register>(rs), data};
}

Bits packed(const cia::TimeOfDay& time) {
    return Bits{time[3]} << 24 | Bits{time[2]} << 16 | Bits{time[1]} << 8 | Bits{time[0]};
}

}  // namespace

Cia6526::Cia6526(const sc_core::sc_module_name& instance, CiaRevision revision)
    : Cia6526Pins(instance), core_(revision) {
    pa.pull_up();
    pb.pull_up();
    pc_n.preset(1);
    SC_METHOD(catch_up);
    sensitive << clock_.event();
    dont_initialize();
}

// Only the latest edge can be next_tick_, since that one wakes the chip.
void Cia6526::advance(cia::Core& core) const {
    const bool tick = tick_due();
    if (const cia::Cycles slept = on_fall_.edges() - cycle_ - (tick ? 1 : 0); slept != 0) core.skip(slept);
    if (!tick) return;
    core.tick({.access = decode_access(level_before(cs_n), level_before(rw), level_before(rs), level_before(d)),
               .reset = level_before(res_n) == 0,
               .cnt = level_before(cnt) != 0,
               .sp = sp_at_rise_});
}

// The reflexes call this first as well, so an input that moves just as PHI2 falls always belongs to the new cycle.
void Cia6526::catch_up() {
    if (cycle_ == on_fall_.edges()) return;
    advance(core_);
    cycle_ = on_fall_.edges();
    if (cycle_ != next_tick_) return;
    ++cycles_awake_;
    drive_outputs();
    sleep_for(cs_n.read() && res_n.read() ? core_.quiet_cycles() : 0);
}

void Cia6526::sleep_for(cia::Cycles cycles) {
    next_tick_ = cycle_ + cycles + 1;
    on_fall_.sleep_until(next_tick_);
    on_rise_.enable(cycles == 0);
}

void Cia6526::drive_outputs() {
    d.release(kDataRelease);
    const cia::PortLevels ports = core_.port_outputs();
    pa.drive_open_drain(ports.a, kOutput);
    pb.drive_open_drain(ports.b, kOutput);
    pc_n.drive(core_.ports().pc_n(), kOutput);
    cnt.drive_open_drain(core_.cnt(), kOutput);
    sp.drive_open_drain(core_.sp(), kOutput);
    irq_n.drive_open_drain(!core_.interrupts().irq(), kOutput);
}

void Cia6526::respond() {
    catch_up();
    const bool selected = !cs_n.read();
    if (selected || !res_n.read()) sleep_for(0);
    const bool open = selected && phi2.read();
    on_address_.enable(open);
    on_direction_.enable(open);
    on_data_.enable(open && core_.interrupts().follows_data());
    if (!phi2.read()) return;

    if (phi2.changed()) sp_at_rise_ = level_before(sp) != 0;
    const cia::Access access = decode_access(cs_n.level(), rw.level(), rs.level(), d.read());
    if (access.kind == cia::Access::Kind::Read) {
        d.drive(core_.read(access.address, latched_ports()), kReadData);
    } else {
        d.release(kDataRelease);
    }
    irq_n.drive_open_drain(!core_.interrupts().irq_during(access), kOutput);
}

void Cia6526::catch_edges() {
    catch_up();
    if (cnt.rose()) core_.cnt_rose();
    if (flag_n.fell()) core_.flag_fell();
    if (tod.rose()) core_.tod_rose();
    sleep_for(0);
}

// /CS may fall after PHI2 has risen. Rather than wake for every rise, note the first change that comes after one.
void Cia6526::latch_ports() {
    if (!phi2.read() || ports_moved_in_ == on_fall_.edges()) return;
    ports_moved_in_ = on_fall_.edges();
    ports_at_rise_ = {level_before(pa), level_before(pb)};
}

cia::PortLevels Cia6526::latched_ports() const {
    if (ports_moved_in_ == on_fall_.edges()) return ports_at_rise_;
    // latch_ports() may be yet to run in this instant.
    if (phi2.read()) return {level_before(pa), level_before(pb)};
    return {pa.read(), pb.read()};
}

cia::Core Cia6526::state() const {
    cia::Core core = core_;
    advance(core);
    return core;
}

// A trace looks twice a cycle, so count on from where it last did.
const cia::Core& Cia6526::probed_state() const {
    if (probed_.ticks != ticks()) {
        probed_ = {state(), ticks(), on_fall_.edges()};
    } else if (probed_.edges != on_fall_.edges()) {
        probed_.core.skip(on_fall_.edges() - probed_.edges);
        probed_.edges = on_fall_.edges();
    }
    return probed_.core;
}

// A one-shot timer may stop itself in its sleep, which changes its control register.
std::uint64_t Cia6526::activity() const {
    const auto may_stop = [](const cia::Timer& timer) {
        return timer.has(cia::cr::kOneShot) && timer.has(cia::cr::kStart);
    };
    const bool restless = may_stop(core_.timer_a()) || may_stop(core_.timer_b());
    return restless ? ~on_fall_.edges() : ticks();
}

std::vector<Probe> Cia6526::probes() const {
    return {
        {"pra", 8, [this] { return probed_state().ports().pra(); }, this},
        {"prb", 8, [this] { return probed_state().ports().prb(); }, this},
        {"ddra", 8, [this] { return probed_state().ports().ddra(); }, this},
        {"ddrb", 8, [this] { return probed_state().ports().ddrb(); }, this},
        {"timer_a", 16, [this] { return probed_state().timer_a().counter(); }},
        {"timer_a_latch", 16, [this] { return probed_state().timer_a().latch(); }, this},
        {"timer_b", 16, [this] { return probed_state().timer_b().counter(); }},
        {"timer_b_latch", 16, [this] { return probed_state().timer_b().latch(); }, this},
        {"tod_time", 32, [this] { return packed(probed_state().tod().time()); }, this},
        {"tod_alarm", 32, [this] { return packed(probed_state().tod().alarm()); }, this},
        {"sdr", 8, [this] { return probed_state().serial().data(); }, this},
        {"serial_bits", 3, [this] { return probed_state().serial().bit_count(); }, this},
        {"icr", 8, [this] { return probed_state().interrupts().read(); }, this},
        {"icr_mask", 5, [this] { return probed_state().interrupts().mask(); }, this},
        {"cra", 8, [this] { return probed_state().timer_a().control(); }, this},
        {"crb", 8, [this] { return probed_state().timer_b().control(); }, this},
    };
}

}  // namespace c128sim
