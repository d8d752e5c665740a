#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "models/market/market_spec.hpp"

namespace ersim {

struct AggregatedResource {
  AggregationSpec spec;
  AggregationEntry entry;
  std::size_t kind = 0;  ///< This is its position in MarketSpec::aggregation_kinds.
};

/// A resource is standard or an aggregation, so exactly one of `standard` and `aggregation` is set.
struct Resource {
  std::string name;
  Tag tag;
  std::size_t qse = 0;
  Economics economics;  ///< These are its kind's, except that `standby_cost` is its own.
  bool always_takes_part = false;
  bool self_provided = false;
  bool may_prorate = false;
  bool opts_to_renew = false;
  std::optional<StandardSpec> standard;
  std::optional<AggregatedResource> aggregation;
  std::string kind;  ///< An auction's rules know the resource by this name of its kind.
};

struct Qse {
  std::string name;
  double load_ratio_share = 0;
  double load_swing = 1;
  Strategy strategy;
  Sizing sizing;
  std::vector<std::size_t> resources;
};

/// The population is the same in every path. Every `resource` index is into `resources`, and every `qse`
/// index is into `qses`.
struct Population {
  std::vector<Qse> qses;
  std::vector<Resource> resources;
};

/// A resource is named QSE-GROUP-NUMBER or QSE-AGGREGATION, and its draws depend on its own group alone.
/// Every kind that the spec's QSEs name must exist.
Population draw_population(const MarketSpec& spec);

}  // namespace ersim
