#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/tables/sheet.hpp"
#include "io/text/error.hpp"

namespace ersim::datafile {

/// Walks a sheet's rows, passing over the empty ones. It holds one block of the file at a time.
class RowCursor {
 public:
  explicit RowCursor(const Sheet& sheet);

  /// Moves to the next row, and is false past the last.
  bool next();

  /// Trimmed and unquoted, without the empty ones at the end. They last until the next move.
  const std::vector<std::string_view>& cells() const { return cells_; }
  std::string_view cell(std::size_t column) const { return column < cells_.size() ? cells_[column] : ""; }
  int line() const { return line_; }
  Location where(std::size_t column) const { return {label_, line_, static_cast<int>(column) + 1}; }
  /// A space stands for any run of spaces.
  char delimiter() const { return delimiter_; }

  /// Refuses a row with more cells than the header, as a comma inside an unquoted number makes.
  void check_width(std::size_t header_cells) const;

 private:
  bool read_more();
  std::size_t whole_lines_bytes() const;
  void split_plain(std::string_view line);
  bool split_quoted();

  std::string label_;
  Blocks blocks_;
  std::string undecoded_;
  std::string_view utf16_mark_;  ///< Empty for text of single bytes.
  std::string text_;             ///< Whole lines of UTF-8.
  std::size_t position_ = 0;
  char delimiter_ = '\t';
  int line_ = 0;
  int lines_read_ = 0;
  std::vector<std::string_view> cells_;
  std::vector<std::string> unquoted_;
};

/// A bound on memory, seven times a year of 15-minute data for 1,000 sites.
inline constexpr int max_lines = 250'000'000;

}  // namespace ersim::datafile
