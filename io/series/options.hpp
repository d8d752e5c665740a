#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

enum class DecimalMark { point, comma };
enum class DateOrder { month_first, day_first };
/// Which end of its interval a row's time marks.
enum class StampMarks { start, end };
/// Which reading stands where a file gives two different ones for one interval.
enum class KeepDuplicate { first, last };

/// The clock that a file's times were read from.
struct FileClock {
  std::optional<Minutes> utc_offset;  ///< Empty for Central prevailing time.
};

/// What the user says about a data file. Whatever is left empty is worked out from the file.
struct DataOptions {
  std::string column;  ///< A column, or the name of a settlement point, site or channel.
  std::string unit;
  std::string sheet;
  std::optional<FileClock> time_zone;
  std::optional<StampMarks> stamps;
  std::optional<DateOrder> date_order;
  std::optional<DecimalMark> decimal;
  std::optional<KeepDuplicate> duplicates;

  /// How the user sets an option, for messages: `{0}` is the flag, `{1}` its value and `{2}` its YAML key.
  std::string spelling = "--{0} {1}";
  /// Such as "--unit C".
  std::string how_to_set(std::string_view flag, std::string_view value) const;
};

/// Files that hold one series between them.
struct DataFiles {
  std::vector<std::string> files;
  DataOptions options;
};

}  // namespace ersim
