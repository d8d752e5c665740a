#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ersim {

enum class DecimalMark { point, comma };

/// The user may say these things of any table. Whatever is left empty is worked out from the file.
struct TableOptions {
  std::string sheet;
  std::optional<DecimalMark> decimal;

  /// Messages spell an option by this pattern: `{0}` is the flag, `{1}` its value and `{2}` its YAML key.
  std::string spelling = "--{0} {1}";
  /// Returns advice such as "--unit C", or "--unit C or --unit F" if there is another value.
  std::string how_to_set(std::string_view flag, std::string_view value, std::string_view other = "") const;
};

}  // namespace ersim
