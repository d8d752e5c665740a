#pragma once

#include <string_view>

namespace ersim {

std::string_view program_version();

/// Returns a digest of the source that decides a path's numbers (cmake/model_version.cmake).
std::string_view model_version();

}  // namespace ersim
