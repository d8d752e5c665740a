#include "io/text/text_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fmt/core.h>
#include <fstream>
#include <optional>

#include "io/text/embedded.hpp"
#include "io/text/encoding.hpp"

namespace ersim {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view builtin_prefix = "built-in:";
constexpr std::string_view byte_order_mark = "\uFEFF";

std::optional<std::string_view> builtin_contents(std::string_view file) {
  if (!file.starts_with(builtin_prefix)) return std::nullopt;
  const auto found = scenario_files().find(file.substr(builtin_prefix.size()));
  return found == scenario_files().end() ? std::nullopt : std::optional(found->second);
}

bool is_file(const fs::path& path) {
  std::error_code unreadable;
  if (path.string().starts_with(builtin_prefix)) return builtin_contents(path.string()).has_value();
  return fs::exists(path, unreadable) && !fs::is_directory(path, unreadable);
}

fs::path beside(const Location& where, const std::string& name) {
  if (name.starts_with(builtin_prefix)) return name;
  const fs::path folder = where.line == 0 ? fs::path() : fs::path(where.file).parent_path();
  std::string with_slashes = name;  // As a path written on Windows needs.
  std::ranges::replace(with_slashes, '\\', '/');
  const fs::path path = folder / (is_file(folder / name) ? name : with_slashes);
  return where.file.starts_with(builtin_prefix) ? path.lexically_normal() : path;
}

std::string_view held_in(std::string_view builtin_folder) {
  if (builtin_folder.empty()) return "scenario";
  return builtin_folder == "rules" ? "rule set" : builtin_folder;
}

[[noreturn]] void fail_to_find(const Location& where, std::string cause) {
  // YAML reads "data\new.csv" as data, a line break, and ew.csv.
  if (std::ranges::any_of(cause, [](unsigned char letter) { return letter < ' '; }))
    cause = "inside double quotes a backslash starts an escape, so write paths with /";
  throw where.file.empty() ? InputError(cause) : InputError(where, cause);
}

/// UTF-16 shows itself by its byte-order mark, or by the zero byte beside its first, ASCII, character.
std::optional<std::string> any_to_utf8(std::string bytes) {
  const auto zero_at = [&](std::size_t index) { return bytes.size() > 1 && bytes[index] == 0; };
  if (bytes.starts_with("\xFF\xFE") || zero_at(1)) return to_utf8(std::move(bytes), "UTF-16LE");
  if (bytes.starts_with("\xFE\xFF") || zero_at(0)) return to_utf8(std::move(bytes), "UTF-16BE");
  if (is_other_code_page(bytes)) return std::nullopt;
  return valid_utf8(std::move(bytes));
}

void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string read_bytes(const std::string& file, std::size_t limit_bytes) {
  if (const auto contents = builtin_contents(file)) return std::string(*contents);
  const auto check_size = [&](std::uintmax_t size) {
    if (size <= limit_bytes) return;
    throw InputError({file},
                     fmt::format("larger than the limit of {} MB for such a file", limit_bytes >> 20));
  };
  std::error_code unknown;
  if (fs::is_directory(file, unknown)) throw InputError({file}, "is a folder, where a file is needed");
  if (const auto size = fs::file_size(file, unknown); !unknown) check_size(size);
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw InputError({file}, fmt::format("cannot be read: {}", std::strerror(errno)));
  std::string bytes;
  std::vector<char> chunk(1 << 16);
  while (stream.read(chunk.data(), std::ssize(chunk)) || stream.gcount() > 0) {
    bytes.append(chunk.data(), static_cast<std::size_t>(stream.gcount()));
    check_size(bytes.size());
  }
  if (stream.bad()) throw InputError({file}, fmt::format("cannot be read: {}", std::strerror(errno)));
  return bytes;
}

std::string decode_text(std::string bytes, const std::string& file) {
  auto text = any_to_utf8(std::move(bytes));
  if (!text || text->find('\0') != std::string::npos) {
    throw InputError({file}, "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
  }
  std::size_t start = 0;
  while (text->compare(start, byte_order_mark.size(), byte_order_mark) == 0) start += byte_order_mark.size();
  text->erase(0, start);
  unify_line_ends(*text);
  return std::move(*text);
}

std::string find_file(const std::string& name, const Location& where, std::string_view builtin_folder) {
  const fs::path builtin = fs::path(std::string(builtin_prefix) + "scenarios") / builtin_folder / name;
  for (const fs::path& path : {beside(where, name), builtin, fs::path(builtin.string() + ".yaml")}) {
    if (is_file(path)) return path.string();
  }
  const std::string advice = suggest(name, builtin_names(builtin_folder));
  for (const std::string_view folder : {"", "rules", "calibration"}) {
    if (std::ranges::count(builtin_names(folder), name) == 0) continue;
    fail_to_find(where, fmt::format("{} is a {}, where a {} is needed; {}", name, held_in(folder),
                                    held_in(builtin_folder), advice));
  }
  fail_to_find(where, fmt::format("\"{}\" is neither a file nor a built-in {}; {}", name,
                                  held_in(builtin_folder), advice));
}

std::string find_file(const std::string& name, const Location& where) {
  const fs::path path = beside(where, name);
  if (!is_file(path)) fail_to_find(where, fmt::format("there is no file {}", path.string()));
  return path.string();
}

std::string from_anywhere(const std::string& file) {
  return file.starts_with(builtin_prefix) ? file : fs::absolute(file).lexically_normal().string();
}

std::vector<std::string> builtin_names(std::string_view folder) {
  std::vector<std::string> names;
  for (const auto& [name, contents] : scenario_files()) {
    const fs::path path(name);
    if (path == fs::path("scenarios") / folder / path.filename() && path.extension() == ".yaml") {
      names.push_back(path.stem().string());
    }
  }
  return names;
}

}  // namespace ersim
