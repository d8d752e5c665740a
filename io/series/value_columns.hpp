#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/series/time_columns.hpp"
#include "io/series/units.hpp"

namespace ersim::datafile {

struct ValueColumn {
  std::size_t index = 0;
  std::optional<Unit> unit;  ///< It is empty unless the sheet or the user states it.
  double divisor = 1;
};

/// These columns hold the values wanted, and the labels of each row.
struct ValueColumns {
  Quantity quantity = Quantity::any;
  std::string tidy_name;
  std::vector<ValueColumn> columns;    ///< There are several only where each site has a column.
  std::optional<std::size_t> key;      ///< It names each row's site or settlement point.
  std::optional<std::size_t> type;     ///< It is the publisher's `type_column`.
  std::optional<std::size_t> channel;  ///< It tells consumption from generation.
  std::optional<std::size_t> unit;     ///< It names each row's unit.
  std::string row_choice;              ///< It holds `--column`, where that names a key or a channel.
  bool is_weather = false;
};

/// Fails at `where`, the header, if no column will do or several would.
ValueColumns find_value_columns(const Header& header, const TimeColumns& time, const Quantity& wanted,
                                const DataOptions& options, const Location& where);

}  // namespace ersim::datafile
