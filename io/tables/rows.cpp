#include "io/tables/rows.hpp"

#include <algorithm>
#include <map>

#include "io/text/encoding.hpp"
#include "io/text/words.hpp"

namespace ersim::datafile {
namespace {

constexpr std::size_t max_row_bytes = 4 << 20;
constexpr std::size_t max_columns = 100'000;
constexpr std::size_t none = std::string_view::npos;

/// Counts how many of the first lines a delimiter cuts into the same number of cells.
int agreeing_lines(std::string_view text, char delimiter) {
  std::map<int, int> lines_by_count;
  int most = 0;
  for (int lines = 0; lines < 200 && !text.empty(); ++lines) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    int count = 0;
    bool quoted = false;
    for (const char letter : trimmed(line)) {
      quoted ^= letter == '"';
      count += !quoted && letter == delimiter;
    }
    if (count > 0) most = std::max(most, ++lines_by_count[count]);
  }
  return most;
}

char find_delimiter(std::string_view text) {
  if (text.starts_with("sep=") && text.find('\n') == 5) return text[4];
  // Commas also stand in numbers and titles, so they need a clear lead.
  const int commas = agreeing_lines(text, ',');
  char best = ',';
  int best_lines = commas * 4 / 5;
  for (const char delimiter : {'\t', ';', '|'}) {
    const int lines = agreeing_lines(text, delimiter);
    if (lines <= best_lines) continue;
    best = delimiter;
    best_lines = lines;
  }
  const bool only_numbers = text.substr(0, text.find('\n')).find_first_not_of("0123456789- ") == none;
  return best == ',' && commas == 0 && only_numbers ? ' ' : best;
}

}  // namespace

RowCursor::RowCursor(const Sheet& sheet) : label_(sheet.label), blocks_(sheet.text()), undecoded_(blocks_()) {
  utf16_mark_ = utf16_mark(undecoded_);
  read_more();
  if (!sheet.from_workbook) delimiter_ = find_delimiter(text_);
}

/// Counts the bytes up to the last line end. A final CR is held back, since its LF may follow.
std::size_t RowCursor::whole_lines_bytes() const {
  const std::size_t width = utf16_mark_.empty() ? 1 : 2;
  const std::size_t low_byte = utf16_mark_ == utf16_big_endian ? 1 : 0;
  const std::size_t size = undecoded_.size() / width * width;
  for (std::size_t end = size; end > 0; end -= width) {
    if (width == 2 && undecoded_[end - 1 - low_byte] != 0) continue;
    const char letter = undecoded_[end - width + low_byte];
    if (letter == '\n' || (letter == '\r' && end < size)) return end;
  }
  return 0;
}

bool RowCursor::read_more() {
  text_.erase(0, position_);
  position_ = 0;
  std::size_t bytes = 0;
  for (bool ended = false; bytes == 0 && !ended;) {
    if (text_.size() + undecoded_.size() > max_row_bytes) {
      throw InputError(
          {label_, lines_read_ + 1},
          "the row is longer than the limit of {} MB: a quote is left open, or this is not a table",
          max_row_bytes >> 20);
    }
    const std::string block = blocks_();
    undecoded_ += block;
    ended = block.empty();
    bytes = ended ? undecoded_.size() : whole_lines_bytes();
  }
  if (bytes == 0) return false;
  text_ += decode_text(std::string(utf16_mark_).append(undecoded_, 0, bytes), label_);
  undecoded_.erase(0, bytes);
  if (!text_.ends_with('\n')) text_ += '\n';
  return true;
}

void RowCursor::split_plain(std::string_view line) {
  std::size_t start = 0;
  for (std::size_t end = 0; end <= line.size(); ++end) {
    if (end < line.size() && line[end] != delimiter_) continue;
    if (delimiter_ != ' ' || end > start) cells_.push_back(trimmed(line.substr(start, end - start)));
    start = end + 1;
  }
  position_ += line.size() + 1;
  ++lines_read_;
}

/// Returns false if the text in hand ends inside a quote.
bool RowCursor::split_quoted() {
  unquoted_.assign(1, "");
  bool quoted = false;
  bool at_cell_start = true;
  int lines = 0;
  for (std::size_t i = position_; i < text_.size(); ++i) {
    const char letter = text_[i];
    lines += letter == '\n';
    if (quoted) {
      quoted = letter != '"' || text_[i + 1] == '"';
      if (quoted) unquoted_.back() += text_[letter == '"' ? ++i : i];
    } else if (letter == '\n') {
      for (const std::string& cell : unquoted_) cells_.push_back(trimmed(cell));
      position_ = i + 1;
      lines_read_ += lines;
      return true;
    } else if (letter == delimiter_) {
      unquoted_.emplace_back();
      at_cell_start = true;
    } else if (letter != ' ' || !at_cell_start) {
      quoted = at_cell_start && letter == '"';
      at_cell_start = false;
      if (!quoted) unquoted_.back() += letter;
    }
  }
  return false;
}

bool RowCursor::next() {
  cells_.clear();
  while (cells_.empty()) {
    if (position_ == text_.size() && !read_more()) return false;
    line_ = lines_read_ + 1;
    if (line_ > max_lines) throw InputError({label_}, "has more than the limit of {} lines", max_lines);
    const std::string_view line(text_.data() + position_, text_.find('\n', position_) - position_);
    if (line.find('"') == none) {
      split_plain(line);
    } else {
      while (!split_quoted()) {
        if (!read_more()) throw InputError({label_, line_}, "a quote opens here and is never closed");
      }
    }
    while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
  }
  if (cells_.size() > max_columns)
    throw InputError({label_, line_}, "has more than the limit of {} columns", max_columns);
  return true;
}

void RowCursor::check_width(std::size_t header_cells) const {
  if (cells_.size() <= header_cells) return;
  throw InputError(where(header_cells),
                   "the row has {} cells and the header {}; name every column, and put quotes around a cell "
                   "that holds the separator",
                   cells_.size(), header_cells);
}

}  // namespace ersim::datafile
