#include "models/chips/glue/color_ram.hpp"

namespace c128sim {

void ColorRam::evaluate() {
    if (phi_1mhz.changed()) {
        settled_ = false;
        write_enabled_ = false;
        for (Watch& watch : on_late_change_) watch.enable(false);
    } else if (mux.fell()) {
        settled_ = true;
        write_enabled_ = phi_1mhz.read() && !gwe_n.read();
        for (Watch& watch : on_late_change_) watch.enable(true);
    }
    const bool joined = settled_ && aec.read();
    const bool selected = settled_ && !cs_n.read();
    const bool reading = selected && !(joined && !gwe_n.read());
    std::uint8_t& cell = cells_[clrbnk.level() << 10U | ta9_8.level() << 8U | sa.level()];

    if (selected && joined && write_enabled_) cell = d3_0.read();
    if (reading) {
        cd.drive(cell, kAccess);
    } else if (joined) {
        cd.drive(d3_0.level(), kGateDelay);
    }
    if (reading && joined) {
        d3_0.drive(cell, kAccess);
    } else {
        d3_0.release(kGateDelay);
    }

    on_data_.enable(joined && !reading);
}

}  // namespace c128sim
