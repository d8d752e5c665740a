#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/market/term_plan.hpp"

namespace ersim {

/// Draws a resource's private cost in one term, in dollars for each awarded hour, per MW or per site.
double standby_cost(const Resource& resource, const TermPlan& plan, PathKey key);

/// Returns the projection that a QSE gives ERCOT: its honest one times its sizing, within the growth limit.
double projected_sites(const AggregationSpec& spec, const Sizing& sizing, const GrowthRule& growth,
                       std::int64_t enrolled, int months, double kw_per_site);

/// Builds the offers that resources could make in one term of one path.
class CandidateOfferBuilder {
 public:
  CandidateOfferBuilder(const Market& market, const TermPlan& plan, PathKey key);

  /// Adds one candidate for each time period, or none if the resource sits this term out.
  /// `enrolled_sites` is read only for an aggregation.
  void add(std::size_t index, std::int64_t enrolled_sites, std::vector<CandidateOffer>& candidates) const;

 private:
  void add_standard(CandidateOffer candidate, std::vector<CandidateOffer>& candidates) const;
  void add_aggregation(CandidateOffer candidate, std::int64_t enrolled,
                       std::vector<CandidateOffer>& candidates) const;

  const Market& market_;
  const TermPlan& plan_;
  PathKey key_;
  double participation_;
  std::vector<PeriodSet> periods_of_type_;
};

/// Draws a market that bidders think possible, with each aggregation at its initial size.
MarketSample sample_market(const Market& market, const TermPlan& plan, std::size_t index);

}  // namespace ersim
