#pragma once

#include <functional>
#include <string>
#include <vector>

#include "models/nets/bits.hpp"

namespace c128sim {

class Probed;

/// A register inside a chip, for traces. Reading it changes nothing.
struct Probe {
    std::string name;
    int width = 8;
    std::function<Bits()> read;
    /// Spares a trace the reading: the value stays as it is while the activity() of this chip does.
    const Probed* moves_with = nullptr;
};

class Probed {
public:
    virtual ~Probed() = default;

    [[nodiscard]] virtual std::vector<Probe> probes() const = 0;
    /// Such as a count of the times that it has been awake; see Probe::moves_with.
    [[nodiscard]] virtual std::uint64_t activity() const { return 0; }

protected:
    /// For probes that stand still while the chip sleeps.
    [[nodiscard]] std::vector<Probe> resting_in_sleep(std::vector<Probe> list) const {
        for (Probe& probe : list) probe.moves_with = this;
        return list;
    }
};

}  // namespace c128sim
