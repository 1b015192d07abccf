#pragma once

// A trace of every net is two gigabytes for a simulated second, so the lines that make it up are written inline.

#include <future>
#include <utility>

#include "tb/trace/digits.hpp"

namespace c128sim::trace {

class VcdFormat final : public Format {
    struct Variable {
        std::array<char, 8> ending{};  ///< What follows the value on its line.
        unsigned ending_length = 0;
        int width = 0;
    };

    /// A time changes in its last four digits many times before it does in the others.
    static constexpr Tick kQuickTicks = 10000;

    /// The start of a time's line, and the time that it stands for.
    struct SlowDigits {
        std::array<char, 16> text{};
        std::size_t length = 0;
        Tick ticks = -kQuickTicks;
    };

public:
    /// Writes lines into room that has been made for them. As a local variable, it stays in the processor's registers.
    class Pen {
    public:
        Pen(VcdFormat& file, std::size_t most_lines)
            : file_(file), out_(file.room_for(most_lines * kLongestLine)), variables_(file.variables_.data()) {}

        [[gnu::always_inline]] void advance(Tick time) {
            const SlowDigits& slow = file_.slow_;
            const Tick quick = time - slow.ticks;
            if (quick >= kQuickTicks) [[unlikely]] {
                out_ = file_.spell_slowly(out_, time);
                return;
            }
            char* const digits = out_ + slow.length;
            std::memcpy(out_, slow.text.data(), slow.text.size());
            std::memcpy(digits, file_.quick_digits_[quick].data(), 4);
            digits[4] = '\n';
            out_ = digits + 5;
        }

        [[gnu::always_inline]] void change(std::size_t index, Value value) {
            const Variable& variable = variables_[index];
            if (variable.width == 1) return end_line(variable, "01zx"[value.unknown << 1 | value.level]);
            *out_ = 'b';
            out_ = spell_digits(out_ + 1, value, variable.width);
            end_line(variable);
        }

        [[gnu::always_inline]] void change_bit(std::size_t index, std::uint32_t level) {
            end_line(variables_[index], static_cast<char>('0' + level));
        }

        /// Before any other use of the file.
        [[gnu::always_inline]] void lift() const { file_.end_at(out_); }

    private:
        [[gnu::always_inline]] void end_line(const Variable& variable) {
            char* const ending = std::exchange(out_, out_ + variable.ending_length);
            std::memcpy(ending, variable.ending.data(), variable.ending.size());
        }
        [[gnu::always_inline]] void end_line(const Variable& variable, char digit) {
            *out_++ = digit;
            end_line(variable);
        }

        VcdFormat& file_;
        char* out_;
        const Variable* variables_;
    };

    VcdFormat(std::filesystem::path file, Time resolution);
    VcdFormat(const VcdFormat&) = delete;
    VcdFormat& operator=(const VcdFormat&) = delete;
    ~VcdFormat() override;

    void enter_scope(const std::string& name) override;
    void leave_scope() override;
    void declare(std::size_t index, const Declaration& signal) override;
    void end_declarations() override;

    void advance(Tick time) override;
    void change(std::size_t index, Value value) override;
    void change_text(std::size_t index, std::string_view text) override;
    void begin_dump(bool recording) override;
    void end_dump() override;

    bool has_reached(std::uint64_t size_limit) override { return written_ + buffered_ >= size_limit; }
    void close() override;

private:
    /// One goes to the file system, on a thread of its own, while the next is filled.
    static constexpr std::size_t kBlockSize = std::size_t{2} << 20;
    /// A line that is not text has at most a letter, its digits and an ending.
    static constexpr std::size_t kLongestLine = 1 + kMostDigits + sizeof(Variable::ending);

    char* spell_slowly(char* out, Tick time);
    char* room_for(std::size_t size);
    void end_at(const char* end);
    void put(std::string_view text);
    void flush(std::size_t size);
    void write(std::string_view bytes) const;
    [[noreturn]] void fail() const;

    std::filesystem::path file_;
    int descriptor_;
    std::vector<Variable> variables_;
    std::uint64_t written_ = 0;
    bool dumped_ = false;
    std::vector<char> buffer_;
    std::size_t buffered_ = 0;
    std::vector<char> leaving_;  ///< Until `left_` is ready.
    std::future<void> left_;
    SlowDigits slow_;
    std::array<std::array<char, 4>, kQuickTicks> quick_digits_{};
};

}  // namespace c128sim::trace
