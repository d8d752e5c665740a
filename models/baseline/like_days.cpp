#include "models/baseline/like_days.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <functional>

#include "models/baseline/day_profile.hpp"

namespace ersim {
namespace {

constexpr std::size_t days_searched = 365;

struct RankedDay {
  double score = 0;
  std::size_t date = 0;
};

/// Ranks days by rising score, and keeps the ranks from `first` up to but not including `last`. Ties go to
/// the later day.
std::vector<std::size_t> keep_ranks(std::vector<RankedDay> days, std::size_t first, std::size_t last) {
  std::ranges::sort(days, [](const RankedDay& a, const RankedDay& b) {
    return a.score != b.score ? a.score < b.score : a.date > b.date;
  });
  std::vector<std::size_t> dates;
  for (std::size_t rank = first; rank < last; ++rank) dates.push_back(days[rank].date);
  std::ranges::sort(dates, std::greater());
  return dates;
}

bool had_deployment(const BaselineInputs& inputs, std::size_t date) {
  return is_one_of_days(inputs.timeline.dates()[date].day, inputs.deployment_days);
}

bool same_kind(const Timeline& timeline, std::size_t a, std::size_t b) {
  return timeline.dates()[a].business == timeline.dates()[b].business;
}

/// A pair holds the day before a dispatch and the day of it, with gaps wherever pairs are not compared.
struct DayPair {
  DayProfile first;
  DayProfile second;
};

DayPair pair_to_match(const BaselineInputs& inputs, std::size_t date, Instant dispatched) {
  const Timeline& timeline = inputs.timeline;
  DayPair pair{read_day(inputs.meter, timeline, date - 1).kwh, read_day(inputs.meter, timeline, date).kwh};
  const Instant stop = dispatched - inputs.rules.matching_stops_before;
  const bool stops_that_day = stop >= timeline.hour_start(timeline.dates()[date].first_hour);
  DayProfile& cut_day = stops_that_day ? pair.second : pair.first;
  if (!stops_that_day) pair.second.fill(Series::gap);
  std::fill(cut_day.begin() + static_cast<std::ptrdiff_t>(slot_of(timeline, stop)), cut_day.end(),
            Series::gap);
  if (std::ranges::all_of(pair.first, [](double kwh) { return std::isnan(kwh); })) {
    throw NoBaseline(fmt::format("matching-day-pair needs readings on {}, the day before the dispatch",
                                 iso(timeline.dates()[date - 1].day)));
  }
  return pair;
}

double squared_difference(const DayProfile& wanted, const DayProfile& found) {
  double sum = 0;
  for (std::size_t slot = 0; slot < slots_per_day; ++slot) {
    const double difference = wanted[slot] - found[slot];
    if (!std::isnan(difference)) sum += difference * difference;
  }
  return sum;
}

/// These squared differences say how far one earlier day lies from each day of the pair to be matched.
struct Likeness {
  bool usable = false;
  double as_first = 0;
  double as_second = 0;
};

Likeness likeness(const BaselineInputs& inputs, const DayPair& wanted, std::size_t date) {
  if (had_deployment(inputs, date)) return {};
  const MeteredDay day = read_day(inputs.meter, inputs.timeline, date);
  return {day.complete(), squared_difference(wanted.first, day.kwh),
          squared_difference(wanted.second, day.kwh)};
}

}  // namespace

std::vector<std::size_t> middle_like_days(const BaselineInputs& inputs, std::size_t date,
                                          std::size_t before) {
  const auto needed = static_cast<std::size_t>(inputs.rules.like_days);
  std::vector<RankedDay> days;
  for (std::size_t earlier = before; earlier-- > 0 && days.size() < needed;) {
    if (!same_kind(inputs.timeline, earlier, date) || had_deployment(inputs, earlier)) continue;
    const MeteredDay day = read_day(inputs.meter, inputs.timeline, earlier);
    if (day.complete()) days.push_back({day.total_kwh, earlier});
  }
  if (days.size() < needed) {
    const auto& dates = inputs.timeline.dates();
    throw NoBaseline(
        fmt::format("middle-8-of-10 needs {} {} before {} with no gap and no deployment, and there are {}",
                    needed, dates[date].business ? "business days" : "weekend days or holidays",
                    iso(dates[before].day), days.size()));
  }
  const auto dropped = static_cast<std::size_t>(inputs.rules.days_dropped_each_end);
  return keep_ranks(std::move(days), dropped, needed - dropped);
}

std::vector<std::size_t> matching_days(const BaselineInputs& inputs, Instant dispatched,
                                       std::size_t days_after) {
  const Timeline& timeline = inputs.timeline;
  const std::size_t date = timeline.hours()[timeline.hour_index(dispatched)].date;
  if (date == 0) throw NoBaseline("matching-day-pair needs readings on the days before the dispatch");
  const DayPair wanted = pair_to_match(inputs, date, dispatched);

  const std::size_t oldest = date - std::min(date, days_searched);
  std::vector<Likeness> past;
  for (std::size_t earlier = oldest; earlier < date; ++earlier)
    past.push_back(likeness(inputs, wanted, earlier));

  std::vector<RankedDay> pairs;
  for (std::size_t i = 1; i + days_after < past.size(); ++i) {
    const std::size_t second = oldest + i;
    const auto days = std::span(past).subspan(i - 1, days_after + 2);
    if (same_kind(timeline, second, date) && same_kind(timeline, second - 1, date - 1) &&
        std::ranges::all_of(days, &Likeness::usable)) {
      pairs.push_back({days[0].as_first + days[1].as_second, second});
    }
  }
  const auto needed = static_cast<std::size_t>(inputs.rules.matching_pairs);
  if (pairs.size() < needed) {
    throw NoBaseline(
        fmt::format("matching-day-pair needs {} pairs of days of the same kinds as {} and the day before it, "
                    "with no gap and no deployment, and the year before has {}",
                    needed, iso(timeline.dates()[date].day), pairs.size()));
  }
  return keep_ranks(std::move(pairs), 0, needed);
}

}  // namespace ersim
