#pragma once

#include <optional>
#include <string_view>

#include "io/text/date_time.hpp"

namespace ersim::datafile {

/// Reads what `parse_stamp` does, and also a spreadsheet's day number, a date such as 20130807, or seconds or
/// milliseconds since 1970. It suits only a column that is known to hold times.
std::optional<Stamp> parse_stamp_or_number(std::string_view cell, DateOrder order);

/// Reads a cell before the file's order of dates is known.
inline std::optional<Stamp> in_either_order(decltype(parse_stamp)* parse, std::string_view cell) {
  const auto stamp = parse(cell, DateOrder::month_first);
  return stamp ? stamp : parse(cell, DateOrder::day_first);
}

}  // namespace ersim::datafile
