#pragma once

// A chip's pins: `sc_in` and `sc_inout` ports that know their width, and whose outputs have a delay and can let go.
// Declare them as members of an sc_module, named as in the data sheet, and bind them to a Bus of the same width.

#include <vector>

#include "models/nets/clock.hpp"

namespace c128sim {

enum class Direction : std::uint8_t { In, Out, InOut };

/// A pin or group of pins of any width, for code that handles them by name.
class Pin {
public:
    Pin(const Pin&) = delete;
    Pin& operator=(const Pin&) = delete;
    virtual ~Pin() = default;

    [[nodiscard]] const char* pin_name() const { return port_.basename(); }
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] Direction direction() const { return direction_; }
    [[nodiscard]] sc_core::sc_port_base& port() const { return port_; }
    /// Once the pin is bound.
    [[nodiscard]] Net& net() const;

    /// From the end of elaboration.
    [[nodiscard]] Bits level() const { return (node_->level() & lines_) >> shift_; }
    /// In a process: did this instant bring an edge on any of `lines`?
    [[nodiscard]] bool changed(Bits lines = kAllBits) const { return (net_->changed() & lines) != 0; }
    [[nodiscard]] bool rose(Bits lines = kAllBits) const { return changed(level() & lines); }
    [[nodiscard]] bool fell(Bits lines = kAllBits) const { return changed(~level() & lines); }

    /// The chip's own pull-up resistors. Call from its constructor.
    void pull_up(Bits lines = kAllBits) { pulled_up_ = lines; }

protected:
    Pin(sc_core::sc_port_base& port, int width, Direction direction)
        : lines_(low_bits(width)), port_(port), width_(width), direction_(direction) {}

    void connect();

    template <int Width>
    [[nodiscard]] Word<Width> word() const {
        if constexpr (Width == 1) return (node_->level() & lines_) != 0;
        return static_cast<Word<Width>>(level());
    }

    const Node* node_ = nullptr;
    int shift_ = 0;
    Bits lines_;  ///< In the node's bit positions.

private:
    friend class Watch;

    void add_watch(Watch& watch);

    Net* net_ = nullptr;
    sc_core::sc_port_base& port_;
    int width_;
    Direction direction_;
    Bits pulled_up_ = 0;
    std::vector<Watch*> unbound_watches_;
};

/// A pin with an output stage. Each call takes effect after `delay` and overrides the calls that would take effect
/// later; asking again for the state last asked for does nothing, and is cheap.
class OutputPin : public Pin {
public:
    /// Drives the lines in `enable` and releases the others.
    void drive(Bits level, Bits enable, Time delay) { Scheduler::get().drive(driver_, stage(level, enable), delay); }
    void drive(Bits level, Time delay) {
        const Bits high = (level << shift_) & lines_;
        Scheduler::get().drive(driver_, {lines_ ^ high, high}, delay);
    }
    void release(Time delay) { Scheduler::get().drive(driver_, {}, delay); }
    /// Open collector: pulls the lines that are 0 in `level` low, and releases the others.
    void drive_open_drain(Bits level, Time delay) { drive(0, ~level, delay); }

    /// What the pin drives from power-on; otherwise it starts released. Call from the chip's constructor.
    void preset(Bits level, Bits enable = kAllBits) { preset_ = {~level & enable, level & enable}; }

    /// What the output stage does now, whether or not it is connected.
    [[nodiscard]] Drive driving() const { return {driver_.present.low >> shift_, driver_.present.high >> shift_}; }

    /// A length of cable between the pin and its net.
    void add_lag(Time time) {
        driver_.lag += time;
        driver_.simple_after = kNever;
    }

    /// For a passive switch, which must tell a low that it passes on from the low that causes it.
    [[nodiscard]] Bits pulled_low_by_others() const;

    /// Takes the output stage off the net: a broken wire, or a chip that only shadows another.
    void disconnect(Bits lines = kAllBits);

protected:
    using Pin::Pin;

    void connect();

private:
    [[nodiscard]] Drive stage(Bits level, Bits enable) const {
        const Bits lines = (enable << shift_) & lines_;
        const Bits high = (level << shift_) & lines;
        return {lines ^ high, high};
    }

    Driver driver_;
    Drive preset_;
    Bits disconnected_ = 0;
};

template <int Width>
class In : public sc_core::sc_in<Word<Width>>, public Pin {
public:
    explicit In(const char* port_name) : sc_core::sc_in<Word<Width>>(port_name), Pin(*this, Width, Direction::In) {}

    [[nodiscard]] Word<Width> read() const { return word<Width>(); }

protected:
    void end_of_elaboration() override {
        sc_core::sc_in<Word<Width>>::end_of_elaboration();
        connect();
    }
};

template <int Width, Direction Kind>
class DrivingPort : public sc_core::sc_inout<Word<Width>>, public OutputPin {
public:
    explicit DrivingPort(const char* port_name)
        : sc_core::sc_inout<Word<Width>>(port_name), OutputPin(*this, Width, Kind) {}

    /// The level on the net, which need not be what this pin drives.
    [[nodiscard]] Word<Width> read() const { return word<Width>(); }

protected:
    void end_of_elaboration() override {
        sc_core::sc_inout<Word<Width>>::end_of_elaboration();
        connect();
    }
};

template <int Width>
using Out = DrivingPort<Width, Direction::Out>;
template <int Width>
using InOut = DrivingPort<Width, Direction::InOut>;

/// A crystal input that the chip divides. It must be bound to a Clock.
class ClockIn final : public In<1> {
public:
    using In::In;

    /// From the end of elaboration.
    [[nodiscard]] const Clock& clock() const { return *clock_; }

private:
    void end_of_elaboration() override;

    const Clock* clock_ = nullptr;
};

/// The pins of a module, in the order of their declaration.
std::vector<Pin*> pins_of(const sc_core::sc_object& module);

}  // namespace c128sim
