#include "models/market/rating.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "models/auction/kinds.hpp"
#include "models/weather/weather.hpp"

namespace ersim {
namespace {

struct Conditions {
  double temp_f = 0;
  int clock_hour = 0;
};

/// Samples the weather of a term's time periods in ordinary years.
class NormalWeather {
 public:
  NormalWeather(const Climate& climate, const PeriodCalendar& calendar)
      : model_({.climate = climate}, calendar.term()) {
    const Timeline& timeline = model_.timeline();
    for (Instant time = calendar.span().start; time < calendar.span().end; time += Hours(1)) {
      for (const std::size_t period : calendar.periods_at(time)) {
        hours_[period].push_back(timeline.hour_index(time));
      }
    }
    for (std::uint64_t year = 0; year < sampled_years; ++year) {
      const std::vector<double> temps_f = model_.draw_temperatures_f({Tag("normal weather").hash, year});
      for (std::size_t period = 0; period < calendar.period_count(); ++period) {
        for (const std::size_t hour : hours_[period]) {
          samples_[period].push_back({temps_f[hour], timeline.hours()[hour].clock_hour});
        }
      }
    }
  }

  const std::vector<Conditions>& samples(std::size_t period) const { return samples_[period]; }

  double peak_f(std::size_t period, bool cold) {
    const auto [entry, is_new] = peaks_f_.try_emplace({period, cold});
    if (is_new) {
      entry->second = cold ? model_.normal_coldest_f(hours_[period]) : model_.normal_peak_f(hours_[period]);
    }
    return entry->second;
  }

 private:
  static constexpr std::uint64_t sampled_years = 12;

  WeatherModel model_;
  ByPeriod<std::vector<std::size_t>> hours_;
  ByPeriod<std::vector<Conditions>> samples_;
  std::map<std::pair<std::size_t, bool>, double> peaks_f_;
};

double reduction_kw(const ReductionTable& table, Conditions conditions) {
  return std::max(0.0, table.reduction_kw(conditions.temp_f, conditions.clock_hour));
}

Conditions normal_peak(const ReductionTable& table, NormalWeather& weather, std::size_t period) {
  const auto [coldest, hottest] =
      std::ranges::minmax_element(weather.samples(period), {}, &Conditions::temp_f);
  const bool cold = reduction_kw(table, *coldest) > reduction_kw(table, *hottest);
  return {weather.peak_f(period, cold), (cold ? coldest : hottest)->clock_hour};
}

double firm_reduction_kw(const ReductionTable& table, const std::vector<Conditions>& samples,
                         double firmness) {
  std::vector<double> reductions;
  reductions.reserve(samples.size());
  for (const Conditions conditions : samples) reductions.push_back(reduction_kw(table, conditions));
  const auto rank = static_cast<std::ptrdiff_t>((1 - firmness) * static_cast<double>(reductions.size() - 1));
  std::nth_element(reductions.begin(), reductions.begin() + rank, reductions.end());
  return *(reductions.begin() + rank);
}

std::optional<std::size_t> type_for_aggregation(const RuleSet& rules, Term term, Tag kind,
                                                const AggregationSpec& spec, Seconds ramp) {
  const Applicant applicant{kind, spec.stock.kind == SiteKind::homes};
  const std::optional<std::size_t> type = type_to_offer(rules, term, true, ramp, applicant);
  return type ? type : type_to_offer(rules, term, false, ramp, applicant);
}

SiteRating rate_kind(const Market& market, const std::string& name, const AggregationKind& kind, Term term,
                     NormalWeather& weather) {
  SiteRating rating{
      ReductionTable(kind.behaviour),
      type_for_aggregation(market.rules, term, name, kind.behaviour, kind.economics.preferred_ramp)};
  if (!rating.type) return rating;

  const ServiceType& type = market.rules.types[*rating.type];
  for (const std::size_t period : periods_served(market.rules, type, term)) {
    if (weather.samples(period).empty()) continue;
    if (type.weather_sensitive) {
      const Conditions peak = normal_peak(rating.table, weather, period);
      rating.normal_peak_f[period] = peak.temp_f;
      rating.reduction_kw[period] = reduction_kw(rating.table, peak);
    } else {
      rating.reduction_kw[period] =
          firm_reduction_kw(rating.table, weather.samples(period), market.spec.standard_terms_firmness);
    }
  }
  return rating;
}

}  // namespace

std::optional<std::size_t> type_to_offer(const RuleSet& rules, Term term, bool weather_sensitive,
                                         Seconds preferred_ramp, Applicant applicant) {
  const auto misfit = [&](std::size_t type) {
    const Seconds ramp = rules.types[type].dispatch.ramp;
    return std::pair(ramp < preferred_ramp, std::chrono::abs(ramp - preferred_ramp));
  };
  std::optional<std::size_t> best;
  for (std::size_t type = 0; type < rules.types.size(); ++type) {
    const ServiceType& own = rules.types[type];
    if (own.weather_sensitive != weather_sensitive || (applicant.has_homes && !own.offers.homes)) continue;
    if (!is_eligible(rules.auctions[own.auction], applicant.kind)) continue;
    if (is_bought(rules, own, term) && (!best || misfit(type) < misfit(*best))) best = type;
  }
  return best;
}

std::optional<std::size_t> type_to_offer(const RuleSet& rules, Term term, const Resource& resource) {
  const Seconds ramp = resource.economics.preferred_ramp;
  if (resource.aggregation)
    return type_for_aggregation(rules, term, resource.kind, resource.aggregation->spec, ramp);
  return type_to_offer(rules, term, false, ramp, {resource.kind});
}

std::vector<SiteRating> rate_sites(const Market& market, const Climate& climate,
                                   const PeriodCalendar& calendar) {
  NormalWeather weather(climate, calendar);
  std::vector<SiteRating> ratings;
  for (const auto& [name, kind] : market.spec.aggregation_kinds) {
    ratings.push_back(rate_kind(market, name, kind, calendar.term(), weather));
  }
  return ratings;
}

}  // namespace ersim
