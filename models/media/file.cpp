#include "models/media/file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>

#include "models/media/text.hpp"

namespace c128sim {
namespace {

namespace fs = std::filesystem;

std::string from_utf16(const fs::path& path, std::string raw, const char* encoding) {
    std::string text(raw.size() * 2, '\0');
    char* in = raw.data();
    char* out = text.data();
    std::size_t in_left = raw.size();
    std::size_t out_left = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    if (in_left != 0) throw InputError(path, fmt::format("broken UTF-16 at byte {}", raw.size() - in_left));
    text.resize(text.size() - out_left);
    return text;
}

}  // namespace

Bytes read_file(const fs::path& path, std::size_t max_size) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) throw InputError(path, error.message());
    if (!fs::is_regular_file(status)) throw InputError(path, fs::is_directory(status) ? "is a folder" : "not a file");
    const std::uintmax_t size = fs::file_size(path, error);
    if (size > max_size) throw InputError(path, fmt::format("too large: {} bytes, the limit is {}", size, max_size));
    Bytes content(size);
    std::ifstream stream(path, std::ios::binary);
    if (!stream.read(reinterpret_cast<char*>(content.data()), static_cast<std::streamsize>(size))) {
        throw InputError(path, std::strerror(errno));
    }
    return content;
}

std::string read_text(const fs::path& path, std::size_t max_size) {
    const Bytes bytes = read_file(path, max_size);
    std::string raw(bytes.begin(), bytes.end());
    // Without a mark, UTF-16 shows by the zero byte of its first character, which is ASCII in all our formats.
    if (raw.starts_with("\xFF\xFE") || (raw.size() >= 2 && raw[0] != 0 && raw[1] == 0)) {
        raw = from_utf16(path, raw, "UTF-16LE");
    } else if (raw.starts_with("\xFE\xFF") || (raw.size() >= 2 && raw[0] == 0 && raw[1] != 0)) {
        raw = from_utf16(path, raw, "UTF-16BE");
    }
    if (raw.starts_with("\xEF\xBB\xBF")) raw.erase(0, 3);
    if (raw.find('\0') != std::string::npos) throw InputError(path, "not a text file");

    std::string text;
    text.reserve(raw.size());
    for (std::size_t i = 0; i < raw.size(); ++i) {
        if (raw[i] != '\r') {
            text += raw[i];
        } else if (raw[i + 1] != '\n') {
            text += '\n';
        }
    }
    return text;
}

bool write_all(int descriptor, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = ::write(descriptor, content.data(), content.size());
        if (written < 0 && errno != EINTR) return false;
        content.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

void write_file(const fs::path& path, std::string_view content) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    const auto cannot_write = [&](int cause) {
        return InputError(path, fmt::format("cannot write: {}", std::strerror(cause)));
    };
    if (fs::exists(status) && access(path.c_str(), W_OK) != 0) throw cannot_write(errno);

    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    const bool in_place = fs::exists(status) && !fs::is_regular_file(status);
    const fs::path target = fs::is_regular_file(status) ? fs::canonical(path) : path;
    const fs::path draft = in_place ? target : fs::path(fmt::format("{}.{}.tmp", target.string(), getpid()));
    if (target.has_parent_path()) fs::create_directories(target.parent_path(), error);

    const int descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor < 0) throw cannot_write(errno);
    int cause = write_all(descriptor, content) && (in_place || fsync(descriptor) == 0) ? 0 : errno;
    if (::close(descriptor) != 0 && cause == 0) cause = errno;
    if (!in_place) {
        if (fs::exists(status)) fs::permissions(draft, status.permissions(), error);
        if (cause == 0 && std::rename(draft.c_str(), target.c_str()) != 0) cause = errno;
        if (cause != 0) fs::remove(draft, error);
    }
    if (cause != 0) throw cannot_write(cause);
}

void write_file(const fs::path& path, std::span<const std::uint8_t> content) {
    write_file(path, std::string_view(reinterpret_cast<const char*>(content.data()), content.size()));
}

void require_writable(const fs::path& path) {
    std::error_code error;
    if (fs::is_directory(path, error)) throw InputError(path, "cannot write: it is a folder");
    fs::path nearest = fs::absolute(path);
    while (!fs::exists(nearest, error) && nearest.has_relative_path()) nearest = nearest.parent_path();
    if (nearest != fs::absolute(path) && !fs::is_directory(nearest, error)) {
        throw InputError(path, fmt::format("cannot write: {} is not a folder", nearest.string()));
    }
    if (access(nearest.c_str(), W_OK) != 0)
        throw InputError(path, fmt::format("cannot write: {}", std::strerror(errno)));
}

std::string extension_of(const fs::path& path) { return lower_case(path.extension().string()); }

}  // namespace c128sim
