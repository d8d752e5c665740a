#include "io/tables/options.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace ersim {

std::string TableOptions::how_to_set(std::string_view flag, std::string_view value,
                                     std::string_view other) const {
  std::string key(flag);
  std::ranges::replace(key, '-', '_');
  return fmt::format(fmt::runtime(spelling), flag, value, key) +
         (other.empty() ? "" : " or " + how_to_set(flag, other));
}

}  // namespace ersim
