#include "analysis/report/terminal/estimate_grid.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <span>

namespace ersim {
namespace {

constexpr std::size_t line_width = 100;
constexpr std::size_t widest_text = 48;
constexpr std::size_t mark_width = 1;

/// Measures the text in a terminal's columns, as fmt does when it pads.
std::size_t columns_of(const std::string& text) {
  const std::size_t ample = 2 * text.size();
  return ample - (fmt::formatted_size("{:{}}", text, ample) - text.size());
}

std::string shortened(const std::string& text) {
  std::string shown = text;
  for (std::size_t letters = widest_text; columns_of(shown) > widest_text; --letters)
    shown = fmt::format("{:.{}}…", text, letters);
  return shown;
}

std::string margin_of(const GridCell& cell) {
  return cell.estimate.margin.empty() ? "" : " ± " + cell.estimate.margin;
}

struct GridColumn {
  std::string name;
  std::size_t mean_width = 0;
  std::size_t margin_width = 0;
  std::size_t gap = 2;

  /// A mark hangs outside the width, so that names and numbers share their right edge.
  std::size_t width() const { return gap + std::max(columns_of(shortened(name)), mean_width + margin_width); }
};

GridColumn measure(const std::string& name, const std::vector<GridSection>& sections) {
  GridColumn column{name};
  for (const GridSection& section : sections) {
    for (const GridRow& row : section.rows) {
      const auto cell = row.cells.find(name);
      if (cell == row.cells.end()) continue;
      column.mean_width = std::max(column.mean_width, columns_of(cell->second.estimate.mean));
      column.margin_width = std::max(column.margin_width, columns_of(margin_of(cell->second)));
    }
  }
  return column;
}

std::size_t measure_labels(const std::vector<GridSection>& sections) {
  std::size_t width = 0;
  for (const GridSection& section : sections) {
    width = std::max(width, columns_of(shortened(section.title)));
    for (const GridRow& row : section.rows) width = std::max(width, columns_of(shortened(row.label)));
  }
  return width;
}

std::string draw_cell(const GridRow& row, const GridColumn& column) {
  const auto found = row.cells.find(column.name);
  const GridCell cell = found == row.cells.end() ? GridCell{} : found->second;
  return fmt::format("{:>{}}{:<{}}", cell.estimate.mean, column.width() - column.margin_width,
                     margin_of(cell).append(cell.mark), column.margin_width + mark_width);
}

std::string ended(const std::string& line) { return line.substr(0, line.find_last_not_of(' ') + 1) + "\n"; }

/// Draws nothing if the section has nothing in these columns.
std::string draw_section(const GridSection& section, std::span<const GridColumn> columns,
                         std::size_t label_width) {
  std::string head = fmt::format("{:<{}}", shortened(section.title), label_width);
  bool has_cells = false;
  for (const GridColumn& column : columns) {
    const bool used = std::ranges::any_of(
        section.rows, [&](const GridRow& row) { return row.cells.contains(column.name); });
    head += fmt::format("{:>{}} ", used ? shortened(column.name) : "", column.width());
    has_cells = has_cells || used;
  }
  if (!has_cells) return "";
  std::string text = ended(head) + fmt::format("{:─<{}}\n", "", columns_of(head));
  for (const GridRow& row : section.rows) {
    std::string line = fmt::format("{:<{}}", shortened(row.label), label_width);
    for (const GridColumn& column : columns) line += draw_cell(row, column);
    text += ended(line);
  }
  return text + "\n";
}

/// One column always counts as fitting.
std::size_t columns_that_fit(std::span<const GridColumn> columns, std::size_t room) {
  std::size_t count = 0;
  for (std::size_t used = 0; count < columns.size(); ++count) {
    used += columns[count].width() + mark_width;
    if (used > room) break;
  }
  return std::max<std::size_t>(count, 1);
}

}  // namespace

void add_metric_rows(const std::string& label, const std::vector<std::string>& variants,
                     const MetricSummary& metric, const DisplayUnit& unit, GridSection& means,
                     GridSection& differences) {
  means.rows.push_back({label, {}});
  differences.rows.push_back({label, {}});
  for (std::size_t i = 0; i < variants.size(); ++i) {
    const VariantSummary& own = metric.variants[i];
    means.rows.back().cells[variants[i]] =
        own.is_shown_as_bound() ? GridCell{{"none", ""}, unseen_mark} : GridCell{rounded(own.value, unit)};
    if (i == 0) continue;
    differences.rows.back().cells[variants[i]] = {rounded_difference(own, unit),
                                                  own.clearly_differs ? clear_mark : ""};
  }
}

std::string metric_label(const Column& metric, const DisplayUnit& unit) {
  return unit.name.empty() ? metric.headline : fmt::format("{} ({})", metric.headline, unit.name);
}

std::string draw_grid(const std::vector<GridSection>& sections, const std::vector<std::string>& columns) {
  const std::size_t label_width = measure_labels(sections);
  std::vector<GridColumn> measured;
  for (const std::string& name : columns) measured.push_back(measure(name, sections));
  if (columns_that_fit(measured, line_width - label_width) < measured.size()) {
    for (GridColumn& column : measured) column.gap = 1;
  }
  std::string text;
  for (const GridSection& section : sections) {
    for (std::span<const GridColumn> rest = measured; !rest.empty();) {
      const std::size_t count = columns_that_fit(rest, line_width - label_width);
      text += draw_section(section, rest.first(count), label_width);
      rest = rest.subspan(count);
    }
  }
  return text;
}

}  // namespace ersim
