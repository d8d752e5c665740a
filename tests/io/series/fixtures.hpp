#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/series/series_file.hpp"

namespace ersim::test {

/// Reads these bytes as a file called `data`.
SitesData read_data(const std::string& bytes, const DataOptions& options = {},
                    Quantity wanted = Quantity::any);
/// Returns the message with which such a file is refused, or "accepted".
std::string data_refusal(const std::string& bytes, const DataOptions& options = {},
                         Quantity wanted = Quantity::any);

/// Writes "2013-08-07T16:00-05:00 every 15: 1 2 _ 4", with `_` for a gap.
std::string summary(const Series& series);
/// Reads the bytes, and returns the `summary` of their first site.
std::string data_summary(const std::string& bytes, const DataOptions& options = {},
                         Quantity wanted = Quantity::any);

/// Writes " 1 2 3", as `summary` writes such values.
std::string counting_to(int last);

/// Makes a meter file for 1 to 21 August 2013. Each reading is the day of the month times the site's number.
std::string august_meter(int sites = 1, Seconds step = interval_length);

/// Replaces every occurrence.
std::string replaced(const std::string& text, const std::string& old, const std::string& with);
std::string as_utf16(const std::string& ascii, bool big_endian);
std::string gzipped(const std::string& bytes);
std::string zipped(const std::map<std::string, std::string>& files);

/// Makes a workbook of each sheet's `<row>`s. Style 1 is a date, and shared string 0 is "Hour Ending".
std::string xlsx_of(const std::vector<std::string>& sheets, bool counts_from_1904 = false);
/// Makes a `<row>`. Cells are text, unless they start with `=` for a number or `@` for a date.
std::string xlsx_row(const std::vector<std::string>& cells);

}  // namespace ersim::test
