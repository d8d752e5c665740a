#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "models/bidding/strategy.hpp"
#include "models/loads/aggregation_spec.hpp"
#include "models/loads/standard_spec.hpp"

/// Costs are private. ERCOT publishes offers, but none were at hand, so every figure about the QSEs and their
/// resources is an assumption.
namespace ersim {

/// The owners of one kind of resource have these costs and choices. Spreads are deviations of the logarithm.
struct Economics {
  /// This is the median cost of an awarded hour, in dollars per MW, or per site for an aggregation.
  double standby_cost = 8;
  double cost_spread = 0.6;       ///< Costs differ this much between resources.
  double term_cost_spread = 0.2;  ///< One resource's cost moves this much from term to term.
  double deployment_cost_usd_per_mwh = 1000;
  Seconds preferred_ramp = Minutes(10);  ///< It picks the service type, where the rules give a choice.
  double prorating_share = 0.6;          ///< This share of owners accepts part of an award.
  double renewing_share = 0.7;           ///< This share of owners opts in to renewal.
};

struct ResourceKind {
  StandardSpec behaviour;
  Economics economics;
  double size_spread = 0.8;
};

struct AggregationKind {
  AggregationSpec behaviour;
  Economics economics{.standby_cost = 0.006,
                      .cost_spread = 0.3,
                      .deployment_cost_usd_per_mwh = 200,
                      .preferred_ramp = Minutes(30),
                      .prorating_share = 1};
};

/// A group is a QSE's standard resources of one kind.
struct ResourceGroup {
  std::string kind;
  int count = 1;
  double total_mw = 1;
  bool self_provided = false;
};

struct AggregationEntry {
  std::string kind;
  std::int64_t sites = 1000;
  std::optional<double> recruits_per_month;  ///< It replaces the recruitment of the aggregation's kind.
  // On weather-sensitive terms, each of these two replaces what the QSE's Sizing gives.
  std::optional<double> projected_sites;
  std::optional<double> offer_mw;
  bool asks_for_one_group = false;
  bool in_other_program = false;
};

/// These factors are what a QSE claims for its weather-sensitive loads, over what it expects of them.
struct Sizing {
  double kw_per_site_factor = 1;
  double sites_factor = 1;

  bool operator==(const Sizing&) const = default;
};

struct QseSpec {
  double load_ratio_share = 0;
  /// The swing is how far its load moves with the system's: 0 is flat, 1 is in step, and 2 is twice as far.
  double load_swing = 1;
  /// If set, its resources always take part, and their costs have no `cost_spread`.
  bool as_stated = false;
  // Each of these two replaces the market's own.
  std::optional<Strategy> strategy;
  std::optional<Sizing> sizing;
  std::map<std::string, ResourceGroup> resources;
  std::map<std::string, AggregationEntry> aggregations;
};

struct MarketSpec {
  /// This seed draws the resources and the bidders' beliefs, so that a run's own seed changes only its paths.
  std::int64_t population_seed = 1;
  /// A standard resource takes part in a term with this chance, which itself varies between terms.
  double participation = 0.9;
  double participation_deviation = 0.05;
  /// On standard terms, an aggregation offers what it could shed in this share of a period's hours.
  double standard_terms_firmness = 0.99;
  double self_provision_up_to_usd_per_mw_h = 12;
  double price_response_usd_per_mwh = 2000;
  int rehearsals = 32;
  int belief_samples = 600;

  Strategy strategy;
  Sizing sizing;
  std::map<std::string, ResourceKind> resource_kinds;
  std::map<std::string, AggregationKind> aggregation_kinds;
  std::map<std::string, QseSpec> qses;
};

}  // namespace ersim
