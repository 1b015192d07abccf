#include "tb/cli/trace_flags.hpp"

#include <fmt/core.h>

#include "models/media/input_error.hpp"
#include "models/media/text.hpp"
#include "tb/tracing/label_file.hpp"

namespace c128sim::cli {
namespace {

constexpr std::uint64_t kUnaskedSizeLimit = 48'000'000;

std::uint64_t parse_size(const std::string& text) {
    std::string digits = upper_case(text);
    if (digits.ends_with('B')) digits.pop_back();
    std::uint64_t unit = 1;
    for (const char prefix : {'K', 'M', 'G'}) {
        unit *= 1000;
        const auto count = digits.ends_with(prefix) ? parse_number(digits.substr(0, digits.size() - 1)) : std::nullopt;
        if (count && *count != 0 && *count <= UINT64_MAX / unit) return *count * unit;
    }
    throw InputError(fmt::format("\"{}\" is not a size, such as 500KB, 200MB or 4GB", text));
}

}  // namespace

void TraceFlags::add(Parser& parser) {
    parser.section("Trace");
    parser.path("trace", "FILE.vcd|FILE.fst",
                "write a trace, and a GTKWave layout beside it (a testbench: waves/NAME.vcd)", request_.file);
    parser.flag("no-trace", "write none", off_);
    parser.repeatable("signals", "GROUP,...", "groups (see c128sim list), names or globs",
                      [this](const std::string& list) {
                          for (const std::string& word : split(list, ',')) {
                              if (!word.empty()) request_.signals.push_back(word);
                          }
                      });
    parser.text("from", "WHEN",
                "start at a cycle, a time (1.5ms), a routine (IOINIT), pc:ADDRESS, read:ADDRESS, "
                "write:ADDRESS[=BYTE], rise:NET, fall:NET, edge:NET, prompt, fight or fail; WHEN#3 is the third time",
                request_.from);
    parser.text("to", "WHEN", "end there, or +TIME after the start, or at the routine's return", request_.to);
    parser.repeatable("trigger", "WHEN", "keep only the time around this",
                      [this](const std::string& when) { request_.triggers.push_back(when); });
    const auto around_trigger = [this](std::string& duration) {
        return [this, &duration](const std::string& text) {
            duration = text;
            shapes_a_trigger_ = true;
        };
    };
    parser.option("before", "TIME", "the history kept before a trigger (1ms, at most 100ms)",
                  around_trigger(request_.before));
    parser.option("after", "TIME", "the time kept after it (1ms)", around_trigger(request_.after));
    parser.number("trigger-count", "how many times the triggers may fire (1)", most_triggers_, 1);
    parser.repeatable("labels", "FILE", "your program's labels, from ld65 -Ln or VICE",
                      [this](const std::string& file) {
                          tracing::read_labels(file);  // Refuses a bad file, even if the run comes to need no name.
                          request_.label_files.emplace_back(file);
                      });
    parser.option("trace-limit", "SIZE", "end the trace at this size (1GB; 48MB if no other option asks for the trace)",
                  [this](const std::string& text) { size_limit_ = parse_size(text); });
    parser.choice("timescale", "the trace's unit of time (1ns; 100ns for the serial lines alone)", request_.timescale,
                  {{"1ps", Time{1}}, {"1ns", 1ns}, {"10ns", 10ns}, {"100ns", 100ns}, {"1us", 1us}});
}

std::optional<tracing::TraceRequest> TraceFlags::request(const std::string& name, bool usually_traced,
                                                         std::string_view usual_signals) const {
    tracing::TraceRequest request = request_;
    if (request.triggers.empty() && (shapes_a_trigger_ || most_triggers_)) {
        throw InputError("--before, --after and --trigger-count go with --trigger");
    }
    const bool asked_for = !request.file.empty() || !request.signals.empty() || !request.from.empty() ||
                           !request.to.empty() || !request.triggers.empty();
    if (off_ || !(asked_for || usually_traced)) return std::nullopt;
    if (request.file.empty()) request.file = "waves" / std::filesystem::path(name).replace_extension(".vcd");
    if (request.signals.empty() && !usual_signals.empty()) request.signals = split(usual_signals, ',');
    request.size_limit = size_limit_.value_or(asked_for ? trace::kDefaultSizeLimit : kUnaskedSizeLimit);
    request.most_triggers = most_triggers_.value_or(1);
    return request;
}

}  // namespace c128sim::cli
