#include "models/chips/mos6502/bus_unit.hpp"

#include <sysc/kernel/sc_dynamic_processes.h>
#include <limits>

namespace c128sim::mos6502 {
namespace {

/// One to sample the requests, one to act on them.
constexpr int kCyclesToSettle = 2;

}  // namespace

BusUnit::BusUnit(const Pins& pins, Wire& sync, std::optional<IoPort> port)
    : pins_(pins), sync_(sync), sync_driver_(sync.add_driver(sync.name())), port_(port) {
    for (In<1>* input : {&pins.irq_n, &pins.res_n, pins.rdy, pins.nmi_n, pins.so_n}) {
        if (input != nullptr) on_inputs_.push_back(std::make_unique<Watch>(wake_, *input, Edge::Any));
    }
    if (pins.aec != nullptr) on_aec_.emplace(aec_reflex_, *pins.aec, Edge::Any);
    if (pins.so_n != nullptr) {
        on_so_.emplace(wake_, *pins.so_n, Edge::Falling).sleep_until(std::numeric_limits<std::uint64_t>::max());
    }
    on_phi2_.enable(false);
    set_asleep(false);

    sc_core::sc_spawn_options options;
    options.spawn_method();
    options.dont_initialize();
    options.set_sensitivity(&wake_.event());
    sc_core::sc_spawn([this] { wake_up(); }, "end_cycle", &options);
}

void BusUnit::wake_up() {
    if (asleep_) {
        set_asleep(false);
        if (!pins_.phi0.fell()) return;
    }
    end_cycle();
}

void BusUnit::set_asleep(bool asleep) {
    asleep_ = asleep;
    idle_cycles_ = 0;
    on_cycle_end_.enable(!asleep);
    for (const auto& watch : on_inputs_) watch->enable(asleep);
}

void BusUnit::end_cycle() {
    ++cycles_ended_;
    const Requests requests{!pins_.irq_n.read(), pins_.nmi_n != nullptr && !pins_.nmi_n->read()};
    const bool ready = pins_.rdy == nullptr || pins_.rdy->read() || core_.cycle().write;
    const bool in_reset = !pins_.res_n.read();

    if (in_reset) {
        core_.reset();
        if (port_) {
            port_->reset(now());
            drive_port();
        }
        begin_cycle();
        set_asleep(true);
    } else if (ready && !core_.jammed()) {
        transfer(requests);
        begin_cycle();
        idle_cycles_ = 0;
    } else {
        core_.stall(requests);
        begin_cycle();
        idle_cycles_ = requests == last_requests_ ? idle_cycles_ + 1 : 1;
        last_requests_ = requests;
        if (idle_cycles_ == kCyclesToSettle) set_asleep(true);
    }

    if (on_so_ && std::exchange(so_edges_, on_so_->edges()) != on_so_->edges()) core_.set_overflow();
}

// The port is inside the data pins' buffers: its cycles show their address and R/W, but leave D alone.
void BusUnit::transfer(Requests requests) {
    const BusCycle& cycle = core_.cycle();
    std::uint8_t data = pins_.d.read();
    if (port_selected()) {
        if (cycle.write) {
            port_->write(cycle.address, cycle.data, now());
            drive_port();
        } else {
            data = port_->read(cycle.address, static_cast<std::uint8_t>(pins_.p->level()), now());
        }
    }
    core_.complete(data, requests);
}

void BusUnit::begin_cycle() {
    const BusCycle& cycle = core_.cycle();
    if (writing_out_) pins_.d.release(kWriteHold);
    writing_out_ = cycle.write && !port_selected();
    on_phi2_.enable(writing_out_);

    address_valid_at_ = now() + kAddress.time;
    sync_.drive(sync_driver_, core_.fetching(), kAllBits, kAddress);
    if (!bus_enabled()) return;
    pins_.a.drive(cycle.address, kAddress);
    pins_.rw.drive(!cycle.write, kAddress);
}

void BusUnit::drive_write_data() {
    if (writing_out_ && bus_enabled()) pins_.d.drive(core_.cycle().data, kWriteData);
}

void BusUnit::follow_aec() {
    if (!bus_enabled()) {
        pins_.a.release(kBusEnable);
        pins_.rw.release(kBusEnable);
        pins_.d.release(kBusEnable);
        return;
    }
    const Time delay = std::max(kBusEnable.time, address_valid_at_ - now());
    pins_.a.drive(core_.cycle().address, delay);
    pins_.rw.drive(!core_.cycle().write, delay);
    if (pins_.phi0.read()) drive_write_data();
}

void BusUnit::drive_port() { pins_.p->drive(port_->output(), port_->direction(), kPortOutput); }

std::vector<Probe> BusUnit::probes() const {
    const Registers& r = core_.registers();
    std::vector<Probe> all{
        {"pc", 16, [&r] { return r.pc; }}, {"a", 8, [&r] { return r.a; }}, {"x", 8, [&r] { return r.x; }},
        {"y", 8, [&r] { return r.y; }},    {"s", 8, [&r] { return r.s; }}, {"p", 8, [&r] { return r.p; }},
    };
    if (port_) {
        all.push_back({"port_direction", 8, [this] { return port_->direction(); }});
        all.push_back({"port_output", 8, [this] { return port_->output(); }});
    }
    return all;
}

}  // namespace c128sim::mos6502
