#include "models/chips/mos8502/mos8502.hpp"
#include "models/chips/vdc8563/vdc8563.hpp"
#include "tb/machine/bench.hpp"
#include "tb/machine/screen_text.hpp"
#include "tb/tracing/board_view.hpp"
#include "tb/tracing/bus_tracks.hpp"
#include "tb/tracing/drive_track.hpp"
#include "tb/tracing/serial_tracks.hpp"

namespace c128sim::tracing {
namespace {

class C128Tracks final : public Tracks {
public:
    C128Tracks(trace::Tracer& tracer, Machine& machine, const CodeNames& names)
        : tracer_(tracer), machine_(machine), bus_(tracer, machine, names), serial_(tracer, machine.nets()) {
        if (const Drive1571* drive = machine.drives().board()) drive_.emplace(tracer, *drive);
    }

    /// The 8563 moves its video pins only for someone who looks. Its select and its crystal are not among them.
    void on_first_window() override {
        auto* vdc = Machine::model<Vdc8563>(machine_.board().vdc);
        if (vdc != nullptr && traces_video()) vdc->set_video_watched(true);
    }

    void poll() override { serial_.poll(); }

    void finish() override {
        bus_.finish();
        serial_.finish();
        if (drive_) drive_->finish();
    }

private:
    [[nodiscard]] bool traces_video() const { return tracer_.has("c128.VDC_[!nc]*") || tracer_.has("c128.VDC_C[AC]*"); }

    const trace::Tracer& tracer_;
    Machine& machine_;
    BusTracks bus_;
    SerialTracks serial_;
    std::optional<DriveTrack> drive_;
};

}  // namespace

BoardView view_of(Bench& bench) {
    Machine& machine = bench.machine();
    const auto* cpu = Machine::model<Mos8502>(machine.board().cpu);
    return {
        .run = bench,
        .cpu_clock = machine.nets().phi_2mhz,
        .address_bus = machine.nets().a,
        .cpu = cpu != nullptr ? &cpu->core() : nullptr,
        .groups = groups(),
        .default_signals = kDefaultSignals,
        .listen =
            [&machine](BoardView::Listener listener) {
                return std::make_shared<BusMonitor::Subscription>(machine.bus(), std::move(listener));
            },
        .at_prompt = [&machine] { return at_prompt(machine); },
        .code_names = [&machine](auto label_files) { return CodeNames(machine, label_files); },
        .make_tracks = [&machine](
                           trace::Tracer& tracer,
                           const CodeNames& names) { return std::make_unique<C128Tracks>(tracer, machine, names); },
    };
}

}  // namespace c128sim::tracing
