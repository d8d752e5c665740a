#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/error.hpp"

namespace ersim {

/// The bytes of a file, or of a built-in one as `find_file` names it. Refuses more than `limit_bytes`.
std::string read_bytes(const std::string& file, std::size_t limit_bytes);

/// UTF-8 with no byte-order mark and `\n` line ends, from UTF-8, UTF-16 or Windows-1252 with any line ends.
std::string decode_text(std::string bytes, const std::string& file);

/// The file that `name` means when written at `where`. First choice is a path from the folder of the file
/// that names it (or from the current folder, for a flag); second is a built-in file of `builtin_folder`
/// ("" for scenarios, "rules", "calibration"), with or without its `.yaml`.
std::string find_file(const std::string& name, const Location& where, std::string_view builtin_folder);

/// As `find_file`, for files that have no built-in names.
std::string find_file(const std::string& name, const Location& where);

/// A found file's name as a stored scenario needs it: the full path, unless it is built in.
std::string from_anywhere(const std::string& file);

/// The names that `find_file` knows in a built-in folder.
std::vector<std::string> builtin_names(std::string_view folder);

}  // namespace ersim
