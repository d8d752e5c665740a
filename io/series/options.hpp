#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/tables/options.hpp"
#include "io/text/date_time.hpp"

namespace ersim {

/// This says which reading stands where a file gives two different ones for one interval.
enum class KeepDuplicate { first, last };

struct FileClock {
  std::optional<Minutes> utc_offset;  ///< Central prevailing time has none.
};

/// The user may say these things of a series. Whatever is left empty is worked out from the file.
struct DataOptions : TableOptions {
  std::string column;  ///< It names a column, a settlement point, a site or a channel.
  std::string unit;
  std::optional<FileClock> time_zone;
  std::optional<StampPosition> stamps;
  std::optional<DateOrder> date_order;
  std::optional<KeepDuplicate> duplicates;
};

/// These files hold one series between them.
struct DataFiles {
  std::vector<std::string> files;
  DataOptions options;
};

}  // namespace ersim
