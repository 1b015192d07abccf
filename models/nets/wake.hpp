#pragma once

// Sensitivity that a chip can narrow or switch off, so that it sleeps until it is needed:
//
//     Wake wake_;
//     Watch on_select_{wake_, cs_n, Edge::Falling};
//     Watch on_address_{wake_, a, Edge::Any};        // on_address_.enable(selected);
//     ...
//     SC_METHOD(respond);
//     sensitive << wake_.event();
//
// Plain `sensitive << pin` works too, and is right for a process that always listens.

#include "models/nets/scheduler.hpp"

namespace c128sim {

class Pin;

/// The event of one process. Watches fire it, and so does its alarm.
class Wake {
public:
    Wake() { Scheduler::create(); }
    Wake(const Wake&) = delete;
    Wake& operator=(const Wake&) = delete;

    [[nodiscard]] const sc_core::sc_event& event() const { return event_; }

    /// Sets the one alarm, replacing the last. The process sees the nets as they are after the changes of that time.
    void at(Time when) { Scheduler::get().set_alarm(*this, when); }
    void after(Time delay) { at(now() + delay); }
    void cancel() { Scheduler::get().cancel_alarm(*this); }
    /// kNever if it has rung or was not set.
    [[nodiscard]] Time alarm() const { return alarm_ != nullptr ? alarm_->time : kNever; }

protected:
    void (*respond_)(void*) = &Scheduler::queue_process;
    void* owner_ = this;

private:
    friend class Scheduler;

    bool fired_ = false;
    bool queued_ = false;  ///< Its process runs in the next time step.
    Wake* next_fired_ = nullptr;
    Wake* next_queued_ = nullptr;
    Change* alarm_ = nullptr;
    sc_core::sc_event event_;
};

/// A Wake for logic without a clock, like a gate primitive in Verilog: the scheduler calls `Respond` itself, once at
/// power-on and then whenever it fires, and so saves a time step. `Respond` may read and drive pins and set watches
/// and alarms, and must leave SystemC's events and time alone.
///
///     Reflex reflex_{this, call<&Gate::evaluate>};
class Reflex : public Wake {
public:
    Reflex(void* owner, void (*respond)(void*)) {
        owner_ = owner;
        respond_ = respond;
        at(Time{0});
    }
};

namespace detail {
template <typename Owner>
Owner* owner_of(void (Owner::*)());
}  // namespace detail

template <auto Respond>
void call(void* owner) {
    (static_cast<decltype(detail::owner_of(Respond))>(owner)->*Respond)();
}

enum class Edge : std::uint8_t { Rising, Falling, Any };

/// Fires a Wake on edges of some lines, and counts them. It must outlive the simulation.
class Watch {
public:
    Watch(Wake& wake, Pin& pin, Edge edge, Bits lines = kAllBits);
    Watch(Wake& wake, const Net& net, Edge edge, Bits lines = kAllBits);
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;

    /// A disabled watch neither fires nor counts.
    void enable(bool enabled) {
        if (enabled == enabled_) return;
        enabled_ = enabled;
        *enabled_set_ ^= slot_;
    }

    /// Edges so far, with the one that is waking the process. A sleeping timer catches up from this.
    [[nodiscard]] std::uint64_t edges() const { return edges_; }
    /// Stays quiet until edges() reaches `count`, then fires on every edge again.
    void sleep_until(std::uint64_t count) { wake_at_ = count; }

private:
    friend class Pin;
    friend class Scheduler;

    void attach(const Net& net);

    /// The lines that fell, and above them those that rose.
    static constexpr std::uint64_t edge_set(Bits fell, Bits rose) { return fell | std::uint64_t{rose} << 32; }
    static std::uint64_t edge_set(Edge edge, Bits lines);

    std::uint64_t wanted_;
    std::uint64_t edges_ = 0;
    std::uint64_t wake_at_ = 0;
    Wake& wake_;
    bool enabled_ = true;
    std::uint64_t slot_ = 0;               ///< Its bit in the node's set of enabled watches.
    std::uint64_t* enabled_set_ = &slot_;  ///< Until there is a node.
};

}  // namespace c128sim
