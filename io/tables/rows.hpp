#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/tables/sheet.hpp"
#include "io/text/error.hpp"

namespace ersim::datafile {

/// A row that is copied outlives the cursor's next move.
struct Row {
  int line = 0;
  std::vector<std::string> cells;

  std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : "";
  }
};

/// A cursor walks a sheet's rows, passing over the empty ones. It holds one block of the file at a time.
class RowCursor {
 public:
  explicit RowCursor(const Sheet& sheet);

  /// Moves to the next row, and returns false past the last.
  bool next();

  /// The cells are trimmed and unquoted, and lack the empty ones at the end. They last until the next move.
  const std::vector<std::string_view>& cells() const { return cells_; }
  std::string_view cell(std::size_t column) const { return column < cells_.size() ? cells_[column] : ""; }
  Row copy() const { return {line_, {cells_.begin(), cells_.end()}}; }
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
  std::string_view utf16_mark_;  ///< It is empty unless the text is UTF-16.
  std::string text_;             ///< It holds only whole lines of UTF-8.
  std::size_t position_ = 0;
  char delimiter_ = '\t';
  int line_ = 0;
  int lines_read_ = 0;
  std::vector<std::string_view> cells_;
  std::vector<std::string> unquoted_;
};

/// This bounds memory, at seven times a year of 15-minute data for 1,000 sites.
inline constexpr int max_lines = 250'000'000;

}  // namespace ersim::datafile
