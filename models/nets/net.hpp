#pragma once

// Wires and buses. Any number of outputs may share one: it resolves three-state and open-collector drivers, pull-ups
// and the floating bus, and reports fights. Each is a standard `sc_signal_inout_if`, so plain ports bind to it.

#include <array>
#include <map>
#include <memory>
#include <string>

#include "models/nets/wake.hpp"

namespace c128sim {

enum class Pull : std::uint8_t { None, Up, Down };

/// A wire or bus of any width, for code that handles nets by name. Masks count from the net's own line 0.
class Net : public sc_core::sc_prim_channel, public virtual sc_core::sc_interface {
public:
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] Bits level() const { return from_node(node_.level()); }
    /// Lines with no driver and no resistor (`z`). They read as their last level.
    [[nodiscard]] Bits floating() const { return from_node(node_.floating()); }
    /// Lines driven both ways (`x`). They read as low.
    [[nodiscard]] Bits fighting() const { return from_node(node_.fighting()); }
    /// The names of the outputs that drive any line now.
    [[nodiscard]] std::vector<std::string> driver_names() const;

    /// Lines that changed in the instant that is waking processes.
    [[nodiscard]] Bits changed() const {
        return Scheduler::get().changed_just_now(node_) ? from_node(node_.moved_) : 0;
    }

    /// Adds resistors, during elaboration.
    void pull(Pull direction, Bits lines = kAllBits);

    /// Capacitance against the pull-up: an output that stops pulling low does so `time` later. For the whole bus.
    void slow_rise(Time time);

    /// A fault: `lines` stay at `level` whatever drives them.
    void stick(Bits level, Bits lines = kAllBits);
    void unstick(Bits lines = kAllBits);

    void add_observer(Observer& observer) const;
    /// Not from inside Observer::on_change().
    void remove_observer(Observer& observer) const;
    /// Has its node's changes written to the scheduler's Journal, which must be open meanwhile. Calls nest.
    void keep_in_journal(bool kept) const;

    /// Adds an output that belongs to no chip, such as a switch. The net owns it. Operate it with drive().
    Driver& add_driver(std::string driver_name);
    void attach(Driver& driver) { node_.attach(driver); }
    /// Drives the lines in `enable` to `level` and releases the others.
    void drive(Driver& driver, Bits level, Bits enable, Time delay) const {
        Scheduler::get().drive(driver, {to_node(~level & enable), to_node(level & enable)}, delay);
    }
    /// Takes `lines` of a driver off the net, as a lifted pin.
    void disconnect(Driver& driver, Bits lines);

    [[nodiscard]] Node& node() const { return node_; }
    [[nodiscard]] int shift() const { return shift_; }
    [[nodiscard]] Bits to_node(Bits lines) const { return (lines & mask_) << shift_; }
    [[nodiscard]] Bits from_node(Bits lines) const { return (lines >> shift_) & mask_; }
    /// False for a slice that exists only to bind a port.
    [[nodiscard]] bool named() const { return named_; }

    [[nodiscard]] const char* kind() const override { return "c128sim::Net"; }

protected:
    Net(const char* net_name, int width, Pull direction);
    Net(const char* net_name, int width, Net& whole, int first_line);

    [[nodiscard]] const sc_core::sc_event& edge_event(Edge edge) const;
    /// The standard write(): as on `sc_signal_resolved`, each process is a driver.
    void write_from_process(Bits level);

    std::vector<std::unique_ptr<Net>> slices_;

private:
    struct EdgeEvent {
        EdgeEvent(const Net& net, Edge edge) : watch(wake, net, edge) {}
        Wake wake;
        Watch watch;
    };

    void refresh();

    std::unique_ptr<Node> own_node_;
    Node& node_;
    int width_;
    int shift_ = 0;
    Bits mask_;
    bool named_;
    mutable std::array<std::unique_ptr<EdgeEvent>, 3> edge_events_;
    std::vector<std::unique_ptr<Driver>> own_drivers_;
    std::map<const sc_core::sc_object*, Driver*> process_drivers_;
};

/// The standard signal interface over a Net.
template <typename T>
class SignalNet : public Net, public sc_core::sc_signal_inout_if<T> {
public:
    const T& read() const override {
        value_ = static_cast<T>(level());
        return value_;
    }
    const T& get_data_ref() const override { return read(); }
    void write(const T& value) override { write_from_process(value); }
    bool event() const override { return changed() != 0; }
    const sc_core::sc_event& value_changed_event() const override { return edge_event(Edge::Any); }
    const sc_core::sc_event& default_event() const override { return value_changed_event(); }

protected:
    using Net::Net;

private:
    mutable T value_{};
};

/// What the standard interface adds for a single line.
class LineNet : public SignalNet<bool> {
public:
    const sc_core::sc_event& posedge_event() const override { return edge_event(Edge::Rising); }
    const sc_core::sc_event& negedge_event() const override { return edge_event(Edge::Falling); }
    bool posedge() const override { return event() && read(); }
    bool negedge() const override { return event() && !read(); }

protected:
    using SignalNet::SignalNet;
};

template <int Width>
class Bus : public std::conditional_t<Width == 1, LineNet, SignalNet<Word<Width>>> {
    using Base = std::conditional_t<Width == 1, LineNet, SignalNet<Word<Width>>>;

public:
    explicit Bus(const char* net_name, Pull direction = Pull::None) : Base(net_name, Width, direction) {}

    /// Another name for some lines of `whole`: the same copper.
    Bus(const char* net_name, Net& whole, int first_line) : Base(net_name, Width, whole, first_line) {}

    /// Some of the lines, to bind a narrower port to.
    template <int Count>
    Bus<Count>& lines(int first_line) {
        auto slice = std::make_unique<Bus<Count>>(nullptr, *this, first_line);
        Bus<Count>& result = *slice;
        this->slices_.push_back(std::move(slice));
        return result;
    }
    Bus<1>& line(int index) { return lines<1>(index); }
};

using Wire = Bus<1>;

}  // namespace c128sim
