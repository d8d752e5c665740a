#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>
#include <memory>
#include <pugixml.hpp>
#include <utility>

#include "io/tables/cells.hpp"
#include "io/tables/workbook.hpp"
#include "io/text/error.hpp"

namespace ersim::datafile {
namespace {

constexpr int max_sheet_rows = 1 << 20;
constexpr std::size_t max_sheet_columns = 1 << 14;
constexpr std::size_t max_row_xml_bytes = 16 << 20;
constexpr int days_from_1900_to_1904 = 1462;

/// All the sheets of a workbook share these.
struct Workbook {
  std::vector<std::string> strings;
  std::vector<bool> style_is_date;
  bool counts_from_1904 = false;
};

[[noreturn]] void fail_damaged(const std::string& label, std::string_view cause) {
  throw InputError({label}, "is a damaged workbook ({}); save it again, or as CSV", cause);
}

/// Some writers put a namespace prefix on every name.
bool is_named(std::string_view written, std::string_view name) {
  return written.substr(written.find(':') + 1) == name;
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([name](pugi::xml_node node) { return is_named(node.name(), name); });
}

pugi::xml_document parse_xml(std::string_view xml, const std::string& label) {
  pugi::xml_document document;
  const auto result =
      document.load_buffer(xml.data(), xml.size(), pugi::parse_default | pugi::parse_fragment);
  if (!result) fail_damaged(label, result.description());
  return document;
}

/// Returns an empty document if the workbook lacks the part.
pugi::xml_document parse_part(const ZipEntries& entries, const std::string& path, const std::string& file) {
  return entries.contains(path) ? parse_xml(all_bytes(entries.at(path), file), file) : pugi::xml_document();
}

/// Text may be written whole, or in runs of differing fonts.
std::string rich_text(pugi::xml_node item) {
  std::string text = child(item, "t").text().get();
  for (const pugi::xml_node run : item) {
    if (is_named(run.name(), "r")) text += child(run, "t").text().get();
  }
  return as_cell(text);
}

bool is_date_format(std::string_view code) {
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i] == '"' || code[i] == '[') {
      i = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
    } else if (code[i] == '\\' || code[i] == '_') {
      ++i;
    } else if (std::string_view("dmyhDMYH").find(code[i]) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

std::vector<bool> date_styles(pugi::xml_node styles) {
  std::map<int, bool> custom;
  for (const pugi::xml_node format : child(styles, "numFmts")) {
    custom[format.attribute("numFmtId").as_int()] = is_date_format(format.attribute("formatCode").value());
  }
  std::vector<bool> is_date;
  for (const pugi::xml_node style : child(styles, "cellXfs")) {
    const int id = style.attribute("numFmtId").as_int();
    // ECMA-376, part 1, 18.8.30 lists the built-in date and time formats.
    is_date.push_back(custom.contains(id) ? custom[id] : (id >= 14 && id <= 22) || (id >= 45 && id <= 47));
  }
  return is_date;
}

/// A number under two days is a time of day, such as 24:00.
std::string date_text(double serial, const Workbook& workbook) {
  const Minutes since_epoch(std::llround(serial * 24 * 60));
  const auto clock = [](Minutes time) {
    return fmt::format("{:02}:{:02}", time / Hours(1), time.count() % 60);
  };
  if (serial < 2) return clock(since_epoch);
  const Days days = std::chrono::floor<Days>(since_epoch);
  const Day day = spreadsheet_epoch + days + Days(workbook.counts_from_1904 ? days_from_1900_to_1904 : 0);
  return iso(day) + " " + clock(since_epoch - days);
}

std::string cell_text(pugi::xml_node cell, const Workbook& workbook, const std::string& label) {
  const std::string_view type = cell.attribute("t").value();
  const pugi::xml_text value = child(cell, "v").text();
  if (type == "inlineStr") return rich_text(child(cell, "is"));
  // A script may write a formula with no result. Shown as it is, it cannot pass for a gap.
  if (value.empty() && type != "str" && child(cell, "f"))
    return as_cell(fmt::format("={}", child(cell, "f").text().get()));
  if (value.empty()) return "";
  if (type == "s") {
    if (value.as_uint() >= workbook.strings.size()) fail_damaged(label, "a cell's text is missing");
    return workbook.strings[value.as_uint()];
  }
  const std::size_t style = cell.attribute("s").as_uint();
  if ((type.empty() || type == "n") && style < workbook.style_is_date.size() &&
      workbook.style_is_date[style]) {
    const auto serial = parse_number(value.get(), DecimalMark::point);
    if (serial && *serial >= 0 && *serial < 1e6) return date_text(*serial, workbook);
  }
  return as_cell(value.get());
}

/// Returns 1 for A7, 28 for AB7, and 0 for a cell that does not say.
std::size_t column_number(std::string_view reference) {
  std::size_t number = 0;
  for (const char letter : reference.substr(0, 4)) {
    if (letter >= 'A' && letter <= 'Z') number = number * 26 + static_cast<std::size_t>(letter - 'A' + 1);
  }
  return number;
}

/// Each call turns a few more rows of a sheet's XML into text. The size that the sheet declares is not used.
class SheetText {
 public:
  SheetText(Blocks xml, std::shared_ptr<const Workbook> workbook, std::string label)
      : xml_(std::move(xml)), workbook_(std::move(workbook)), label_(std::move(label)) {}

  std::string operator()() {
    std::string text;
    while (text.size() < block_bytes) {
      const std::string_view row = next_row_xml();
      if (row.empty()) break;
      append_row(parse_xml(row, label_).first_child(), text);
    }
    check_unpacked_size(text_bytes_ += text.size(), xml_bytes_, label_);
    return text;
  }

 private:
  /// Returns the next whole `row` element of the XML in hand, or nothing.
  std::string_view whole_row() {
    constexpr std::size_t none = std::string_view::npos;
    const std::string_view xml = pending_;
    std::size_t row_start = none;
    for (std::size_t open = xml.find('<', position_); open != none;) {
      const std::size_t close = xml.find('>', open);
      if (close == none) break;
      const bool ends = xml[open + 1] == '/';
      const std::string_view tag = xml.substr(open + 1 + ends, close - open - 1 - ends);
      if (is_named(tag.substr(0, tag.find_first_of(" \t\r\n/")), "row")) {
        if (ends == (row_start == none)) fail_damaged(label_, "its rows' tags do not pair up");
        if (!ends) row_start = open;
        if (ends || tag.ends_with('/')) {
          position_ = close + 1;
          return xml.substr(row_start, position_ - row_start);
        }
      }
      open = xml.find('<', close);
    }
    inside_row_ = row_start != none;
    return {};
  }

  std::string_view next_row_xml() {
    std::string_view row = whole_row();
    while (row.empty() && read_more()) row = whole_row();
    if (row.empty() && inside_row_) fail_damaged(label_, "it is cut short");
    return row;
  }

  bool read_more() {
    const std::string block = xml_();
    pending_.erase(0, std::exchange(position_, 0));
    if (pending_.size() > max_row_xml_bytes) fail_damaged(label_, "a row is too long");
    pending_ += block;
    xml_bytes_ += block.size();
    return !block.empty();
  }

  void append_row(pugi::xml_node row, std::string& text) {
    const int number = row.attribute("r").as_int(rows_ + 1);
    if (number <= rows_ || number > max_sheet_rows) fail_damaged(label_, "its rows are out of order");
    text.append(static_cast<std::size_t>(number - std::exchange(rows_, number) - 1), '\n');
    std::size_t columns = 0;
    for (const pugi::xml_node cell : row) {
      const std::size_t column = std::max(column_number(cell.attribute("r").value()), columns + 1);
      if (column > max_sheet_columns || text.size() > max_row_xml_bytes)
        fail_damaged(label_, "a row is too long");
      text.append(column - std::exchange(columns, column) - 1, '\t');
      text += cell_text(cell, *workbook_, label_) + '\t';
    }
    text += '\n';
  }

  Blocks xml_;
  std::shared_ptr<const Workbook> workbook_;
  std::string label_;
  std::string pending_;
  std::size_t position_ = 0;
  bool inside_row_ = false;
  int rows_ = 0;
  std::uint64_t xml_bytes_ = 0;
  std::uint64_t text_bytes_ = 0;
};

std::map<std::string, std::string> part_paths(const pugi::xml_document& relationships) {
  std::map<std::string, std::string> paths;
  for (const pugi::xml_node relationship : relationships.document_element()) {
    const std::string target = relationship.attribute("Target").value();
    paths[relationship.attribute("Id").value()] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
  }
  return paths;
}

}  // namespace

std::vector<Sheet> xlsx_sheets(const ZipEntries& entries, const std::string& file) {
  const pugi::xml_document index = parse_part(entries, "xl/workbook.xml", file);
  const pugi::xml_document strings = parse_part(entries, "xl/sharedStrings.xml", file);
  const auto workbook = std::make_shared<Workbook>();
  workbook->counts_from_1904 = child(index.document_element(), "workbookPr").attribute("date1904").as_bool();
  workbook->style_is_date = date_styles(parse_part(entries, "xl/styles.xml", file).document_element());
  for (const pugi::xml_node item : strings.document_element()) workbook->strings.push_back(rich_text(item));

  auto paths = part_paths(parse_part(entries, "xl/_rels/workbook.xml.rels", file));
  std::vector<Sheet> sheets;
  for (const pugi::xml_node sheet : child(index.document_element(), "sheets")) {
    const std::string name = sheet.attribute("name").value();
    const std::string label = fmt::format("{}[{}]", file, name);
    const auto id = sheet.find_attribute([](pugi::xml_attribute at) { return is_named(at.name(), "id"); });
    const auto part = entries.find(std::exchange(paths[id.value()], ""));
    if (part == entries.end()) fail_damaged(label, "the sheet is missing");
    const Source text = [xml = part->second, workbook, label] {
      return Blocks(SheetText(xml(), workbook, label));
    };
    sheets.push_back({name, label, text, true});
  }
  return sheets;
}

}  // namespace ersim::datafile
