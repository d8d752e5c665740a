#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "io/tables/options.hpp"
#include "io/text/words.hpp"
#include "models/calendar/time.hpp"

namespace ersim::datafile {

/// A spreadsheet stores a date as a number of days from this one.
inline constexpr Day spreadsheet_epoch = make_day(1899, 12, 30);

/// Quotes a cell for a message, cut short and without control characters.
std::string quoted_cell(std::string_view cell);

/// Quotes the names of the first 20 items for a message.
template <class Items, class Name = std::identity>
std::string quoted_list(const Items& items, Name name = {}) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i == 20) return text + " and " + std::to_string(items.size() - i) + " more";
    text += (i == 0 ? "" : ", ") + quoted_cell(std::invoke(name, items[i]));
  }
  return text;
}

/// Tells whether a cell is empty, or holds a mark such as NA.
bool is_missing(std::string_view cell);
/// Tells whether a cell labels a row that sums up the others.
bool is_total(std::string_view cell);
/// Tells whether a cell is a long id that a spreadsheet took for a number, such as 1.04437E+16.
bool is_rounded_id(std::string_view cell);
std::optional<bool> parse_flag(std::string_view cell);

/// Returns a finite number or nothing. Takes thousands separators, `$`, `%` and accountants' minus signs.
std::optional<double> parse_number(std::string_view cell, DecimalMark mark);
/// Tries a decimal point, and then a decimal comma.
std::optional<double> parse_any_number(std::string_view cell);
inline bool is_number(std::string_view cell) { return parse_any_number(cell).has_value(); }

/// Returns the decimal mark of a number that can be read in only one way, and nothing for any other cell.
std::optional<DecimalMark> decimal_mark_of(std::string_view cell);

struct CellNumber {
  double value = 0;
  std::string problem;  ///< It says why the cell is not a number, and is empty if it is one.
};
/// Reads a cell with the file's decimal mark. If that is unknown, 1.234 and 1,234 are refused.
CellNumber cell_number(std::string_view cell, std::optional<DecimalMark> mark, const TableOptions& options);

}  // namespace ersim::datafile
