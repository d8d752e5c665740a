#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/series/options.hpp"

namespace ersim::datafile {

/// Without spaces, tabs or no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// In lower case: "Wind Output, MW" and "windOutput_mw" both give wind, output, mw.
std::vector<std::string> name_words(std::string_view name);
/// The words run together, so that case, spaces and punctuation do not count.
std::string name_key(std::string_view name);

/// Whether `word` is one of a list such as "load demand total".
bool is_among(std::string_view word, std::string_view list);
bool has_word(std::string_view name, std::string_view list);

/// The first few, for a message.
std::string listed(const std::vector<std::string>& names);
/// A cell in quotes, cut short and without control characters, for a message.
std::string shown(std::string_view cell);

/// Empty, or a mark such as NA.
bool is_missing(std::string_view cell);
/// The label of a row that sums up the others.
bool is_total(std::string_view cell);
/// A long id that a spreadsheet took for a number, such as 1.04437E+16.
bool is_rounded_id(std::string_view cell);
std::optional<bool> parse_flag(std::string_view cell);

/// Finite, or else empty. Takes thousands separators, `$`, `%` and accountants' minus signs.
std::optional<double> parse_number(std::string_view cell, DecimalMark mark);
bool is_number(std::string_view cell);

/// Works out a file's decimal mark from the first number that can be read in only one way.
class DecimalSurvey {
 public:
  explicit DecimalSurvey(std::optional<DecimalMark> stated) : mark_(stated) {}

  void see(std::string_view cell);
  /// Empty while no number has shown it.
  std::optional<DecimalMark> mark() const { return mark_; }

 private:
  std::optional<DecimalMark> mark_;
};

/// The number in a cell, or else why it is not one. With no mark, 1.234 and 1,234 are refused.
struct CellNumber {
  double value = 0;
  std::string problem;
};
CellNumber cell_number(std::string_view cell, std::optional<DecimalMark> mark, const DataOptions& options);

}  // namespace ersim::datafile
