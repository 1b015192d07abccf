#include "models/nets/net.hpp"

#include <stdexcept>

namespace c128sim {

Net::Net(const char* net_name, int width, Pull direction)
    : sc_prim_channel(net_name),
      own_node_(std::make_unique<Node>(*this, width)),
      node_(*own_node_),
      width_(width),
      mask_(low_bits(width)),
      named_(true) {
    Scheduler::create();
    pull(direction);
}

Net::Net(const char* net_name, int width, Net& whole, int first_line)
    : sc_prim_channel(net_name != nullptr ? net_name : sc_core::sc_gen_unique_name("slice")),
      node_(whole.node_),
      width_(width),
      shift_(whole.shift_ + first_line),
      mask_(low_bits(width)),
      named_(net_name != nullptr) {
    if (first_line < 0 || first_line + width > whole.width_) {
        throw std::out_of_range(std::string(whole.name()) + " has no line " + std::to_string(first_line + width - 1));
    }
}

std::vector<std::string> Net::driver_names() const {
    std::vector<std::string> names;
    for (const Driver* driver : node_.drivers_) {
        if (from_node((driver->present.low | driver->present.high) & driver->connected) != 0) {
            names.push_back(driver->name);
        }
    }
    return names;
}

void Net::pull(Pull direction, Bits lines) {
    if (direction == Pull::Up) node_.pulled_up_ |= to_node(lines);
    if (direction == Pull::Down) node_.not_pulled_down_ &= ~to_node(lines);
    node_.settle();
}

void Net::slow_rise(Time time) {
    node_.slow_rise_ = time;
    for (Driver* driver : node_.drivers_) {
        driver->release_lag = time;
        driver->simple_after = kNever;
    }
}

void Net::stick(Bits level, Bits lines) {
    if (node_.attended_) node_.keep_clock_running();
    node_.stuck_ |= to_node(lines);
    node_.stuck_level_ = (node_.stuck_level_ & ~to_node(lines)) | to_node(level & lines);
    refresh();
}

void Net::unstick(Bits lines) {
    node_.stuck_ &= ~to_node(lines);
    node_.stuck_level_ &= node_.stuck_;
    refresh();
}

void Net::disconnect(Driver& driver, Bits lines) {
    driver.connected &= ~to_node(lines);
    refresh();
}

void Net::refresh() {
    if (sc_core::sc_is_running()) {
        Scheduler::get().refresh(node_);
    } else {
        node_.settle();
    }
}

void Net::add_observer(Observer& observer) const {
    node_.keep_clock_running();
    node_.add_observer(observer);
}

void Net::remove_observer(Observer& observer) const {
    std::erase(node_.observers_, &observer);
    node_.note_audience();
}

void Net::keep_in_journal(bool kept) const {
    if (kept) node_.keep_clock_running();
    node_.journal_keepers_ += kept ? 1 : -1;
    node_.note_audience();
}

Driver& Net::add_driver(std::string driver_name) {
    if (node_.attended_) node_.keep_clock_running();
    Driver& driver = *own_drivers_.emplace_back(std::make_unique<Driver>());
    driver.name = std::move(driver_name);
    node_.attach(driver);
    return driver;
}

const sc_core::sc_event& Net::edge_event(Edge edge) const {
    auto& slot = edge_events_.at(static_cast<std::size_t>(edge));
    if (!slot) slot = std::make_unique<EdgeEvent>(*this, edge);
    return slot->wake.event();
}

void Net::write_from_process(Bits level) {
    const sc_core::sc_object* process = sc_core::sc_get_status() == sc_core::SC_RUNNING
                                            ? sc_core::sc_get_current_process_handle().get_process_object()
                                            : nullptr;
    Driver*& driver = process_drivers_[process];
    if (driver == nullptr) driver = &add_driver(process != nullptr ? process->name() : "sc_main");
    drive(*driver, level, kAllBits, Time{0});
}

}  // namespace c128sim
