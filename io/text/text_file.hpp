#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/error.hpp"

namespace ersim {

/// Reads a file, or a built-in one as `find_file` names it. Refuses more than `limit_bytes`.
std::string read_bytes(const std::string& file, std::size_t limit_bytes);

/// Finds the file that `name` means when written at `where`. It tries a path from the folder of the file that
/// names it (or from the current folder, for a flag), and then a built-in file of `builtin_folder`
/// ("" for scenarios, "rules", "calibration"), with or without its `.yaml`.
std::string find_file(const std::string& name, const Location& where, std::string_view builtin_folder);

/// Finds a file of a kind that has no built-in names.
std::string find_file(const std::string& name, const Location& where);

/// Returns a name that finds the file from any folder: the full path, unless it is built in.
std::string absolute_name(const std::string& file);

/// Says whether a name that `find_file` gave is of a file that is compiled into the program.
bool is_builtin_file(std::string_view file);

/// Lists the names that `find_file` knows in a built-in folder.
std::vector<std::string> builtin_names(std::string_view folder);

}  // namespace ersim
