#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/tables/sheet.hpp"
#include "io/tables/zip_archive.hpp"

namespace ersim::datafile {

std::vector<Sheet> xlsx_sheets(const ZipEntries& entries, const std::string& file);
std::vector<Sheet> xls_sheets(const std::string& bytes, const std::string& file);

/// Makes each formula's stored number a plain cell of the .xls, since FreeXL passes over formulas.
/// Returns nothing if the file is damaged.
std::optional<std::string> with_formulas_as_values(std::string bytes);

/// Makes a workbook's text one cell of one tab-separated line, so that line numbers stay row numbers.
inline std::string as_cell(std::string_view text) {
  std::string cell;
  for (const char letter : text) {
    cell.append(letter == '"' ? 2 : 1, static_cast<unsigned char>(letter) < ' ' ? ' ' : letter);
  }
  return cell.size() == text.size() ? cell : '"' + cell + '"';
}

}  // namespace ersim::datafile
