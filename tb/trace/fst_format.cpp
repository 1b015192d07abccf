#include <fmt/core.h>
#include <fstapi.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "models/media/input_error.hpp"
#include "tb/trace/digits.hpp"

namespace c128sim::trace {
namespace {

/// The library keeps a block of changes in memory, and the file grows only when one ends.
constexpr std::uint64_t kLargestFstBlock = std::uint64_t{24} << 20;
constexpr std::uint64_t kSmallestFstBlock = std::uint64_t{32} << 10;
/// What it keeps with each change, beside the value.
constexpr std::uint64_t kFstChangeOverhead = 5;

class FstFormat final : public Format {
public:
    FstFormat(std::filesystem::path file, Time resolution)
        : file_(std::move(file)), writer_(fstWriterCreate(file_.c_str(), 1)) {
        if (writer_ == nullptr) fail();
        fstWriterSetPackType(writer_, FST_WR_PT_LZ4);
        fstWriterSetVersion(writer_, "c128sim");
        fstWriterSetDate(writer_, "");  // The same run gives the same file.
        fstWriterSetTimescaleFromString(writer_, timescale_text(resolution).c_str());
    }
    FstFormat(const FstFormat&) = delete;
    FstFormat& operator=(const FstFormat&) = delete;
    ~FstFormat() override {
        if (writer_ != nullptr) fstWriterClose(writer_);
    }

    void enter_scope(const std::string& name) override {
        fstWriterSetScope(writer_, FST_ST_VCD_MODULE, name.c_str(), nullptr);
    }
    void leave_scope() override { fstWriterSetUpscope(writer_); }

    void declare(std::size_t index, const Declaration& signal) override {
        const std::string name = signal.name.name + (signal.width > 1 ? " " : "") + signal.range();
        if (index >= variables_.size()) variables_.resize(index + 1);
        const fstVarType type = signal.is_text() ? FST_VT_GEN_STRING : FST_VT_VCD_WIRE;
        variables_[index] = {fstWriterCreateVar(writer_, type, FST_VD_IMPLICIT, signal.width, name.c_str(), 0),
                             signal.width};
    }

    void end_declarations() override {}

    void advance(Tick time) override {
        errno = 0;
        fstWriterEmitTimeChange(writer_, time);
        check_errno();
        if (std::exchange(block_ending_, false)) {
            std::error_code ignored;
            written_ = std::filesystem::file_size(file_, ignored);
            in_block_ = 0;
        }
    }

    void change(std::size_t index, Value value) override {
        const auto [handle, width] = variables_[index];
        std::array<char, kMostDigits> digits;
        spell_digits(digits.data(), value, width);
        fstWriterEmitValueChange(writer_, handle, digits.data());
        in_block_ += width + kFstChangeOverhead;
    }

    void change_text(std::size_t index, std::string_view text) override {
        fstWriterEmitVariableLengthValueChange(writer_, variables_[index].handle, text.data(),
                                               static_cast<std::uint32_t>(text.size()));
        in_block_ += text.size() + kFstChangeOverhead;
    }

    void begin_dump(bool recording) override {
        if (std::exchange(dumped_, true)) fstWriterEmitDumpActive(writer_, recording ? 1 : 0);
    }
    void end_dump() override {}

    bool has_reached(std::uint64_t size_limit) override {
        if (written_ >= size_limit) return true;
        if (in_block_ >= std::clamp(size_limit - written_, kSmallestFstBlock, kLargestFstBlock)) {
            fstWriterFlushContext(writer_);
            block_ending_ = true;
        }
        return false;
    }

    void close() override {
        errno = 0;
        fstWriterClose(std::exchange(writer_, nullptr));
        check_errno();
    }

private:
    struct Variable {
        fstHandle handle;
        int width;
    };

    [[noreturn]] void fail() const { throw InputError(file_, fmt::format("cannot write: {}", std::strerror(errno))); }

    /// The library does not report failed writes, but they leave their cause behind.
    void check_errno() const {
        if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO) fail();
    }

    std::filesystem::path file_;
    void* writer_;
    std::vector<Variable> variables_;
    std::uint64_t written_ = 0;
    std::uint64_t in_block_ = 0;
    bool block_ending_ = false;
    bool dumped_ = false;
};

}  // namespace

std::unique_ptr<Format> make_fst(const std::filesystem::path& file, Time resolution) {
    return std::make_unique<FstFormat>(file, resolution);
}

}  // namespace c128sim::trace
