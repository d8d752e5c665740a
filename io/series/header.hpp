#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/publishers/publisher.hpp"

namespace ersim::datafile {

/// A header describes the top of a sheet that holds a series.
struct Header {
  std::vector<std::string> names;  ///< Any row of units below the names is joined on to them.
  int line = 0;                    ///< It is 0 if the sheet has no header row.
  int first_data_line = 0;
  std::vector<Row> first_rows;  ///< These first rows of data show what each column holds.
  const Publisher* publisher = nullptr;
  std::optional<Minutes> utc_offset;  ///< The publisher's layout may fix or state one.

  /// Returns a column's cell in each of `first_rows`.
  std::vector<std::string_view> first_cells(std::size_t column) const;
};

/// Passes over titles and notes. Returns nothing if no rows with dates are near the top.
std::optional<Header> find_series_header(const Sheet& sheet);

}  // namespace ersim::datafile
