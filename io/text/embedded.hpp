#pragma once

#include <functional>
#include <map>
#include <string_view>

namespace ersim {

/// This maps the path of each file that cmake/embed.cmake compiles into the program to its contents.
using EmbeddedFiles = std::map<std::string_view, std::string_view, std::less<>>;

/// Returns everything under scenarios/.
const EmbeddedFiles& scenario_files();

}  // namespace ersim
