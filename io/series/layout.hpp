#pragma once

#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "io/series/value_columns.hpp"

namespace ersim::datafile {

/// A layout says how to read one sheet's rows.
struct Layout {
  Sheet sheet;
  Header header;
  TimeColumns time;
  ValueColumns values;
  DateOrder date_order = DateOrder::month_first;
  std::optional<DecimalMark> decimal;
  /// It applies to times that carry none. Empty means Central prevailing time.
  std::optional<Minutes> utc_offset;
};

/// Finds the file's sheets that hold the series, such as one for each month. Fails if there are none.
std::vector<Layout> find_layouts(const std::string& file, const Quantity& wanted, const DataOptions& options,
                                 DataWarnings& warnings);

}  // namespace ersim::datafile
