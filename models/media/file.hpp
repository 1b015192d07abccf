#pragma once

// The one place where users' files are read and written whole. Every failure is an InputError that names the file.

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/media/input_error.hpp"

namespace c128sim {

using Bytes = std::vector<std::uint8_t>;

inline constexpr std::size_t kMaxTextSize = std::size_t{4} << 20;

/// Refuses a file of more than `max_size` bytes before reading it.
Bytes read_file(const std::filesystem::path& path, std::size_t max_size);

/// UTF-8 with "\n" line ends, from UTF-8 or UTF-16 with or without a byte-order mark, and LF, CRLF or CR.
std::string read_text(const std::filesystem::path& path, std::size_t max_size = kMaxTextSize);

/// Replaces the file in one step, so that a failure leaves the old one whole. Makes missing folders.
void write_file(const std::filesystem::path& path, std::span<const std::uint8_t> content);
void write_file(const std::filesystem::path& path, std::string_view content);

/// For a file that is written as a stream. If it fails, errno has the cause.
[[nodiscard]] bool write_all(int descriptor, std::string_view content);

/// Throws what write_file() would for a path that cannot be written, so that a long run does not end in vain.
void require_writable(const std::filesystem::path& path);

/// The extension in lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

}  // namespace c128sim
