#include "models/baseline/regression.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <fmt/core.h>
#include <numbers>
#include <numeric>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

using Terms = LoadRegression::Terms;

constexpr std::size_t days_fitted = 365;
constexpr std::size_t days_per_month = 30;
/// At least this share of the days in the required months of history must be fit to learn from.
constexpr double least_usable_share = 0.7;

/// These are mean tens of degrees beyond a threshold, over a quarter of a day or a whole day.
struct Degrees {
  double above_65 = 0;
  double above_80 = 0;
  double above_95 = 0;
  double below_60 = 0;

  void add(const Degrees& other, double weight) {
    above_65 += weight * other.above_65;
    above_80 += weight * other.above_80;
    above_95 += weight * other.above_95;
    below_60 += weight * other.below_60;
  }
};

struct DayWeather {
  std::array<Degrees, 4> quarters;
  Degrees whole;
};

Degrees degrees_of(double temp_f) {
  const auto tens = [](double excess_f) { return 0.05 * (excess_f + std::abs(excess_f)); };
  return {tens(temp_f - 65), tens(temp_f - 80), tens(temp_f - 95), tens(60 - temp_f)};
}

/// Returns nothing if any quarter of the day has no temperature.
std::optional<DayWeather> weather_of(const Timeline& timeline, const Timeline::Date& date,
                                     std::span<const double> temp_f) {
  std::array<Degrees, 4> sums;
  std::array<int, 4> counts{};
  for (std::size_t hour = date.first_hour; hour < date.first_hour + date.hour_count; ++hour) {
    if (hour >= temp_f.size() || std::isnan(temp_f[hour])) continue;
    const auto quarter = static_cast<std::size_t>(timeline.hours()[hour].clock_hour / 6);
    sums[quarter].add(degrees_of(temp_f[hour]), 1);
    ++counts[quarter];
  }
  DayWeather weather;
  for (std::size_t quarter = 0; quarter < sums.size(); ++quarter) {
    if (counts[quarter] == 0) return std::nullopt;
    weather.quarters[quarter].add(sums[quarter], 1.0 / counts[quarter]);
    weather.whole.add(weather.quarters[quarter], 0.25);
  }
  return weather;
}

/// Returns the hours of daylight beyond twelve, at the latitude of Dallas.
double extra_daylight_hours(int day_of_year) {
  return 2.15 * std::sin(2 * std::numbers::pi * (day_of_year - 79) / 365);
}

Terms terms_of(const Timeline::Date& date, const DayWeather& today, const DayWeather& yesterday) {
  const auto& [night, morning, afternoon, evening] = today.quarters;
  const double day_off = date.business ? 0 : 1;
  return {1,
          day_off,
          extra_daylight_hours(date.day_of_year),
          night.above_65,
          morning.above_65,
          afternoon.above_65,
          evening.above_65,
          today.whole.above_80,
          today.whole.above_95,
          day_off * today.whole.above_65,
          night.below_60 + morning.below_60,
          afternoon.below_60 + evening.below_60,
          yesterday.whole.above_65,
          yesterday.whole.below_60};
}

std::vector<std::optional<Terms>> terms_by_date(const Timeline& timeline, std::span<const double> temp_f) {
  std::vector<std::optional<Terms>> terms;
  terms.reserve(timeline.dates().size());
  std::optional<DayWeather> yesterday;
  for (const Timeline::Date& date : timeline.dates()) {
    const std::optional<DayWeather> today = weather_of(timeline, date, temp_f);
    terms.push_back(today && yesterday ? std::optional(terms_of(date, *today, *yesterday)) : std::nullopt);
    yesterday = today;
  }
  return terms;
}

/// Solves weighted least squares for several targets at once. A slight ridge keeps a term that the history
/// hardly reached, such as heat above 95 F, from taking a wild coefficient.
template <int target_count>
class LeastSquares {
 public:
  using Targets = std::array<double, target_count>;

  void add(const Terms& terms, const Targets& targets, double weight) {
    const Column row = Column::Map(terms.data());
    const Column weighted = weight * row;
    gram_.noalias() += weighted.lazyProduct(row.transpose());
    moments_.noalias() += weighted.lazyProduct(Eigen::Matrix<double, 1, target_count>::Map(targets.data()));
  }

  std::array<Terms, target_count> solve() const {
    Square gram = gram_;
    gram.diagonal().template tail<size - 1>().array() += ridge * gram(0, 0);
    const Eigen::LDLT<Square> factors(gram);
    std::array<Terms, target_count> coefficients{};
    for (std::size_t target = 0; target < coefficients.size(); ++target) {
      Column::Map(coefficients[target].data()) =
          factors.solve(Column(moments_.col(static_cast<int>(target))));
    }
    return coefficients;
  }

 private:
  static constexpr int size = LoadRegression::term_count;
  static constexpr double ridge = 3e-5;
  using Column = Eigen::Matrix<double, size, 1>;
  using Square = Eigen::Matrix<double, size, size>;

  Square gram_ = Square::Zero();
  Eigen::Matrix<double, size, target_count> moments_ = decltype(moments_)::Zero();
};

double sum_in_hour(const DayProfile& kwh, std::size_t hour) {
  const auto intervals = std::span(kwh).subspan(intervals_per_hour * hour, intervals_per_hour);
  return std::accumulate(intervals.begin(), intervals.end(), 0.0);
}

std::array<double, 24> hour_shares(const MeteredDay& day) {
  std::array<double, 24> shares{};
  const double scale = ratio_or(1, day.total_kwh, 0);
  for (std::size_t hour = 0; hour < shares.size(); ++hour) shares[hour] = scale * sum_in_hour(day.kwh, hour);
  return shares;
}

void require_history(const Timeline& timeline, std::span<const std::size_t> fitted, std::size_t first_read,
                     Day before, int months) {
  const std::size_t needed = days_per_month * static_cast<std::size_t>(months);
  const auto metered =
      (before - timeline.dates().front().day).count() - static_cast<std::int64_t>(first_read);
  if (fitted.empty() ||
      static_cast<double>(fitted.size()) < least_usable_share * static_cast<double>(needed) ||
      metered < static_cast<std::int64_t>(needed)) {
    throw NoBaseline(fmt::format(
        "the regression baseline needs {} months of readings and weather before {}, and only {} days "
        "of the year before it have both, with no gap and no deployment",
        months, iso(before), fitted.size()));
  }
}

double dot(const Terms& a, const Terms& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

}  // namespace

LoadRegression::LoadRegression(const Timeline& timeline, const Meter& meter, std::span<const double> temp_f,
                               Day before, std::span<const Day> deployment_days, const BaselineRules& rules)
    : first_day_(timeline.dates().front().day), terms_(terms_by_date(timeline, temp_f)) {
  const std::size_t after_last = timeline.date_index(std::max(before, first_day_));
  LeastSquares<1> energy;
  LeastSquares<24> shares;
  DayProfile slot_sums{};
  std::size_t first_read = after_last;
  for (std::size_t date = after_last - std::min(after_last, days_fitted);
       date < std::min(after_last, terms_.size()); ++date) {
    const MeteredDay day = read_day(meter, timeline, date);
    if (!day.complete()) continue;
    first_read = std::min(first_read, date);
    if (!terms_[date] || is_one_of_days(timeline.dates()[date].day, deployment_days)) continue;
    fitted_dates_.push_back(date);
    energy.add(*terms_[date], {day.total_kwh}, 1);
    // This weight minimises the error in kWh, so that mild days do not rule the shape of hot ones.
    shares.add(*terms_[date], hour_shares(day), day.total_kwh * day.total_kwh);
    for (std::size_t slot = 0; slot < slots_per_day; ++slot) slot_sums[slot] += day.kwh[slot];
  }
  require_history(timeline, fitted_dates_, first_read, before, rules.regression_history_months);
  daily_kwh_ = energy.solve().front();
  hour_share_ = shares.solve();
  for (double& kwh : slot_sums) kwh = std::abs(kwh);
  for (std::size_t slot = 0; slot < slots_per_day; ++slot) {
    share_of_hour_[slot] = ratio_or(slot_sums[slot], sum_in_hour(slot_sums, slot / intervals_per_hour),
                                    1.0 / intervals_per_hour);
  }
}

double LoadRegression::kwh(std::size_t date, std::size_t slot) const {
  if (!terms_[date]) {
    throw NoBaseline(fmt::format("the regression baseline needs the weather of {} and of the day before",
                                 iso(first_day_ + Days(date))));
  }
  const Terms& terms = *terms_[date];
  return std::max(0.0, dot(daily_kwh_, terms)) *
         std::max(0.0, dot(hour_share_[slot / intervals_per_hour], terms)) * share_of_hour_[slot];
}

}  // namespace ersim
