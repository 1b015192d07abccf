#include "models/nets/pins.hpp"

#include <stdexcept>
#include <string>

namespace c128sim {

Net& Pin::net() const {
    if (net_ != nullptr) return *net_;
    auto* bound = dynamic_cast<Net*>(port_.get_interface());
    if (bound == nullptr || bound->width() != width_) {
        throw std::invalid_argument(std::string(port_.name()) + " must be bound to a c128sim::Bus<" +
                                    std::to_string(width_) + ">");
    }
    return *bound;
}

void Pin::connect() {
    net_ = &net();
    node_ = &net_->node();
    shift_ = net_->shift();
    lines_ = net_->to_node(kAllBits);
    net_->pull(Pull::Up, pulled_up_);
    for (Watch* watch : std::exchange(unbound_watches_, {})) watch->attach(*net_);
}

void Pin::add_watch(Watch& watch) {
    if (net_ != nullptr) {
        watch.attach(*net_);
    } else {
        unbound_watches_.push_back(&watch);
    }
}

void OutputPin::connect() {
    Pin::connect();
    driver_.name = port().name();
    driver_.present = driver_.promised = stage(preset_.high, preset_.low | preset_.high);
    driver_.connected = ~net().to_node(disconnected_);
    net().attach(driver_);
}

Bits OutputPin::pulled_low_by_others() const {
    Bits low = node_->stuck() & ~node_->level();
    for (const Driver* driver : node_->drivers()) {
        if (driver != &driver_) low |= driver->present.low & driver->connected;
    }
    return net().from_node(low);
}

void OutputPin::disconnect(Bits lines) {
    disconnected_ |= lines;
    if (driver_.node != nullptr) net().disconnect(driver_, lines);
}

void ClockIn::end_of_elaboration() {
    In::end_of_elaboration();
    clock_ = dynamic_cast<const Clock*>(&net());
    if (clock_ == nullptr) throw std::invalid_argument(std::string(name()) + " must be bound to a c128sim::Clock");
}

std::vector<Pin*> pins_of(const sc_core::sc_object& module) {
    std::vector<Pin*> pins;
    for (sc_core::sc_object* child : module.get_child_objects()) {
        if (auto* pin = dynamic_cast<Pin*>(child)) pins.push_back(pin);
    }
    return pins;
}

}  // namespace c128sim
