#include "models/chips/z80/z80.hpp"

namespace c128sim {

Z80::Z80(const sc_core::sc_module_name& instance) : Z80Pins(instance) {
    for (Out<1>* output : {&halt_n, &mreq_n, &iorq_n, &rd_n, &wr_n, &busak_n, &m1_n, &rfsh_n}) output->preset(1);
    SC_METHOD(clock);
    sensitive << wake_.event();
}

void Z80::clock() {
    ++wake_ups_;
    const z80::Inputs inputs{d.read(), !int_n.read(), !wait_n.read(), !busrq_n.read(), !reset_n.read()};
    if (clk.changed()) {
        clk.read() ? bus_.clock_rises(inputs) : bus_.clock_falls(inputs);
        drive_outputs();
    }
    const bool asleep = bus_.at_rest(inputs);
    on_clock_.enable(!asleep);
    on_bus_request_.enable(asleep);
    on_reset_.enable(asleep);
}

void Z80::drive_outputs() {
    const z80::Outputs& out = bus_.outputs();
    a.drive(out.address, out.address_driven ? kAllBits : 0, kOutput);
    d.drive(out.data, out.data_driven ? kAllBits : 0, kOutput);
    mreq_n.drive(!out.mreq, out.strobes_driven, kOutput);
    iorq_n.drive(!out.iorq, out.strobes_driven, kOutput);
    rd_n.drive(!out.rd, out.strobes_driven, kOutput);
    wr_n.drive(!out.wr, out.strobes_driven, kOutput);
    m1_n.drive(!out.m1, kOutput);
    rfsh_n.drive(!out.rfsh, kOutput);
    halt_n.drive(!out.halt, kOutput);
    busak_n.drive(!out.busak, kOutput);
}

void Z80::latch_nmi() {
    if (nmi_n.fell() && reset_n.read()) core_.request_nmi();
}

std::vector<Probe> Z80::probes() const {
    const z80::Registers& r = registers();
    const auto pair = [](const char* probe_name, const z80::Pair& value) {
        return Probe{probe_name, 16, [&value] { return std::uint16_t{value}; }};
    };
    return resting_in_sleep({pair("pc", r.pc),
                             pair("sp", r.sp),
                             {"a", 8, [&r] { return r.a; }},
                             {"f", 8, [&r] { return r.f; }},
                             pair("bc", r.bc),
                             pair("de", r.de),
                             pair("hl", r.hl),
                             pair("ix", r.ix),
                             pair("iy", r.iy),
                             {"iff1", 1, [&r] { return r.iff1; }}});
}

}  // namespace c128sim
