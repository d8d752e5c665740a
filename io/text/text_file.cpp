#include "io/text/text_file.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fmt/core.h>
#include <fstream>
#include <optional>

#include "io/text/embedded.hpp"

namespace ersim {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view builtin_prefix = "built-in:";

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

fs::path path_from(const Location& where, const std::string& name) {
  if (name.starts_with(builtin_prefix)) return name;
  const fs::path folder = where.line == 0 ? fs::path() : fs::path(where.file).parent_path();
  std::string with_slashes = name;  // A path written on Windows has backslashes.
  std::ranges::replace(with_slashes, '\\', '/');
  const fs::path path = folder / (is_file(folder / name) ? name : with_slashes);
  return where.file.starts_with(builtin_prefix) ? path.lexically_normal() : path;
}

std::string_view kind_in_folder(std::string_view builtin_folder) {
  if (builtin_folder.empty()) return "scenario";
  return builtin_folder == "rules" ? "rule set" : builtin_folder;
}

[[noreturn]] void fail_to_find(const Location& where, std::string cause) {
  // YAML reads "data\new.csv" as data, a line break, and ew.csv.
  if (std::ranges::any_of(cause, [](unsigned char letter) { return letter < ' '; }))
    cause = "inside double quotes a backslash starts an escape, so write paths with /";
  throw where.file.empty() ? InputError(cause) : InputError(where, cause);
}

}  // namespace

bool is_builtin_file(std::string_view file) { return file.starts_with(builtin_prefix); }

std::string read_bytes(const std::string& file, std::size_t limit_bytes) {
  if (const auto contents = builtin_contents(file)) return std::string(*contents);
  const auto check_size = [&](std::uintmax_t size) {
    if (size <= limit_bytes) return;
    throw InputError({file}, "larger than the limit of {} MB for such a file", limit_bytes >> 20);
  };
  std::error_code unknown;
  if (fs::is_directory(file, unknown)) throw InputError({file}, "is a folder, where a file is needed");
  if (const auto size = fs::file_size(file, unknown); !unknown) check_size(size);
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw InputError({file}, "cannot be read: {}", std::strerror(errno));
  std::string bytes;
  std::vector<char> chunk(1 << 16);
  while (stream.read(chunk.data(), std::ssize(chunk)) || stream.gcount() > 0) {
    bytes.append(chunk.data(), static_cast<std::size_t>(stream.gcount()));
    check_size(bytes.size());
  }
  if (stream.bad()) throw InputError({file}, "cannot be read: {}", std::strerror(errno));
  return bytes;
}

std::string find_file(const std::string& name, const Location& where, std::string_view builtin_folder) {
  const fs::path builtin = fs::path(std::string(builtin_prefix) + "scenarios") / builtin_folder / name;
  for (const fs::path& path : {path_from(where, name), builtin, fs::path(builtin.string() + ".yaml")}) {
    if (is_file(path)) return path.string();
  }
  const std::string advice = suggest(name, builtin_names(builtin_folder));
  for (const std::string_view folder : {"", "rules", "calibration"}) {
    if (std::ranges::count(builtin_names(folder), name) == 0) continue;
    fail_to_find(where, fmt::format("{} is a {}, where a {} is needed; {}", name, kind_in_folder(folder),
                                    kind_in_folder(builtin_folder), advice));
  }
  fail_to_find(where, fmt::format("\"{}\" is neither a file nor a built-in {}; {}", name,
                                  kind_in_folder(builtin_folder), advice));
}

std::string find_file(const std::string& name, const Location& where) {
  const fs::path path = path_from(where, name);
  if (!is_file(path)) fail_to_find(where, fmt::format("there is no file {}", path.string()));
  return path.string();
}

std::string absolute_name(const std::string& file) {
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
