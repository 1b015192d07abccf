#include "models/chips/glue/address_path.hpp"

namespace c128sim {

void AddressPath::evaluate() {
    const bool cpu_cycle = aec.read();
    const bool row_phase = mux.read();
    const bool dma = !dma_n.read();

    if (cpu_cycle) {
        vma.drive(row_phase ? a.level() : ta15_8.level(), kGateDelay);
        sa.drive(a.level(), dma ? 0x00 : 0xFF, kGateDelay);
    } else {
        vma.drive((row_phase ? va7_6.level() : ~va15_14_n.level()) << 6U, 0xC0, kGateDelay);
        if (ras_n.read()) vic_row_ = va7_6.level() << 6U | (vma.level() & 0x3FU);
        sa.drive(vic_row_, kGateDelay);
    }
    if (dma) {
        a.drive(ta15_8.level() << 8U | sa.level(), cpu_cycle ? 0xFFFF : 0xFF00, kGateDelay);
    } else {
        a.release(kGateDelay);
    }

    on_a_.enable(cpu_cycle);
    on_ta_.enable(dma || (cpu_cycle && !row_phase));
    on_sa_.enable(dma && cpu_cycle);
    on_va_.enable(!cpu_cycle);
    on_vma_.enable(!cpu_cycle && ras_n.read());
}

}  // namespace c128sim
