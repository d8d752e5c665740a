#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/tables/sheet.hpp"

namespace ersim::datafile {

/// The top of a sheet that holds a series.
struct Header {
  std::vector<std::string> names;  ///< With any row of units below them joined on.
  int line = 0;                    ///< 0 if the sheet has no header row.
  int first_data_line = 0;
  std::vector<std::vector<std::string>> first_rows;
  std::optional<Minutes> utc_offset;  ///< If the lines above the header, or the format, state one.
  bool is_isd_lite = false;
};

/// Passes over titles and notes. Empty if no rows with dates are near the top.
std::optional<Header> find_series_header(const Sheet& sheet);

}  // namespace ersim::datafile
