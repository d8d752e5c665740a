#pragma once

#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/tables/source.hpp"

namespace ersim::datafile {

/// One grid of cells, as delimited text: a text file, a workbook's sheet, or a file of an archive.
struct Sheet {
  std::string name;   ///< What `--sheet` calls it. Empty for a plain file.
  std::string label;  ///< For messages, such as `prices.xlsx[Jan]`.
  Source text;
  /// Then tabs part the cells, numbers have decimal points, and dates are in ISO 8601.
  bool from_workbook = false;
};

/// Tells the kind of file from its first bytes. Never empty.
std::vector<Sheet> open_sheets(const std::string& file, const DataOptions& options);

}  // namespace ersim::datafile
