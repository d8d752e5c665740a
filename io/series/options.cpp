#include "io/series/options.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace ersim {

std::string DataOptions::how_to_set(std::string_view flag, std::string_view value) const {
  std::string key(flag);
  std::ranges::replace(key, '-', '_');
  return fmt::format(fmt::runtime(spelling), flag, value, key);
}

}  // namespace ersim
