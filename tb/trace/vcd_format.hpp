#pragma once

// A trace of every net is two gigabytes for a simulated second, so the lines that make it up are written inline.

#include "tb/trace/digits.hpp"

namespace c128sim::trace {

class VcdFormat final : public Format {
public:
    VcdFormat(std::filesystem::path file, Time resolution);
    VcdFormat(const VcdFormat&) = delete;
    VcdFormat& operator=(const VcdFormat&) = delete;
    ~VcdFormat() override;

    void enter_scope(const std::string& name) override;
    void leave_scope() override;
    void declare(std::size_t index, const Declaration& signal) override;
    void end_declarations() override;

    [[gnu::always_inline]] void advance(Tick time) override {
        const Tick quick = time - slow_ticks_;
        if (quick >= kQuickTicks) [[unlikely]] {
            return advance_slowly(time);
        }
        char* const line = end_;
        char* const out = line + slow_length_;
        std::memcpy(line, slow_digits_.data(), slow_digits_.size());
        std::memcpy(out, quick_digits_[quick].data(), 4);
        out[4] = '\n';
        end_at(out + 5);
    }

    [[gnu::always_inline]] void change(std::size_t index, Value value) override {
        const Variable variable = variables_[index];
        char* out = end_;
        if (variable.width == 1) {
            *out++ = "01zx"[value.unknown << 1 | value.level];
        } else {
            *out++ = 'b';
            out = spell_digits(out, value, variable.width);
        }
        std::memcpy(out, variable.ending.data(), variable.ending.size());
        end_at(out + variable.ending_length);
    }

    [[gnu::always_inline]] void change_bit(std::size_t index, std::uint32_t level) override {
        const Variable variable = variables_[index];
        char* const out = end_;
        *out = static_cast<char>('0' + level);
        std::memcpy(out + 1, variable.ending.data(), variable.ending.size());
        end_at(out + 1 + variable.ending_length);
    }

    void change_text(std::size_t index, std::string_view text) override;
    void begin_dump(bool recording) override;
    void end_dump() override;

    bool has_reached(std::uint64_t size_limit) override { return written_ + (end_ - buffer_.data()) >= size_limit; }
    void close() override;

private:
    struct Variable {
        std::array<char, 8> ending{};  ///< What follows the value on its line.
        unsigned ending_length = 0;
        int width = 0;
    };

    static constexpr std::size_t kBlockSize = std::size_t{256} << 10;
    /// A line that is not text has at most a letter, its digits and an ending.
    static constexpr std::size_t kLongestLine = 1 + kMostDigits + sizeof(Variable::ending);
    /// A time changes in its last four digits many times before it does in the others.
    static constexpr Tick kQuickTicks = 10000;

    void advance_slowly(Tick time);
    void put(char letter);
    void put(std::string_view text);
    /// Leaves room for another line. Whole blocks are quicker for the file system.
    void end_at(char* end) {
        end_ = end;
        if (end >= buffer_.data() + kBlockSize) [[unlikely]] {
            flush(kBlockSize);
        }
    }
    void flush(std::size_t size);
    [[noreturn]] void fail() const;

    std::filesystem::path file_;
    int descriptor_;
    std::vector<Variable> variables_;
    std::uint64_t written_ = 0;
    bool dumped_ = false;
    // The start of a time's line, and the time that it stands for.
    std::array<char, 16> slow_digits_{};
    std::size_t slow_length_ = 0;
    Tick slow_ticks_ = -kQuickTicks;
    char* end_ = nullptr;
    std::array<std::array<char, 4>, kQuickTicks> quick_digits_{};
    std::array<char, kBlockSize + kLongestLine> buffer_{};
};

}  // namespace c128sim::trace
