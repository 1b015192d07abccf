#include "tb/trace/vcd_format.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "models/media/file.hpp"

namespace c128sim::trace {
namespace {

/// The page cache takes its memory in pieces as large as the writes, and small pieces are quicker to come by.
constexpr std::size_t kLargestWrite = std::size_t{64} << 10;

/// Letters and digits only: some readers take a code that starts with # or $ for a time or a keyword.
std::string identifier_code(std::size_t index) {
    constexpr std::string_view kSymbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    std::string code;
    do {
        code += kSymbols[index % kSymbols.size()];
        index /= kSymbols.size();
    } while (index != 0);
    return code;
}

}  // namespace

VcdFormat::VcdFormat(std::filesystem::path file, Time resolution)
    : file_(std::move(file)), descriptor_(::open(file_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)) {
    if (descriptor_ < 0) fail();
    for (Tick tick = 0; tick < kQuickTicks; ++tick) fmt::format("{:04}", tick).copy(quick_digits_[tick].data(), 4);
    put(fmt::format("$version c128sim $end\n$timescale {} $end\n", timescale_text(resolution)));
}

VcdFormat::~VcdFormat() {
    if (left_.valid()) left_.wait();
    if (descriptor_ >= 0) ::close(descriptor_);
}

void VcdFormat::enter_scope(const std::string& name) { put(fmt::format("$scope module {} $end\n", name)); }

void VcdFormat::leave_scope() { put("$upscope $end\n"); }

void VcdFormat::declare(std::size_t index, const Declaration& signal) {
    const std::string code = identifier_code(index);
    const std::string ending = (signal.width == 1 ? "" : " ") + code + "\n";
    if (index >= variables_.size()) variables_.resize(index + 1);
    Variable& variable = variables_[index];
    variable.width = signal.width;
    variable.ending_length = static_cast<unsigned>(ending.copy(variable.ending.data(), variable.ending.size()));
    put(fmt::format("$var {} {} {} {}{}{} $end\n", signal.is_text() ? "string" : "wire", std::max(signal.width, 1),
                    code, signal.name.name, signal.width > 1 ? " " : "", signal.range()));
}

void VcdFormat::end_declarations() { put("$enddefinitions $end\n"); }

void VcdFormat::advance(Tick time) {
    Pen pen(*this, 1);
    pen.advance(time);
    pen.lift();
}

char* VcdFormat::spell_slowly(char* out, Tick time) {
    if (time >= kQuickTicks) {
        slow_.ticks = time / kQuickTicks * kQuickTicks;
        slow_.length = fmt::format("#{}", time / kQuickTicks).copy(slow_.text.data(), slow_.text.size());
    }
    return out + fmt::format("#{}\n", time).copy(out, kLongestLine);
}

void VcdFormat::change(std::size_t index, Value value) {
    Pen pen(*this, 1);
    pen.change(index, value);
    pen.lift();
}

// GTKWave's extension: one word, with C's octal escapes.
void VcdFormat::change_text(std::size_t index, std::string_view text) {
    char* out = room_for(4 * text.size() + kLongestLine);
    *out++ = 's';
    for (const char letter : text) {
        const auto code = static_cast<unsigned char>(letter);
        if (code > ' ' && code <= '~' && code != '\\') {
            *out++ = letter;
        } else {
            *out++ = '\\';
            for (const int shift : {6, 3, 0}) *out++ = static_cast<char>('0' + (code >> shift & 7));
        }
    }
    end_at(std::copy_n(variables_[index].ending.data(), variables_[index].ending_length, out));
}

void VcdFormat::begin_dump(bool recording) {
    put(!std::exchange(dumped_, true) ? "$dumpvars\n" : (recording ? "$dumpon\n" : "$dumpoff\n"));
}

void VcdFormat::end_dump() { put("$end\n"); }

void VcdFormat::close() {
    flush(buffered_);
    left_.get();
    if (::close(std::exchange(descriptor_, -1)) != 0) fail();
}

char* VcdFormat::room_for(std::size_t size) {
    if (buffer_.size() < kBlockSize + size) buffer_.resize(kBlockSize + size);
    return buffer_.data() + buffered_;
}

void VcdFormat::end_at(const char* end) {
    buffered_ = end - buffer_.data();
    if (buffered_ >= kBlockSize) flush(buffered_ / kBlockSize * kBlockSize);
}

void VcdFormat::put(std::string_view text) { end_at(std::copy(text.begin(), text.end(), room_for(text.size()))); }

void VcdFormat::flush(std::size_t size) {
    if (left_.valid()) left_.get();
    leaving_.resize(buffer_.size());
    leaving_.swap(buffer_);
    written_ += size;
    buffered_ -= size;
    std::copy_n(leaving_.data() + size, buffered_, buffer_.data());
    left_ = std::async(std::launch::async, &VcdFormat::write, this, std::string_view(leaving_.data(), size));
}

void VcdFormat::write(std::string_view bytes) const {
    for (std::size_t done = 0; done < bytes.size(); done += kLargestWrite) {
        if (!write_all(descriptor_, bytes.substr(done, kLargestWrite))) fail();
    }
}

void VcdFormat::fail() const { throw InputError(file_, fmt::format("cannot write: {}", std::strerror(errno))); }

std::unique_ptr<Format> make_vcd(const std::filesystem::path& file, Time resolution) {
    return std::make_unique<VcdFormat>(file, resolution);
}

}  // namespace c128sim::trace
