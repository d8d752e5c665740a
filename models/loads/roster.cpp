#include "models/loads/roster.hpp"

#include <algorithm>
#include <cmath>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr std::int64_t fewest_sites = 2;

/// Draws a nearly Poisson count, as many households each decide by a small chance.
std::int64_t count_with_mean(Stream& stream, double mean) {
  const double households = std::ceil(100 * mean);
  return stream.binomial(static_cast<std::int64_t>(households), ratio_or(mean, households, 0));
}

}  // namespace

double eligible_recruits_per_month(const AggregationSpec& spec) {
  return spec.recruitment.sites_per_month *
         (uses_history(spec.baseline) ? spec.recruitment.share_with_history : 1);
}

Roster::Roster(const AggregationSpec& spec, PathKey key)
    : spec_(&spec),
      key_(key),
      tag_(spec.name),
      enrolled_(std::max(fewest_sites, spec.initial_sites)),
      active_(spec.initial_sites) {}

double Roster::active_share() const { return static_cast<double>(active_) / static_cast<double>(enrolled_); }

void Roster::begin_term(Day first_day) {
  if (term_start_) {
    pass_month(first_day);
    change_list(waiting_);
  }
  term_start_ = first_day;
  added_this_term_ = 0;
  const double spread = spec_->recruitment.spread;
  recruiting_factor_ = Stream(key_, tag_, "recruiting luck", first_day.time_since_epoch().count())
                           .lognormal(std::exp(-spread * spread / 2), spread);
}

void Roster::begin_month(Day first_day, std::int64_t most_added_in_term) {
  pass_month(first_day);
  if (most_added_in_term > 0) change_list(std::max<std::int64_t>(0, most_added_in_term - added_this_term_));
}

void Roster::record_deployment(Instant dispatched, double controlled_share, double degree_hours_per_site) {
  const Churn& churn = spec_->churn;
  const double quitting =
      controlled_share * churn.share_per_event * (1 + churn.growth_per_event * past_events_) +
      churn.share_per_degree_hour * degree_hours_per_site;
  lose(Stream(key_, tag_, "quitting", interval_number(dispatched)).binomial(active_, quitting));
  past_events_ += controlled_share;
}

void Roster::lose(std::int64_t sites) {
  active_ -= sites;
  sites_lost_ += sites;
}

void Roster::pass_month(Day first_day) {
  const std::int64_t day = first_day.time_since_epoch().count();
  Stream leaving(key_, tag_, "leaving", day);
  lose(leaving.binomial(active_, spec_->churn.share_per_month));
  waiting_ -= leaving.binomial(waiting_, spec_->churn.share_per_month);
  Stream recruiting(key_, tag_, "recruiting", day);
  waiting_ += count_with_mean(recruiting, recruiting_factor_ * eligible_recruits_per_month(*spec_));
}

void Roster::change_list(std::int64_t most_added) {
  const std::int64_t joining =
      std::min({waiting_, most_added, std::max<std::int64_t>(0, most_sites_ - active_)});
  past_events_ *= ratio_or(static_cast<double>(active_), static_cast<double>(active_ + joining), 0);
  waiting_ -= joining;
  active_ += joining;
  added_this_term_ += joining;
  enrolled_ = std::max(fewest_sites, active_);
}

}  // namespace ersim
