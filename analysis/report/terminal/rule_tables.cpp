#include "analysis/report/terminal/rule_tables.hpp"

#include <algorithm>
#include <fmt/core.h>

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

/// Sorts rows that start with a dotted key into a table for each section.
std::string in_sections(const std::vector<TextRow>& rows) {
  std::vector<std::pair<std::string, std::vector<TextRow>>> sections;
  for (TextRow row : rows) {
    const std::string name = section_of(row.front());
    auto section = std::ranges::find_if(sections, [&](const auto& entry) { return entry.first == name; });
    if (section == sections.end()) section = sections.insert(section, {name, {}});
    row.front().erase(0, name.size() + 1);
    section->second.push_back(std::move(row));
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

}  // namespace

std::string builtin_rules_text() {
  std::vector<TextRow> rows;
  for (const std::string& name : builtin_names("rules")) {
    rows.push_back({name, load_rules("built-in:scenarios/rules/" + name + ".yaml").description});
  }
  std::ranges::sort(rows);
  std::ranges::stable_partition(rows, [](const TextRow& row) { return !row.back().starts_with("Example"); });
  return aligned(rows, 2);
}

std::string rules_text(const Node& resolved) {
  const RuleSet rules = read_rules(resolved);
  std::vector<TextRow> rows;
  for (const RuleLine& line : rule_lines(resolved))
    rows.push_back({line.key, line.value, line.basis, line.ref});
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
