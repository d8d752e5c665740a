#include "models/weather/weather.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

constexpr Days days_before_terms(371);
constexpr Days days_after_terms(2);
constexpr std::size_t normal_years = 101;

/// A drought's warming is multiplied by this in each month.
constexpr ByMonth drought_season{0, 0, 0, 0, 0.3, 1, 1.1, 1.2, 0.8, 0.2, 0, 0};

void add_droughts(const DroughtSummers& droughts, const Timeline& timeline, PathKey key,
                  std::vector<double>& temperatures_f) {
  bool drought = false;
  for (const Timeline::Date& date : timeline.dates()) {
    if (date.first_hour == 0 || date.day_of_year == 0) {
      drought = Stream(key, "weather", "drought", year_of(date.day)).chance(droughts.chance);
    }
    if (!drought) continue;
    const double warmer_by_f = droughts.warmer_by_f * MonthBlend(date.day_of_year).of(drought_season);
    for (std::size_t i = 0; i < date.hour_count; ++i) temperatures_f[date.first_hour + i] += warmer_by_f;
  }
}

void apply_spell(const WeatherSpell& spell, const Climate& climate, const Timeline& timeline,
                 std::vector<double>& temperatures_f) {
  const TimeSpan core = spell.span();
  const TimeSpan affected = overlap({core.start - Days(1), core.end + Days(1)}, timeline.span());
  for (Instant time = affected.start; time < affected.end; time += Hours(1)) {
    const std::size_t hour = timeline.hour_index(time);
    const double strength = 1 - in_hours(std::max({core.start - time, time - core.end, Seconds(0)})) / 24;
    double scripted_f = temperatures_f[hour];
    if (spell.high_f && spell.low_f) {
      const ByClockHour& shape = climate.daily_shape[timeline.date_at(time).month - 1];
      scripted_f = *spell.low_f + (*spell.high_f - *spell.low_f) * shape[timeline.clock_hour(hour)];
    }
    temperatures_f[hour] += strength * (scripted_f + spell.warmer_by_f - temperatures_f[hour]);
  }
}

}  // namespace

WeatherModel::WeatherModel(WeatherSpec spec, Term terms)
    : spec_(std::move(spec)),
      terms_(terms),
      timeline_(std::make_shared<Timeline>(
          Term{terms.first_day - days_before_terms, terms.last_day + days_after_terms})) {}

std::vector<double> WeatherModel::draw_temperatures_f(PathKey key) const {
  std::vector<double> temperatures_f = generate_temperatures_f(spec_.climate, timeline(), key);
  add_droughts(spec_.drought_summers, timeline(), key, temperatures_f);
  if (spec_.replay_f) overlay_replay(*spec_.replay_f, timeline().span().start, temperatures_f);
  const std::size_t first_hour = timeline().hours_in(terms_).first;
  for (double& value : std::span(temperatures_f).subspan(first_hour)) value += spec_.warmer_by_f;
  for (const WeatherSpell& spell : spec_.spells)
    apply_spell(spell, spec_.climate, timeline(), temperatures_f);
  return temperatures_f;
}

double WeatherModel::median_extreme_f(std::span<const std::size_t> hours, double sign) const {
  std::vector<double> extremes;
  for (std::uint64_t year = 0; year < normal_years; ++year) {
    const std::vector<double> temperatures_f =
        generate_temperatures_f(spec_.climate, timeline(), {Tag("normal weather").hash, year});
    double extreme = sign * temperatures_f[hours.front()];
    for (const std::size_t hour : hours) extreme = std::max(extreme, sign * temperatures_f[hour]);
    extremes.push_back(extreme);
  }
  std::ranges::sort(extremes);
  return sign * extremes[normal_years / 2];
}

}  // namespace ersim
