#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/market/term_plan.hpp"

namespace ersim {

/// A provider's private cost in one term: dollars for each awarded hour, per MW or per site.
double standby_cost(const Resource& provider, const TermPlan& plan, PathKey key);

/// The projection that a QSE gives ERCOT: its honest one times its sizing, held within the growth limit.
double projected_sites(const AggregatedResource& aggregated, const Sizing& sizing, const GrowthRule& growth,
                       std::int64_t enrolled, int months, double kw_per_site);

/// Turns one path's term into the offers that providers could make.
class CandidateOfferBuilder {
 public:
  CandidateOfferBuilder(const Market& market, const TermPlan& plan, PathKey key);

  /// Adds one prospect for each time period, or none if the provider sits this term out.
  /// `enrolled_sites` is read only for an aggregation.
  void add(std::size_t resource, std::int64_t enrolled_sites, std::vector<CandidateOffer>& prospects) const;

 private:
  void add_standard(CandidateOffer prospect, std::vector<CandidateOffer>& prospects) const;
  void add_aggregation(CandidateOffer prospect, std::int64_t enrolled,
                       std::vector<CandidateOffer>& prospects) const;

  const Market& market_;
  const TermPlan& plan_;
  PathKey key_;
  double participation_;
};

/// A market that bidders think possible, with each aggregation at its initial size.
MarketSample sample_market(const Market& market, const TermPlan& plan, std::size_t index);

}  // namespace ersim
