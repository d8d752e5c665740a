#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "models/loads/planning.hpp"
#include "models/market/market.hpp"
#include "models/weather/climate.hpp"

namespace ersim {

/// The rules may bar a resource from a type for either of these.
struct Applicant {
  Tag kind;
  bool has_homes = false;
};

/// Returns the type that a resource offers in a term: the quickest that allows its preferred ramp, or else
/// the slowest. Returns nothing if no type of that class is bought from such a resource.
std::optional<std::size_t> type_to_offer(const RuleSet& rules, Term term, bool weather_sensitive,
                                         Seconds preferred_ramp, Applicant applicant = {});

/// Returns the type that a resource offers. An aggregation takes a standard one only if it has no other.
std::optional<std::size_t> type_to_offer(const RuleSet& rules, Term term, const Resource& resource);

/// A rating says what one site of a kind of aggregation can offer in a term, judged by the climate alone.
struct SiteRating {
  ReductionTable table;
  /// It is empty if the rules buy nothing from this kind in this term.
  std::optional<std::size_t> type;
  /// On weather-sensitive terms, this is the reduction at normal peak weather. On standard terms, it is the
  /// reduction that the site reaches in `standard_terms_firmness` of the hours.
  ByPeriod<double> reduction_kw{};
  /// Only weather-sensitive terms set it. In winter it is the normal coldest.
  ByPeriod<double> normal_peak_f{};
};

/// Returns a rating for each of the market's kinds of aggregation.
std::vector<SiteRating> rate_sites(const Market& market, const Climate& climate,
                                   const PeriodCalendar& calendar);

}  // namespace ersim
