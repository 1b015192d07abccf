#include "models/nets/wake.hpp"

#include <stdexcept>

#include "models/nets/pins.hpp"

namespace c128sim {

Watch::Watch(Wake& wake, Pin& pin, Edge edge, Bits lines) : wanted_(edge_set(edge, lines)), wake_(wake) {
    pin.add_watch(*this);
}

Watch::Watch(Wake& wake, const Net& net, Edge edge, Bits lines) : wanted_(edge_set(edge, lines)), wake_(wake) {
    attach(net);
}

std::uint64_t Watch::edge_set(Edge edge, Bits lines) {
    return edge_set(edge == Edge::Rising ? 0 : lines, edge == Edge::Falling ? 0 : lines);
}

void Watch::attach(const Net& net) {
    Node& node = net.node();
    if (node.watches_.size() == 64) throw std::length_error(std::string(net.name()) + ": more than 64 watches");
    wanted_ = edge_set(net.to_node(static_cast<Bits>(wanted_)), net.to_node(static_cast<Bits>(wanted_ >> 32)));
    slot_ = std::uint64_t{1} << node.watches_.size();
    node.watches_.push_back(this);
    enabled_set_ = &node.enabled_watches_;
    if (enabled_) node.enabled_watches_ |= slot_;
    node.keep_clock_running();
}

}  // namespace c128sim
