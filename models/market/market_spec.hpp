#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "models/bidding/strategy.hpp"
#include "models/loads/aggregation_spec.hpp"
#include "models/loads/standard_spec.hpp"

/// The QSEs and what they have to offer. No real offers or costs are public: every figure is an assumption.
namespace ersim {

/// What serving costs the owners of one kind of resource. Spreads are deviations of the logarithm.
struct Economics {
  /// The median, for each awarded hour: in dollars per MW, or for an aggregation per site.
  double standby_cost = 8;
  double cost_spread = 0.6;       ///< Between resources.
  double term_cost_spread = 0.2;  ///< Of one resource, from term to term.
  double deployment_cost_usd_per_mwh = 1000;
  Seconds preferred_ramp = Minutes(10);  ///< Where the rules give a choice.
  double prorating_share = 0.6;          ///< Of owners, who accept part of an award.
  double renewing_share = 0.7;           ///< Of owners, who opt in to renewal.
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

/// Standard resources of one kind.
struct ResourceGroup {
  std::string kind;
  int count = 1;
  double total_mw = 1;
  bool self_provided = false;
};

struct AggregationEntry {
  std::string kind;
  std::int64_t sites = 1000;
  std::optional<double> recruits_per_month;  ///< Replaces its kind's.
  // Each replaces what the QSE's Sizing gives, on weather-sensitive terms.
  std::optional<double> projected_sites;
  std::optional<double> offer_mw;
  bool asks_for_one_group = false;
  bool in_other_program = false;
};

/// What a QSE claims for its weather-sensitive loads, over what it expects of them.
struct Sizing {
  double kw_per_site_factor = 1;
  double sites_factor = 1;

  bool operator==(const Sizing&) const = default;
};

struct QseSpec {
  double load_ratio_share = 0;
  /// How far its load moves with the system's: 0 is flat, 1 is in step, and 2 is twice as far.
  double load_swing = 1;
  bool as_stated = false;  ///< Its resources always take part, and their costs have no `cost_spread`.
  // Each replaces the market's.
  std::optional<Strategy> strategy;
  std::optional<Sizing> sizing;
  std::map<std::string, ResourceGroup> resources;
  std::map<std::string, AggregationEntry> aggregations;
};

struct MarketSpec {
  /// Draws the resources and the bidders' beliefs, so that a run's own seed changes only its paths.
  std::int64_t population_seed = 1;
  /// The chance that a standard resource takes part in a term, and its deviation from term to term.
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
