#pragma once

#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "io/series/value_columns.hpp"

namespace ersim::datafile {

/// How to read one sheet's rows.
struct Layout {
  Sheet sheet;
  Header header;
  TimeColumns time;
  ValueColumns values;
  DateOrder date_order = DateOrder::month_first;
  std::optional<DecimalMark> decimal;
  std::optional<Minutes> utc_offset;  ///< Of times that carry none. Empty for Central prevailing time.
};

/// The file's sheets that hold the series, such as one for each month. Never empty.
std::vector<Layout> find_layouts(const std::string& file, Quantity wanted, const DataOptions& options,
                                 DataWarnings& warnings);

}  // namespace ersim::datafile
