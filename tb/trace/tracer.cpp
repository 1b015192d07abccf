#include "tb/trace/tracer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "models/media/file.hpp"
#include "models/media/text.hpp"
#include "tb/trace/gtkw.hpp"
#include "tb/trace/taps.hpp"
#include "tb/trace/writer_thread.hpp"

namespace c128sim::trace {
namespace {

constexpr std::size_t kNotesInABatch = 4096;
constexpr std::size_t kWordsInABatch = 112 << 10;
/// Crystals leave nothing in the journal, so a trace of them alone would never fill a batch.
constexpr Time kLongestBatchOfCrystals = 5ms;

void check_options(const Options& options) {
    if (options.history > kMaxHistory) {
        throw InputError(fmt::format("a trace keeps at most {} ms of history", kMaxHistory / 1ms));
    }
    Time power{1};
    while (power < options.resolution && power < 1ms) power *= 10;
    if (power != options.resolution) throw InputError("a trace's timescale is a power of ten from 1ps to 1ms");
    check_trace_file(options.file);
}

/// Names come from users' designs too, and must stay one word in a VCD and in a layout.
std::string as_word(std::string name) {
    const auto unfit = [](char letter) { return letter <= ' ' || letter > '~' || letter == '$' || letter == '\\'; };
    std::replace_if(name.begin(), name.end(), unfit, '_');
    return name.empty() ? "_" : name;
}

}  // namespace

class Tracer::State final : private Journal::Reader {
public:
    explicit State(Options options) : options_(std::move(options)) {
        alarm_.cancel();
        batch_due_.cancel();
        check_options(options_);
        if (options_.signals.empty()) options_.signals = {"all"};
        unmatched_ = options_.signals;
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() override { detach(); }

    Track declare(Declaration signal) {
        if (writer_) throw std::logic_error("signal " + signal.name.path() + " is added to a trace that has started");
        signal.name.scope = as_word(signal.name.scope);
        signal.name.name = as_word(signal.name.name);
        known_words_.insert(signal.name.name);
        known_words_.insert(signal.name.groups.begin(), signal.name.groups.end());
        const auto selects = [&](const std::string& pattern) { return signal.name.matches(pattern); };
        if (std::none_of(options_.signals.begin(), options_.signals.end(), selects)) return {};
        std::erase_if(unmatched_, selects);
        signals_.push_back(std::move(signal));
        return {static_cast<int>(signals_.size()) - 1};
    }

    bool add(const Net& net, SignalName name) {
        const Track track = declare({std::move(name), net.width()});
        if (track) taps_.add(net, signals_.back());
        return static_cast<bool>(track);
    }

    void add(Probe probe, const Net& clock, SignalName name) {
        if (name.name.empty()) name.name = probe.name;
        const Track track = declare({std::move(name), probe.width});
        if (track) taps_.add(std::move(probe), clock, signals_.back());
    }

    [[nodiscard]] bool has(std::string_view pattern) const {
        return std::any_of(signals_.begin(), signals_.end(),
                           [&](const Declaration& signal) { return signal.name.matches(pattern); });
    }

    void start() {
        if (writer_) return;
        if (!unmatched_.empty()) {
            const std::vector<std::string> words(known_words_.begin(), known_words_.end());
            throw InputError(unknown_word("signal or group", unmatched_.front(), words));
        }
        timeline_.emplace(make_format(options_.file, options_.resolution), signals_, options_.resolution,
                          options_.size_limit);
        writer_.emplace(*timeline_);
        if (options_.history > Time{0}) attach();
    }

    void open(Time from) {
        start();
        if (open_until_ == kNever || !accepting_) return;
        attach();
        open_until_ = kNever;
        note({std::clamp(from, std::max(attached_at_, now() - options_.history), now()), Note::Kind::Open});
    }

    void close(Time when) {
        if (open_until_ != kNever) return;
        open_until_ = std::max(when, now());
        note({open_until_, Note::Kind::Close});
        if (alarm_.alarm() > open_until_) alarm_.at(open_until_);
    }

    [[nodiscard]] bool is_open() const { return accepting_ && now() < open_until_; }
    [[nodiscard]] bool recording() const { return attached_; }
    [[nodiscard]] bool failed() const { return writer_ && writer_->failed(); }

    void set(Note value) {
        value.when = std::max(value.when, earliest_note());
        note(std::move(value));
    }

    void hold_back(Time since) { held_since_ = since; }

    void mark(Marker marker) { markers_.push_back(std::move(marker)); }

    Summary finish(Time end, const Layout& layout) {
        start();
        detach();
        send_batch();
        accepting_ = false;
        writer_->finish();
        timeline_->finish(end);

        std::error_code error;
        const std::uintmax_t bytes = std::filesystem::file_size(options_.file, error);
        Summary summary{options_.file,   layout_file_of(options_.file), error ? 0 : bytes,
                        signals_.size(), timeline_->windows(),          timeline_->size_limit_reached()};
        std::stable_sort(markers_.begin(), markers_.end(),
                         [](const Marker& left, const Marker& right) { return left.when < right.when; });
        write_file(summary.layout_file,
                   gtkw_text(layout, {options_.file, options_.resolution, signals_, summary.windows, markers_}));
        return summary;
    }

private:
    static Journal& journal() { return Scheduler::get().journal(); }

    void attach() {
        if (std::exchange(attached_, true)) return;
        attached_at_ = now();
        journal().add_reader(*this);
        taps_.attach();
        if (taps_.has_crystals()) batch_due_.at(now() + kLongestBatchOfCrystals);
        // Pins get their nets and their starting levels only when elaboration ends.
        if (sc_core::sc_is_running()) {
            taps_.sample(now());
        } else {
            alarm_.at(Time{0});
        }
    }

    void detach() {
        alarm_.cancel();
        batch_due_.cancel();
        if (!std::exchange(attached_, false)) return;
        taps_.detach();
        journal().remove_reader(*this);
    }

    /// Does what an Observer may not do.
    void on_alarm() {
        if (now() == Time{0}) taps_.sample(now());
        if (!accepting_ || (options_.history == Time{0} && now() >= open_until_)) {
            detach();
        } else if (now() < open_until_ && open_until_ != kNever) {
            alarm_.at(open_until_);
        }
    }

    [[nodiscard]] Time earliest_note() const {
        return std::clamp(held_since_, now() - kMaxHistory, now() - kHindsight);
    }

    void note(Note entry) {
        if (!accepting_) return;
        batch_.notes.push_back(std::move(entry));
        if (batch_.notes.size() < kNotesInABatch) return;
        if (writer_) {
            send_all();
        } else {
            keep_only_latest_notes();
        }
    }

    /// Before the start, only the value that each track has come to matters.
    void keep_only_latest_notes() {
        std::map<std::uint32_t, Note> latest;
        for (Note& entry : batch_.notes) latest.insert_or_assign(entry.signal, std::move(entry));
        batch_.notes.clear();
        for (auto& [signal, entry] : latest) batch_.notes.push_back(std::move(entry));
    }

    void on_page(Journal::Page page) override {
        batch_.changes.insert(batch_.changes.end(), page.begin(), page.end());
        if (batch_.changes.size() >= kWordsInABatch) send_batch();
    }

    void send_all() {
        journal().flush();
        send_batch();
    }

    void send_batch() {
        if (attached_ && taps_.has_crystals()) batch_due_.at(now() + kLongestBatchOfCrystals);
        batch_.complete_until = std::min(now() - options_.history, earliest_note());
        writer_->send(batch_);
        batch_.changes.reserve(kWordsInABatch + kWordsInABatch / 16);  // The last page goes beyond.
        if (!writer_->wants_more() && std::exchange(accepting_, false) && attached_) alarm_.at(now());
    }

    Options options_;
    std::vector<Declaration> signals_;
    std::vector<std::string> unmatched_;
    std::set<std::string> known_words_{"all"};
    Taps taps_;
    Batch batch_;
    std::vector<Marker> markers_;
    Reflex alarm_{this, call<&State::on_alarm>};
    Reflex batch_due_{this, call<&State::send_all>};
    bool attached_ = false;
    bool accepting_ = true;
    Time attached_at_{};
    Time open_until_{-1};
    Time held_since_ = kNever;
    std::optional<Timeline> timeline_;
    std::optional<WriterThread> writer_;
};

Tracer::Tracer(Options options) : state_(std::make_unique<State>(std::move(options))) {}

Tracer::~Tracer() = default;

bool Tracer::add(const Net& net, SignalName name) { return state_->add(net, std::move(name)); }

void Tracer::add(Probe probe, const Net& clock, SignalName name) {
    state_->add(std::move(probe), clock, std::move(name));
}

Track Tracer::add_value(int width, SignalName name) {
    if (width < 1 || width > 64) throw std::out_of_range(name.path() + ": a value has 1 to 64 bits");
    return state_->declare({std::move(name), width});
}

Track Tracer::add_text(SignalName name) { return state_->declare({std::move(name)}); }

Track Tracer::add_text(SignalName name, std::function<std::string(std::uint64_t)> spell) {
    return state_->declare({std::move(name), 0, std::move(spell)});
}

bool Tracer::has(std::string_view pattern) const { return state_->has(pattern); }

void Tracer::start() { state_->start(); }

void Tracer::open(Time from) { state_->open(from); }

void Tracer::close(Time when) { state_->close(when); }

bool Tracer::is_open() const { return state_->is_open(); }

bool Tracer::recording() const { return state_->recording(); }

void Tracer::set(Track track, Time when, std::uint64_t value) {
    if (track) state_->set({when, Note::Kind::Value, static_cast<std::uint32_t>(track.index), value});
}

void Tracer::set_text(Track track, Time when, std::string text) {
    if (track) state_->set({when, Note::Kind::Text, static_cast<std::uint32_t>(track.index), 0, std::move(text)});
}

void Tracer::hold_back(Time since) { state_->hold_back(since); }

void Tracer::mark(Time when, std::string name) { state_->mark({when, std::move(name)}); }

bool Tracer::failed() const { return state_->failed(); }

Summary Tracer::finish(Time end, const Layout& layout) { return state_->finish(end, layout); }

}  // namespace c128sim::trace
