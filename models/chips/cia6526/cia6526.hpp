#pragma once

// The 6526 or 8521 Complex Interface Adapter, exact to the cycle, for a PHI2 of up to 2 MHz.
//
// PHI2 rising samples PA, PB and SP. While it is high, a selected read drives D, and the 8521 may pull /IRQ low.
// PHI2 falling samples /CS, R/W, RS, D, /RES and the level of CNT, commits the access, and moves every other output.
// Rising edges of CNT and TOD and falling edges of /FLAG are caught at any time, however short the pulse.
// PA and PB pull low or leave a line to their own pull-ups. /IRQ, CNT and SP are open drain, with no pull-up.
// Not modelled: the strength of the port drivers, and the loss of state when PHI2 stops.

#include "models/chips/cia6526/core.hpp"
#include "models/chips/cia6526/pins.hpp"
#include "models/nets/probe.hpp"

namespace c128sim {

class Cia6526 final : public Cia6526Pins, public Probed {
public:
    /// From the later of /CS and PHI2. The data sheet allows the 2 MHz grade 150 ns.
    static constexpr Delay kReadData = assumed(100ns);
    static constexpr Delay kDataRelease = from_data_sheet(25ns);
    /// PA, PB, /PC, CNT, SP and /IRQ. The data sheet allows the 2 MHz grade's ports 500 ns.
    static constexpr Delay kOutput = assumed(100ns);

    SC_HAS_PROCESS(Cia6526);
    explicit Cia6526(const sc_core::sc_module_name& instance, CiaRevision revision = CiaRevision::Mos6526);

    /// The logic as it is now, asleep or not.
    [[nodiscard]] cia::Core state() const;
    /// What a read would give now, without its side effects.
    [[nodiscard]] std::uint8_t peek(cia::Register address) const { return state().read(address, latched_ports()); }
    [[nodiscard]] std::vector<Probe> probes() const override;
    [[nodiscard]] std::uint64_t activity() const override;

    /// The falling edges of PHI2 for which the chip has been awake.
    [[nodiscard]] cia::Cycles cycles_awake() const { return cycles_awake_; }

private:
    struct Snapshot {
        cia::Core core;
        cia::Cycles ticks = 0;
        cia::Cycles edges = 0;
    };

    void catch_up();
    void respond();
    void catch_edges();
    void latch_ports();

    /// PHI2 has just fallen, and the process is yet to run.
    [[nodiscard]] bool tick_due() const { return on_fall_.edges() == next_tick_; }
    [[nodiscard]] cia::Cycles ticks() const { return cycles_awake_ + (tick_due() ? 1 : 0); }
    [[nodiscard]] const cia::Core& probed_state() const;
    void advance(cia::Core& core) const;
    void drive_outputs();
    void sleep_for(cia::Cycles cycles);
    [[nodiscard]] cia::PortLevels latched_ports() const;

    cia::Core core_;
    mutable Snapshot probed_{core_};
    cia::Cycles cycle_ = 0;      ///< Falling edges of PHI2 that core_ has had.
    cia::Cycles next_tick_ = 1;  ///< The first that is more than counting.
    cia::Cycles cycles_awake_ = 0;
    bool sp_at_rise_ = true;
    cia::PortLevels ports_at_rise_;
    cia::Cycles ports_moved_in_ = cia::kForever;  ///< The cycle in which a port last moved while PHI2 was high.

    Wake clock_;
    Watch on_fall_{clock_, phi2, Edge::Falling};

    Reflex bus_reflex_{this, call<&Cia6526::respond>};
    Watch on_rise_{bus_reflex_, phi2, Edge::Rising};
    Watch on_select_{bus_reflex_, cs_n, Edge::Any};
    Watch on_reset_{bus_reflex_, res_n, Edge::Falling};
    Watch on_address_{bus_reflex_, rs, Edge::Any};
    Watch on_direction_{bus_reflex_, rw, Edge::Any};
    Watch on_data_{bus_reflex_, d, Edge::Any};

    Reflex edge_reflex_{this, call<&Cia6526::catch_edges>};
    Watch on_cnt_{edge_reflex_, cnt, Edge::Rising};
    Watch on_flag_{edge_reflex_, flag_n, Edge::Falling};
    Watch on_tod_{edge_reflex_, tod, Edge::Rising};

    Reflex port_reflex_{this, call<&Cia6526::latch_ports>};
    Watch on_pa_{port_reflex_, pa, Edge::Any};
    Watch on_pb_{port_reflex_, pb, Edge::Any};
};

}  // namespace c128sim
