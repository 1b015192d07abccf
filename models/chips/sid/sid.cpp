#include "models/chips/sid/sid.hpp"

#include <algorithm>
#include <utility>

namespace c128sim {

Sid::Sid(const sc_core::sc_module_name& instance, SidRevision revision) : SidPins(instance), core_(revision) {}

void Sid::set_audio_sink(sid::AudioSink sink, double phi2_hertz) {
    core();
    core_.set_audio_sink(std::move(sink), phi2_hertz);
}

const sid::Core& Sid::core() const {
    const std::uint64_t cycles = cycles_.edges();
    core_.run(cycles - std::exchange(cycles_run_, cycles));
    return core_;
}

std::vector<Probe> Sid::probes() const {
    std::vector<Probe> result;
    for (int voice = 0; voice < sid::kVoices; ++voice) {
        const std::string number = std::to_string(voice + 1);
        result.push_back({"waveform" + number, 12, [this, voice] { return core().oscillator(voice).output(); }});
        result.push_back({"envelope" + number, 8, [this, voice] { return core().envelope(voice).level(); }});
    }
    return resting_in_sleep(std::move(result));
}

std::uint64_t Sid::activity() const {
    for (int voice = 0; voice < sid::kVoices; ++voice) {
        if (!core_.oscillator(voice).silent() || !core_.envelope(voice).silent())
            return static_cast<std::uint64_t>(now().count());
    }
    return static_cast<std::uint64_t>(kNever.count());
}

void Sid::follow_bus() {
    if (res_n.changed()) {
        core();
        core_.reset();
    }
    if (selected_ && !phi2.read() && res_n.read()) {
        core();
        rw.read() ? core_.read(a.read()) : core_.write(a.read(), d.read());
    }
    selected_ = phi2.read() && !cs_n.read();
    on_phi2_.enable(!cs_n.read());
    on_address_.enable(selected_);
    on_direction_.enable(selected_);
    if (selected_ && rw.read()) {
        d.drive(peek(a.read()), kReadAccess);
    } else {
        d.release(kReadHold);
    }
}

void Sid::measure_pots() {
    const std::array pins{&potx, &poty};
    if (cycles_.edges() >= next_pot_phase_) {
        pots_charging_ = next_pot_phase_ / kPotPhase % 2 != 0;
        for (int i = 0; i < 2; ++i) {
            if (!pots_charging_ && next_pot_phase_ != 0) core_.set_pot(i, pot_counts_[i]);
            pins[i]->drive_open_drain(pots_charging_, kPotSwitch);
        }
        pot_counts_.fill(0xFF);
        next_pot_phase_ += kPotPhase;
        cycles_.sleep_until(next_pot_phase_);
        if (core_.audible()) core();
    }
    const auto count = static_cast<std::uint8_t>(cycles_.edges() % kPotPhase);
    for (int i = 0; i < 2; ++i) {
        if (pots_charging_ && pins[i]->read()) pot_counts_[i] = std::min(pot_counts_[i], count);
    }
}

}  // namespace c128sim
