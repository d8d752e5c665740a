#include <algorithm>
#include <cmath>
#include <map>

#include "io/series/stages.hpp"

namespace ersim::datafile {
namespace {

ClockTime label_of(const Reading& reading) { return ClockTime(Minutes(reading.minute)); }
Minutes time_of_day(const Reading& reading) {
  return Minutes(reading.minute) - std::chrono::floor<Days>(Minutes(reading.minute));
}

void move_to(Reading& reading, Instant start) {
  reading.minute = static_cast<std::int32_t>(std::chrono::floor<Minutes>(start.time_since_epoch()).count());
  reading.clock = Clock::utc;
}

/// Some files end a day with 00:00 under the same date, meaning 24:00.
void move_midnights_to_24_00(std::vector<Reading>& readings, Minutes step) {
  const auto rest_of_day = static_cast<std::int32_t>((Hours(24) - step).count());
  for (std::size_t i = 1; i < readings.size(); ++i) {
    if (readings[i].clock != Clock::utc && time_of_day(readings[i]) == Minutes(0) &&
        readings[i - 1].minute - readings[i].minute == rest_of_day) {
      readings[i].minute += 24 * 60;
    }
  }
}

/// This holds the readings of a day on which the clocks change, in the order of their rows.
struct ChangeDay {
  Day day;
  std::vector<Reading*> readings;
  Minutes lag{0};  ///< A label lies this long after its interval's start.

  Minutes label(const Reading* reading) const { return Minutes(reading->minute) - day.time_since_epoch(); }

  /// Counts the intervals that start in this hour of the clock, if labels are starts plus `lag`.
  auto starting_in(int hour) const {
    return std::ranges::count_if(readings, [&](const Reading* reading) {
      return std::chrono::floor<Hours>(label(reading) - lag) == Hours(hour) && !std::isnan(reading->value);
    });
  }
  auto labelled(Minutes time) const {
    return std::ranges::count_if(readings, [&](const Reading* reading) { return label(reading) == time; });
  }
};

/// Hours ending 1 to 25 in autumn, or 1 to 23 in spring, are counted from midnight whatever the clock shows.
bool counts_elapsed_hours(const ChangeDay& change, bool is_spring) {
  if (change.lag == Minutes(0)) return false;
  if (is_spring) return change.starting_in(1) > 0 && change.starting_in(2) > 0 && change.starting_in(23) == 0;
  return std::ranges::any_of(change.readings, [&](const Reading* reading) {
    return reading->clock == Clock::central_past_24_00 ||
           (reading->clock == Clock::central_repeated && change.starting_in(1) == change.starting_in(2) &&
            std::chrono::floor<Hours>(change.label(reading) - change.lag) == Hours(2));
  });
}

/// A file may leave out hour ending 02:00 or hour ending 03:00, even from one year to the next.
/// A reading that fits neither is left unplaced.
void place_spring(const ChangeDay& change) {
  const bool has_02_00 = std::ranges::any_of(change.readings, [&](const Reading* reading) {
    return change.label(reading) == Hours(2) && !std::isnan(reading->value);
  });
  for (Reading* const reading : change.readings) {
    if (const auto start = instants_at(label_of(*reading) - change.lag)) {
      move_to(*reading, start->first);
    } else if (const auto end = instants_at(label_of(*reading)); end && !has_02_00) {
      move_to(*reading, end->first - change.lag);
    }
  }
}

/// In the repeated hour a flag tells the two passes apart. With none, the order of the rows does.
void place_autumn(const ChangeDay& change, bool descending) {
  // Ends that are read off the clock repeat 01:00, where numbered hours ending repeat 02:00.
  const bool clock_ends = change.labelled(Hours(1)) > change.labelled(Hours(2));
  const Minutes before = clock_ends ? Minutes(0) : change.lag;
  const auto instants = [&](const Reading* reading) { return *instants_at(label_of(*reading) - before); };
  const auto is_flagged = [](const Reading* reading) { return reading->clock == Clock::central_repeated; };
  const auto is_stray = [&](const Reading* r) {
    return is_flagged(r) && instants(r).first == instants(r).last;
  };
  const bool flags_passes =
      std::ranges::any_of(change.readings, is_flagged) && std::ranges::none_of(change.readings, is_stray);
  std::map<std::int32_t, int> total;
  std::map<std::int32_t, int> seen;
  for (const Reading* reading : change.readings) ++total[reading->minute];
  Instant previous;
  for (std::size_t i = 0; i < change.readings.size(); ++i) {
    Reading* const reading = change.readings[descending ? change.readings.size() - 1 - i : i];
    const ClockReading both = instants(reading);
    const bool is_second = flags_passes                 ? is_flagged(reading)
                           : total[reading->minute] > 1 ? seen[reading->minute]++ % 2 == 1
                                                        : previous >= both.first && previous < both.last;
    previous = is_second ? both.last : both.first;
    move_to(*reading, previous - (change.lag - before));
  }
}

bool runs_backwards(const std::vector<Reading>& readings) {
  std::ptrdiff_t lead = 0;
  for (std::size_t i = 1; i < readings.size(); ++i)
    lead += readings[i].minute < readings[i - 1].minute ? 1 : -1;
  return lead > 0;
}

void place_series(std::vector<Reading>& readings, Minutes lag, bool has_hour_column) {
  const bool descending = runs_backwards(readings);
  std::map<Day, ChangeDay> changes;
  Day day = Day::min();
  TimeSpan span;
  for (Reading& reading : readings) {
    if (reading.clock == Clock::utc) {
      move_to(reading, Instant(Minutes(reading.minute) - lag));
      continue;
    }
    const bool past_24_00 = reading.clock == Clock::central_past_24_00;
    const Day own_day = std::chrono::floor<Days>(label_of(reading) - lag) - Days(past_24_00 ? 1 : 0);
    if (own_day != day) span = {start_of(own_day), start_of(own_day + Days(1))};
    day = own_day;
    if (span.length() > Hours(24) || (span.length() < Hours(24) && !past_24_00)) {
      changes.try_emplace(day, ChangeDay{day, {}, lag}).first->second.readings.push_back(&reading);
    } else if (!past_24_00) {
      move_to(reading, span.start + (label_of(reading) - lag - day));
    }
  }
  for (const auto& [date, change] : changes) {
    const bool is_spring = start_of(date + Days(1)) - start_of(date) < Hours(24);
    if ((has_hour_column || !is_spring) && counts_elapsed_hours(change, is_spring)) {
      for (Reading* const reading : change.readings)
        move_to(*reading, start_of(date) + change.label(reading) - lag);
    } else if (is_spring) {
      place_spring(change);
    } else {
      place_autumn(change, descending);
    }
  }
}

/// Whole days that run from 00:15 to midnight are most likely stamped with the ends of intervals.
void refuse_unmarked_ends(const SheetReadings& sheet, const RawSeries& raw, Minutes step,
                          const DataOptions& options) {
  const auto [first, last] = std::ranges::minmax(raw.readings, {}, &Reading::minute);
  if (first.clock == Clock::utc || time_of_day(first) != step || time_of_day(last) != Minutes(0)) return;
  throw InputError(sheet.where(first),
                   "the times run from {} minutes past midnight to midnight, so they may mark the ends of "
                   "intervals; give {}",
                   step.count(), options.how_to_set("stamps", "end", "start"));
}

[[noreturn]] void refuse_unplaced(const SheetReadings& sheet, const Reading& reading,
                                  const DataOptions& options) {
  if (reading.clock == Clock::central_past_24_00)
    throw InputError(sheet.where(reading), "only the day on which clocks go back has an hour after 24:00");
  throw InputError(sheet.where(reading),
                   "this time on {} does not exist, as clocks went forward; if the file keeps one offset all "
                   "year, give {}",
                   iso(std::chrono::floor<Days>(label_of(reading))),
                   options.how_to_set("time-zone", "CST", "UTC"));
}

}  // namespace

void place_readings(SheetReadings& sheet, Minutes step, const DataOptions& options) {
  // Weather and generation are read at an instant, so their times need not mark either end.
  const bool are_snapshots = sheet.layout.values.is_weather || !sheet.quantity().source.empty();
  const bool stamps_ends = sheet.stamps == StampPosition::end;
  for (RawSeries& raw : sheet.series) {
    if (!sheet.stamps && !are_snapshots) refuse_unmarked_ends(sheet, raw, step, options);
    if (stamps_ends) move_midnights_to_24_00(raw.readings, step);
    place_series(raw.readings, stamps_ends ? step : Minutes(0), sheet.layout.time.date.has_value());
    // Meter exports keep empty rows for the hour that spring skips.
    std::erase_if(raw.readings, [&](const Reading& reading) {
      if (reading.clock != Clock::utc && !std::isnan(reading.value)) refuse_unplaced(sheet, reading, options);
      return reading.clock != Clock::utc;
    });
  }
}

}  // namespace ersim::datafile
