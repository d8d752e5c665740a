#include "io/series/layout.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <set>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr int rows_to_decide = 10'000;

/// The detector works out from a file's other dates whether 01/02/2013 is in January or February.
class DateOrderDetector {
 public:
  explicit DateOrderDetector(std::optional<DateOrder> stated) : order_(stated) {}

  void see(const RowCursor& row, std::size_t column) {
    if (order_) return;
    const auto month_first = parse_stamp_or_number(row.cell(column), DateOrder::month_first);
    const auto day_first = parse_stamp_or_number(row.cell(column), DateOrder::day_first);
    if (month_first.has_value() != day_first.has_value())
      order_ = month_first ? DateOrder::month_first : DateOrder::day_first;
    if (!month_first || !day_first || !month_first->day) return;
    as_month_first_.insert(*month_first->day);
    as_day_first_.insert(*day_first->day);
    if (month_first->day != day_first->day && example_.empty()) {
      example_ = row.cell(column);
      where_ = row.where(column);
    }
    // A file that starts its dates with the year uses neither order.
    if (row.cell(column).find_first_not_of("0123456789") >= 4 && example_.empty()) ++unordered_dates_;
  }

  bool settled() const { return order_ || unordered_dates_ > rows_to_decide; }

  /// With no day above 12, a series runs over days that lie close together.
  DateOrder order(bool known_month_first, const DataOptions& options, DataWarnings& warnings) const {
    if (order_ || example_.empty()) return order_.value_or(DateOrder::month_first);
    const bool dotted = example_.find('.') < 3;
    const Days lead = extent(as_day_first_) - extent(as_month_first_);
    if (dotted ? lead <= Days(0) : lead > Days(0))
      return dotted ? DateOrder::day_first : DateOrder::month_first;
    if (dotted || lead < Days(0)) {
      throw InputError(where_, "{} could have the month or the day first; give {}", quoted_cell(example_),
                       options.how_to_set("date-order", "mdy", "dmy"));
    }
    if (!known_month_first) {
      warnings.push_back(fmt::format("{}: {} was read with the month first; if the day is first, give {}",
                                     where_.file, quoted_cell(example_),
                                     options.how_to_set("date-order", "dmy")));
    }
    return DateOrder::month_first;
  }

 private:
  static Days extent(const std::set<Day>& days) { return *days.rbegin() - *days.begin(); }

  std::optional<DateOrder> order_;
  std::set<Day> as_month_first_;
  std::set<Day> as_day_first_;
  int unordered_dates_ = 0;
  std::string example_;
  Location where_;
};

/// Reads only as far as it takes to be sure of the date order and the decimal mark.
void detect_conventions(Layout& layout, const DataOptions& options, DataWarnings& warnings) {
  DateOrderDetector dates(layout.time.year ? DateOrder::month_first : options.date_order);
  RowCursor row(layout.sheet);
  layout.decimal = options.decimal;
  const auto see_number = [&](std::size_t column) {
    if (!layout.decimal) layout.decimal = decimal_mark_of(row.cell(column));
  };
  const bool points_by_default =
      layout.sheet.from_workbook || row.delimiter() == ',' || row.delimiter() == ' ';
  const std::size_t date_column = layout.time.date.value_or(layout.time.clock);
  const auto decimal_settled = [&] {
    return layout.decimal || (points_by_default && row.line() > rows_to_decide);
  };
  while (!(dates.settled() && decimal_settled()) && row.next()) {
    if (row.line() < layout.header.first_data_line) continue;
    if (!dates.settled()) dates.see(row, date_column);
    for (const ValueColumn& column : layout.values.columns) see_number(column.index);
    // Where the mark is truly open, the other columns may show it.
    for (std::size_t column = 0;
         !points_by_default && column < std::min(row.cells().size(), layout.header.names.size()); ++column) {
      if (!layout.time.holds_time[column] && column != layout.values.key) see_number(column);
    }
  }
  const bool known_month_first =
      has_role(name_key(layout.header.names[date_column]), ColumnRole::month_first);
  layout.date_order = dates.order(known_month_first, options, warnings);
  if (!layout.decimal && points_by_default) layout.decimal = DecimalMark::point;
}

std::optional<Layout> layout_of(const Sheet& sheet, const Quantity& wanted, const DataOptions& options) {
  const auto header = find_series_header(sheet);
  const auto time = header ? find_time_columns(*header) : std::nullopt;
  if (!time) return std::nullopt;
  Layout layout{sheet, *header, *time,
                find_value_columns(*header, *time, wanted, options, {sheet.label, header->line})};
  layout.header.first_rows = {};
  layout.utc_offset = time->utc_offset ? time->utc_offset : header->utc_offset;
  if (options.time_zone) layout.utc_offset = options.time_zone->utc_offset;
  return layout;
}

[[noreturn]] void fail_without_series(const std::string& file, const Sheet& sheet) {
  RowCursor row(sheet);
  if (!row.next()) throw InputError({file}, "is empty");
  const std::string first_row = quoted_list(row.cells());
  if (!row.next()) throw InputError({file}, "has no data below its first row, {}", first_row);
  throw InputError({file},
                   "has no column of dates, such as 2013-08-07T16:00 or 08/07/2013, with values beside it; "
                   "it starts with {}",
                   first_row);
}

bool same_series(const Layout& a, const Layout& b) {
  const auto name = [](const Layout& layout) {
    return name_key(layout.header.names[layout.values.columns[0].index]);
  };
  return a.values.quantity == b.values.quantity && name(a) == name(b);
}

}  // namespace

std::vector<Layout> find_layouts(const std::string& file, const Quantity& wanted, const DataOptions& options,
                                 DataWarnings& warnings) {
  const std::vector<Sheet> sheets = open_sheets(file, options);
  std::vector<Layout> layouts;
  std::vector<InputError> refusals;
  for (const Sheet& sheet : sheets) {
    try {
      if (auto layout = layout_of(sheet, wanted, options)) layouts.push_back(std::move(*layout));
    } catch (const InputError& refusal) {
      refusals.push_back(refusal);
    }
  }
  if (layouts.empty() && !refusals.empty()) throw refusals.front();
  if (layouts.empty()) fail_without_series(file, sheets.front());
  for (const InputError& refusal : refusals)
    warnings.push_back(fmt::format("{} (this sheet was left out)", refusal.what()));
  for (Layout& layout : layouts) {
    if (!same_series(layout, layouts[0])) {
      throw InputError({file}, "the sheets {} hold different series; choose one with {}",
                       quoted_list(std::array{layouts[0].sheet.name, layout.sheet.name}),
                       options.how_to_set("sheet", "NAME"));
    }
    detect_conventions(layout, options, warnings);
  }
  return layouts;
}

}  // namespace ersim::datafile
