#include "analysis/report/terminal/rule_tables.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>
#include <utility>

#include "analysis/report/statement/wording.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/text/format.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

/// Returns `types.standard.dispatch` for `types.standard.dispatch.ramp_minutes`.
std::string section_of(const std::string& key) {
  return key.substr(0, key.starts_with("time_periods.") ? key.find('.') : key.rfind('.'));
}

/// Breaks a long value after its commas or its arrow, but keeps each map of a list on one line.
std::vector<std::string> wrapped_value(const std::string& value) {
  constexpr std::size_t width = 60;
  std::vector<std::string> lines(1);
  std::string piece;
  int depth = 0;
  const auto place_piece = [&] {
    if (!lines.back().empty() && lines.back().size() + piece.size() > width) lines.emplace_back(" ");
    lines.back() += std::exchange(piece, "");
  };
  for (const char letter : value) {
    piece += letter;
    depth += (letter == '{' ? 1 : 0) - (letter == '}' ? 1 : 0);
    if (depth == 0 && (piece.ends_with(", ") || piece.ends_with("-> "))) place_piece();
  }
  place_piece();
  return lines;
}

/// Sorts rows that start with a dotted key into a table for each section.
std::string in_sections(const std::vector<TextRow>& rows) {
  std::vector<std::pair<std::string, std::vector<TextRow>>> sections;
  for (TextRow row : rows) {
    const std::string name = section_of(row.front());
    auto section = std::ranges::find_if(sections, [&](const auto& entry) { return entry.first == name; });
    if (section == sections.end()) section = sections.insert(section, {name, {}});
    row.front().erase(0, name.size() + 1);
    for (const std::string& part : wrapped_value(row[1])) {
      row[1] = part;
      section->second.push_back(std::exchange(row, TextRow(row.size())));
    }
  }
  std::string text;
  for (const auto& [name, table] : sections) {
    text += "\n" + name + "\n" + wording::indented(aligned(table, table.front().size()));
  }
  return text;
}

TextRow row_of(const RuleChange& change) {
  const auto& [before, after] = change;
  if (after.value.empty()) return {before.key, "removed: " + before.value, "", ""};
  return {after.key, (before.value.empty() ? "new: " : before.value + " -> ") + after.value, after.basis,
          after.ref};
}

/// The rule sets come first, then the proposals, and then the examples. A description's first word tells
/// which.
int shelf_of(const TextRow& row) {
  if (row.back().starts_with("Example")) return 2;
  return row.back().starts_with("Proposal") ? 1 : 0;
}

}  // namespace

std::string builtin_rules_text() {
  std::vector<TextRow> rows;
  for (const std::string& name : builtin_names("rules")) {
    rows.push_back({name, load_rules("built-in:scenarios/rules/" + name + ".yaml").description});
  }
  std::ranges::sort(rows);
  std::ranges::stable_sort(rows, {}, shelf_of);
  std::istringstream lines(aligned(rows, 2));
  std::string text;
  std::size_t row = 0;
  for (std::string line; std::getline(lines, line); ++row)
    text += (row > 0 && shelf_of(rows[row]) != shelf_of(rows[row - 1]) ? "\n" : "") + line + "\n";
  return text;
}

std::string rules_text(const Node& resolved) {
  const RuleSet rules = read_rules(resolved);
  std::vector<TextRow> rows;
  for (const RuleLine& line : rule_lines(resolved)) {
    const bool is_like = line.key.ends_with(".like");
    rows.push_back({line.key, line.value, line.basis,
                    is_like ? "Its other values and their sources are that type's" : line.ref});
  }
  return fmt::format(
      "{}: {}\nsourced: in a document of the time. protocols: in ERCOT's later Protocols or slides.\n{}",
      rules.name, rules.description, in_sections(rows));
}

std::string rules_diff_text(const Node& before, const Node& after) {
  std::vector<TextRow> rows;
  for (const RuleChange& change : rule_changes(before, after)) rows.push_back(row_of(change));
  return fmt::format("From {} to {}: {} {}\n{}", read_rules(before).name, read_rules(after).name,
                     rows.empty() ? "no" : std::to_string(rows.size()),
                     rows.size() == 1 ? "change" : "changes", in_sections(rows));
}

}  // namespace ersim
