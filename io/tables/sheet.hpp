#pragma once

#include <string>
#include <vector>

#include "io/tables/options.hpp"
#include "io/tables/source.hpp"

namespace ersim::datafile {

/// A sheet is one grid of cells, as delimited text: a text file, a workbook's sheet, or a file of an archive.
struct Sheet {
  std::string name;   ///< `--sheet` chooses by this name. A plain file has none.
  std::string label;  ///< Messages use this name, such as `prices.xlsx[Jan]`.
  Source text;
  /// In a workbook's text, tabs part the cells, numbers have decimal points, and dates are in ISO 8601.
  bool from_workbook = false;
};

/// Returns at least one sheet. It tells the kind of file from the first bytes, and not from the name.
std::vector<Sheet> open_sheets(const std::string& file, const TableOptions& options);

}  // namespace ersim::datafile
