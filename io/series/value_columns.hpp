#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/series/time_columns.hpp"
#include "io/series/units.hpp"

namespace ersim::datafile {

struct ValueColumn {
  std::size_t index = 0;
  std::optional<Unit> unit;  ///< If the header or the user states it.
};

/// Where a sheet's rows keep the values wanted.
struct ValueColumns {
  Quantity quantity = Quantity::any;
  std::string tidy_name;
  std::vector<ValueColumn> columns;       ///< More than one only where each site has a column.
  std::optional<std::size_t> key;         ///< Names each row's site or settlement point.
  std::optional<std::size_t> point_type;  ///< ERCOT's Settlement Point Type.
  std::optional<std::size_t> channel;     ///< Consumption or Surplus Generation.
  std::optional<std::size_t> unit;        ///< Names each row's unit.
  std::string row_choice;                 ///< `--column`, where it names a key or a channel.
  bool is_weather = false;
  bool is_noaa_lcd = false;
};

/// Fails at `where`, the header, if no column will do or several would.
ValueColumns find_value_columns(const Header& header, const TimeColumns& time, Quantity wanted,
                                const DataOptions& options, const Location& where);

/// Whether this is the name of ERCOT's total or hub average.
bool is_default_series(std::string_view name);

}  // namespace ersim::datafile
