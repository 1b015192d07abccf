#pragma once

// Runs a Core on pins: all that the 6502, 7501 and 8502 have in common. A chip declares one after its pins:
//
//     mos6502::BusUnit unit_{{.phi0 = phi0, .irq_n = irq_n, .res_n = res_n, .a = a, .rw = rw, .d = d, .rdy = &rdy},
//     sync};
//
// A cycle ends when PHI0 falls; every input but AEC is sampled then. The process wakes once a cycle, and not at all
// while the core is stalled, jammed or in reset.

#include <optional>

#include "models/chips/mos6502/core.hpp"
#include "models/chips/mos6502/io_port.hpp"
#include "models/nets/pins.hpp"
#include "models/nets/probe.hpp"

namespace c128sim::mos6502 {

class BusUnit {
public:
    /// From PHI0 falling: A, R/W and SYNC. The 6510's typical figure; no table for the other parts was at hand.
    static constexpr Delay kAddress = assumed(100ns);
    /// From PHI0 rising.
    static constexpr Delay kWriteData = assumed(50ns);
    /// From PHI0 falling.
    static constexpr Delay kWriteHold = assumed(25ns);
    /// From either edge of AEC.
    static constexpr Delay kBusEnable = assumed(25ns);
    /// From PHI0 falling at the end of the write.
    static constexpr Delay kPortOutput = assumed(100ns);

    /// Leave out the pins that the package lacks.
    struct Pins {
        In<1>& phi0;
        In<1>& irq_n;
        In<1>& res_n;
        Out<16>& a;
        Out<1>& rw;
        InOut<8>& d;
        In<1>* rdy = nullptr;
        In<1>* nmi_n = nullptr;
        In<1>* aec = nullptr;
        In<1>* so_n = nullptr;  ///< A falling edge sets V at the end of the cycle.
        OutputPin* p = nullptr;
    };

    /// Drives `sync` high with the address of each opcode fetch. With `pins.p` goes a `port`, line 0 on bit 0.
    BusUnit(const Pins& pins, Wire& sync, std::optional<IoPort> port = std::nullopt);

    [[nodiscard]] const Core& core() const { return core_; }
    [[nodiscard]] const std::optional<IoPort>& port() const { return port_; }
    [[nodiscard]] std::vector<Probe> probes() const;
    /// The probes change only when this does.
    [[nodiscard]] std::uint64_t cycles_ended() const { return cycles_ended_; }

private:
    void wake_up();
    void end_cycle();
    void transfer(Requests requests);
    void begin_cycle();
    void drive_write_data();
    void follow_aec();
    void drive_port();
    void set_asleep(bool asleep);

    [[nodiscard]] bool bus_enabled() const { return pins_.aec == nullptr || pins_.aec->read(); }
    [[nodiscard]] bool port_selected() const { return port_ && IoPort::decodes(core_.cycle().address); }

    Pins pins_;
    Wire& sync_;
    Driver& sync_driver_;
    Core core_;
    std::optional<IoPort> port_;
    Time address_valid_at_{};
    bool writing_out_ = false;  ///< This cycle writes, and not to the port.
    int idle_cycles_ = 0;       ///< In a row, without progress and with the same requests.
    Requests last_requests_;
    bool asleep_ = false;
    std::uint64_t so_edges_ = 0;
    std::uint64_t cycles_ended_ = 0;

    Wake wake_;
    Watch on_cycle_end_{wake_, pins_.phi0, Edge::Falling};
    std::vector<std::unique_ptr<Watch>> on_inputs_;
    std::optional<Watch> on_so_;
    Reflex write_reflex_{this, call<&BusUnit::drive_write_data>};
    Watch on_phi2_{write_reflex_, pins_.phi0, Edge::Rising};
    Reflex aec_reflex_{this, call<&BusUnit::follow_aec>};
    std::optional<Watch> on_aec_;
};

}  // namespace c128sim::mos6502
