#include "io/series/readings.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_map>

#include "io/series/row_filter.hpp"
#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr std::size_t max_sites = 1'000'000;

/// Exports guard a long id from spreadsheets with an apostrophe, or with ="...".
std::string_view bare_id(std::string_view cell) {
  if (cell.starts_with("=\"") && cell.ends_with('"') && cell.size() > 2)
    return cell.substr(2, cell.size() - 3);
  return cell.substr(cell.starts_with('\'') ? 1 : 0);
}

/// A cell may repeat its column's unit, as in "0.145 kWh".
std::string_view without_unit(std::string_view cell, const std::optional<Unit>& unit) {
  if (!unit || cell.empty() || cell.back() <= '9') return cell;
  const std::size_t last_digit = cell.find_last_of("0123456789");
  if (last_digit == std::string_view::npos) return cell;
  const auto written = unit_called(cell.substr(last_digit + 1));
  return written && written->name == unit->name ? cell.substr(0, last_digit + 1) : cell;
}

class RowReader {
 public:
  RowReader(SheetReadings& sheet, const DataOptions& options, DataWarnings& warnings)
      : sheet_(sheet), options_(options), warnings_(warnings) {}

  void read_rows(std::size_t& readings_so_far) {
    while (row_.next()) {
      if (row_.line() < layout_.header.first_data_line || skips_row()) continue;
      if (starts_other_table()) break;
      const auto& day = layout_.time.day;
      row_.check_width(std::max(layout_.header.names.size(), day ? day->columns.back() + 1 : 0));
      if (!filter_.keeps(row_)) continue;
      day ? add_day(*day) : add_row();
      readings_so_far += day ? day->columns.size() : layout_.values.columns.size();
      if (readings_so_far > max_readings || sheet_.lines_before + sheet_.lines > max_lines) {
        throw InputError({sheet_.label()}, "brings the data past the limit of {} rows or values",
                         max_readings);
      }
    }
    filter_.report(sheet_.label(), options_, warnings_);
    if (notes_ > 0)
      warn(fmt::format("lines of notes or totals left out: {}, the first being line {}", notes_,
                       first_note_line_));
  }

  /// Meter files keep all their sites. Of other series, one stays.
  void keep_chosen_series() {
    std::vector<RawSeries>& series = sheet_.series;
    if (series.empty()) throw InputError({sheet_.label()}, "has no rows of the series asked for");
    const auto name_of = [&](const ValueColumn& column) { return layout_.header.names[column.index]; };
    if (layout_.values.columns.size() > 1)
      warn(fmt::format("each of the columns {} was read as a site",
                       quoted_list(layout_.values.columns, name_of)));
    if (choice_key_.empty() && (series.size() == 1 || sheet_.quantity() == Quantity::meter_energy)) return;
    const std::string names = quoted_list(series, &RawSeries::name);
    std::erase_if(series, [&](const RawSeries& raw) {
      const std::string key = name_key(raw.name);
      return choice_key_.empty() ? !has_role(key, ColumnRole::default_series) : key != choice_key_;
    });
    if (series.size() == 1) return;
    throw InputError({sheet_.label()}, "{}; choose from {} with {}",
                     choice_key_.empty() ? "holds several series"
                                         : "has no series named " + quoted_cell(layout_.values.row_choice),
                     names, options_.how_to_set("column", "NAME"));
  }

  /// A day that runs to 24:00 is stamped with ends, and one with an hour 0 with starts.
  void find_stamp_position() {
    // Intervals that are numbered, or named by both ends, leave no choice.
    const bool is_fixed = layout_.time.day || layout_.time.numbers_intervals;
    sheet_.stamps = has_ranges_                    ? StampPosition::start
                    : options_.stamps && !is_fixed ? options_.stamps
                                                   : layout_.time.stamps;
    if (layout_.time.numbers_intervals && latest_time_ < Hours(23)) {
      throw InputError({sheet_.label()},
                       "its intervals' numbers stop short of a day's 96; if they count hours, name their "
                       "column hour ending, and otherwise give times of day");
    }
    const bool reaches_24_00 = latest_time_ >= Hours(24);
    if (!sheet_.stamps && reaches_24_00 != has_hour_zero_)
      sheet_.stamps = reaches_24_00 ? StampPosition::end : StampPosition::start;
    if (!sheet_.stamps) sheet_.stamps = publisher_.stamps;
    if (sheet_.stamps || !numbers_hours_) return;
    throw InputError({sheet_.label()}, "its hours could be numbered from 0 or from 1; give " +
                                           options_.how_to_set("stamps", "start", "end"));
  }

 private:
  void warn(std::string_view message) { warnings_.push_back(fmt::format("{}: {}", sheet_.label(), message)); }

  std::string_view date_cell() const { return row_.cell(layout_.time.date.value_or(layout_.time.clock)); }

  /// Passes over a note, a total, or the header again where files were joined.
  bool skips_row() {
    if (starts_with_digit(date_cell())) return false;
    const std::vector<std::string_view>& cells = row_.cells();
    if (std::ranges::equal(cells, layout_.header.names, {}, name_key, name_key)) return true;
    const bool is_note =
        cells[0].starts_with('#') || std::ranges::any_of(cells, is_total) ||
        (cells.size() == 1 && !starts_with_digit(cells[0]) && !parse_stamp(cells[0], layout_.date_order));
    if (is_note && notes_++ == 0) first_note_line_ = row_.line();
    return is_note;
  }

  bool starts_other_table() {
    if (!publisher_.has_second_table || starts_with_digit(date_cell()) || !time_role(date_cell()))
      return false;
    warn(fmt::format("a second table starts on line {}, and was left out", row_.line()));
    return true;
  }

  void refuse_second_channel(RawSeries& raw) const {
    const std::string_view channel = row_.cell(*layout_.values.channel);
    if (raw.channel.empty()) raw.channel = channel;
    if (channel == raw.channel || channel.empty() || name_key(channel) == name_key(raw.channel)) return;
    const std::string key = name_key(channel);
    const std::string choice = key.starts_with("channel") ? key : "channel-" + key;
    throw InputError(row_.where(*layout_.values.channel),
                     "one meter has the channels {} and {}; choose one, as with {}", quoted_cell(raw.channel),
                     quoted_cell(channel), options_.how_to_set("column", choice));
  }

  /// Returns the index of the first of the row's series. It has one for each column of values.
  std::size_t first_series() {
    const ValueColumns& values = layout_.values;
    key_ = values.key ? bare_id(row_.cell(*values.key)) : "";
    if (values.type) key_ += publisher_.key_suffix(row_.cell(*values.type));
    const auto [entry, is_new] = series_by_key_.try_emplace(key_, sheet_.series.size());
    if (is_new) add_series();
    if (values.channel) refuse_second_channel(sheet_.series[entry->second]);
    return entry->second;
  }

  void add_series() {
    const ValueColumns& values = layout_.values;
    if (is_rounded_id(key_))
      warn(fmt::format("a spreadsheet has rounded the id {}, so sites may have run together", key_));
    for (const ValueColumn& column : values.columns) {
      const std::string name(trimmed(key_ + " " + layout_.header.names[column.index]));
      sheet_.series.push_back({values.columns.size() == 1 ? key_ : name, column.index, column.unit});
    }
    if (sheet_.series.size() > max_sites) {
      throw InputError(row_.where(values.key.value_or(0)), "names more than the limit of {} sites",
                       max_sites);
    }
  }

  double value_at(const ValueColumn& values) const {
    const std::size_t column = values.index;
    std::string_view cell = without_unit(row_.cell(column), values.unit);
    if (cell.ends_with(publisher_.suspect_mark)) cell.remove_suffix(publisher_.suspect_mark.size());
    if (is_missing(cell)) return Series::gap;
    const CellNumber number = cell_number(cell, layout_.decimal, options_);
    if (number.problem.empty())
      return number.value == publisher_.missing_code ? Series::gap : number.value / values.divisor;
    const std::vector<std::string>& names = layout_.header.names;
    throw InputError(row_.where(column),
                     (column < names.size() ? names[column] + ": " : "") + number.problem);
  }

  RowTime read_time() {
    const RowTime time = read_row_time(row_, layout_.time, layout_.date_order);
    latest_time_ = std::max(latest_time_, time.time);
    numbers_hours_ |= time.numbered_hour;
    has_hour_zero_ |= time.numbered_hour && time.time == Minutes(0);
    has_ranges_ |= time.is_range;
    if (!sheet_.length) sheet_.length = time.length;
    sheet_.lines = static_cast<std::uint32_t>(row_.line());
    return time;
  }

  Reading reading_at(Seconds since_1970) const {
    Reading reading{static_cast<std::int32_t>(since_1970 / Minutes(1)), 0, Clock::utc};
    reading.line = (sheet_.lines_before + sheet_.lines) & 0x3FFFFFFF;
    return reading;
  }

  void add_day(const DayColumns& columns) {
    const Day day = read_time().day;
    TimeSpan span{start_of(day), start_of(day + Days(1))};
    if (layout_.utc_offset) {
      span.start = Instant(day.time_since_epoch() - *layout_.utc_offset);
      span.end = span.start + Hours(24);
    }
    std::vector<double> cells;
    for (const std::size_t column : columns.columns)
      cells.push_back(value_at({column, layout_.values.columns[0].unit}));
    const auto values = fitted_to_day(std::move(cells), columns, span.length());
    if (!values) {
      const std::string hint =
          "; if the file keeps one offset all year, give " + options_.how_to_set("time-zone", "CST");
      throw InputError({sheet_.label(), row_.line()}, "{} has {} intervals, and its row has more values{}",
                       iso(day), span.length() / columns.step, span.length() < Hours(24) ? hint : "");
    }
    std::vector<Reading>& readings = sheet_.series[first_series()].readings;
    for (const double value : *values) {
      readings.push_back(reading_at(span.start.time_since_epoch()));
      readings.back().value = value;
      span.start += columns.step;
    }
  }

  void add_row() {
    const RowTime time = read_time();
    const auto offset = time.utc_offset ? time.utc_offset : layout_.utc_offset;
    Reading reading = reading_at(time.day.time_since_epoch() + time.time - offset.value_or(Minutes(0)));
    if (!offset)
      reading.clock = time.time > Hours(24) ? Clock::central_past_24_00
                      : time.repeated       ? Clock::central_repeated
                                            : Clock::central;
    std::size_t index = first_series();
    for (const ValueColumn& column : layout_.values.columns) {
      reading.value = value_at(column);
      sheet_.series[index++].readings.push_back(reading);
    }
  }

  SheetReadings& sheet_;
  const DataOptions& options_;
  DataWarnings& warnings_;
  const Layout& layout_ = sheet_.layout;
  const Publisher& publisher_ = *layout_.header.publisher;
  RowCursor row_{layout_.sheet};
  RowFilter filter_{layout_.values};
  std::string choice_key_ = filter_.has_chosen_channel() ? "" : name_key(bare_id(layout_.values.row_choice));
  std::unordered_map<std::string, std::size_t> series_by_key_;
  std::string key_;
  int notes_ = 0;
  int first_note_line_ = 0;
  Minutes latest_time_{0};
  bool has_ranges_ = false;
  bool numbers_hours_ = false;
  bool has_hour_zero_ = false;
};

}  // namespace

SheetReadings collect_readings(Layout layout, std::uint32_t lines_before, std::size_t& readings_so_far,
                               const DataOptions& options, DataWarnings& warnings) {
  SheetReadings sheet{std::move(layout), lines_before};
  RowReader reader(sheet, options, warnings);
  reader.read_rows(readings_so_far);
  reader.keep_chosen_series();
  reader.find_stamp_position();
  return sheet;
}

}  // namespace ersim::datafile
