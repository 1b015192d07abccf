#include "tb/decode/annotated_trace.hpp"

#include <utility>

#include "models/media/file.hpp"
#include "tb/trace/gtkw.hpp"
#include "tb/trace/tracer.hpp"

namespace c128sim::decode {
namespace {

using trace::Note;

constexpr std::size_t kChangesInABatch = 4096;
constexpr Time kWidestFirstScreen = 120ms;

Time resolution_for(Time sample_period) {
    Time resolution = 1ns;
    while (resolution * 10 <= sample_period && resolution < 1us) resolution *= 10;
    return resolution;
}

/// The lines in the order of Line, then the tracks in the order of Captions::Row.
std::vector<trace::Declaration> bus_and_tracks() {
    std::vector<trace::Declaration> signals;
    signals.reserve(kLineNames.size() + serial::Captions::kRowNames.size());
    for (const std::string_view line : kLineNames) signals.push_back({{"serial", std::string(line), {"iec"}}, 1});
    for (const char* row : serial::Captions::kRowNames) signals.push_back({{"decoded", row, {}}});
    return signals;
}

}  // namespace

AnnotatedTrace::AnnotatedTrace(std::filesystem::path file, Time sample_period)
    : file_(std::move(file)),
      resolution_(resolution_for(sample_period)),
      signals_(bus_and_tracks()),
      timeline_(trace::make_format(file_, resolution_), signals_, resolution_, UINT64_MAX),
      captions_([this](serial::Captions::Row row, Time when, std::string text) {
          const auto signal = static_cast<std::uint32_t>(kLineNames.size() + row);
          batch_.notes.push_back({when, Note::Kind::Text, signal, 0, std::move(text)});
      }) {}

void AnnotatedTrace::add(const Capture::Sample& sample) {
    latest_ = sample.when;
    if (std::exchange(open_, sample.lines.has_value()) != sample.lines.has_value()) {
        batch_.notes.push_back({sample.when, open_ ? Note::Kind::Open : Note::Kind::Close});
    }
    if (!sample.lines) return;
    std::uint32_t signal = 0;
    for (const bool level : {sample.lines->atn, sample.lines->clk, sample.lines->data, sample.lines->srq}) {
        batch_.notes.push_back({sample.when, Note::Kind::Value, signal++, level ? 1U : 0U});
    }
    if (batch_.notes.size() < kChangesInABatch) return;
    captions_.advance(latest_);
    batch_.complete_until = std::min(latest_ - trace::kMaxHistory, captions_.unsettled_since());
    timeline_.take(batch_);
}

void AnnotatedTrace::add(const serial::Event& event) {
    captions_.add(event);
    if (!traffic_) traffic_ = {event.start, event.end};
    if (event.end - traffic_->from < kWidestFirstScreen) traffic_->to = event.end;
    if (event.kind == serial::Kind::Violation && markers_.size() < trace::kNamedMarkers) {
        markers_.push_back({event.start, std::string(event.limit->symbol)});
    }
}

void AnnotatedTrace::finish() {
    captions_.advance(kNever);
    timeline_.take(batch_);
    timeline_.finish(latest_);
    trace::Layout layout{{trace::serial_section()}, std::nullopt, std::nullopt};
    if (traffic_) layout.zoom = trace::with_margin(*traffic_);
    write_file(trace::layout_file_of(file_),
               trace::gtkw_text(layout, {file_, resolution_, signals_, timeline_.windows(), markers_}));
}

}  // namespace c128sim::decode
