#pragma once

#include <functional>
#include <map>
#include <string_view>

namespace ersim {

/// Files compiled into the program (cmake/embed.cmake): their contents by path.
using EmbeddedFiles = std::map<std::string_view, std::string_view, std::less<>>;

/// Everything under scenarios/.
const EmbeddedFiles& scenario_files();
/// Everything under analysis/report/assets/, and chart.min.js.
const EmbeddedFiles& report_files();

}  // namespace ersim
