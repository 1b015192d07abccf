#include "models/nets/node.hpp"

#include <sstream>
#include <stdexcept>

#include "models/nets/clock.hpp"

namespace c128sim {

std::string Fight::describe() const {
    std::ostringstream text;
    text << driving_low << " (low) fights " << driving_high << " (high) on " << net << ", lines $" << std::hex
         << std::uppercase << lines << std::dec << ", for " << (end - start) / 1ns << " ns from " << start / 1ns
         << " ns";
    return text.str();
}

void Node::attach(Driver& driver) {
    if (drivers_.size() == 64) throw std::length_error(std::string(owner_.name()) + ": more than 64 drivers");
    driver.node = this;
    driver.release_lag = slow_rise_;
    driver.simple_after = kNever;
    driver.slot = std::uint64_t{1} << drivers_.size();
    drivers_.push_back(&driver);
    settle();
}

void Node::add_observer(Observer& observer) {
    observers_.push_back(&observer);
    note_audience();
}

void Node::note_audience() {
    observed_ = !observers_.empty();
    attended_ = observed_ || journal_keepers_ != 0;
    journal_tag_ = journal_keepers_ != 0 ? Journal::tag(source_, lines_) : 0;
}

void Node::settle() {
    survey();
    resolve();
    moved_ = 0;
}

void Node::survey() {
    plain_ = drivers_.size() == 1 && drivers_.front()->connected == kAllBits && stuck_ == 0 && clock_ == nullptr;
    may_float_ = lines_ & not_pulled_down_ & ~pulled_up_ & ~stuck_;
    active_drivers_ = 0;
    for (const Driver* driver : drivers_) {
        if (driver->present != Drive{}) active_drivers_ |= driver->slot;
    }
}

void Node::keep_clock_running() {
    if (clock_ != nullptr) clock_->start_toggling();
}

Fight Node::current_fight(Time start) const {
    Fight fight;
    fight.net = owner_.basename();
    fight.lines = fighting();
    fight.start = start;
    for (const Driver* driver : drivers_) {
        if ((driver->present.low & driver->connected & fighting()) != 0) fight.driving_low = driver->name;
        if ((driver->present.high & driver->connected & fighting()) != 0) fight.driving_high = driver->name;
    }
    return fight;
}

}  // namespace c128sim
