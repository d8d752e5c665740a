#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "models/grid/operator.hpp"
#include "models/loads/aggregation.hpp"
#include "models/loads/standard_resource.hpp"
#include "models/market/term_plan.hpp"
#include "models/market/term_record.hpp"

namespace ersim {

/// Each resource has an entry, which is empty for a standard resource. They last for a whole path.
using Aggregations = std::vector<std::optional<Aggregation>>;

Aggregations make_aggregations(const Market& market, const SiteWorld& sites);

/// An order is an instruction as it reaches one resource.
struct DeploymentOrder {
  DeploymentKind kind = DeploymentKind::event;
  DeploymentCall call;
  ByPeriod<Award> awards{};
  /// A test of an aggregation calls only this half, 0 or 1. Empty means all sites.
  std::optional<int> half;
};

struct MeterReading {
  Deployment metered;
  TrueResponse truth;
};

/// These are the loads and generators in one variant's term. QSEs switch them, which changes the grid's load.
class PhysicalResources {
 public:
  /// Price-responsive loads may shed by themselves in `high_prices`.
  PhysicalResources(const Market& market, const TermPlan& plan, PathKey key, Aggregations& aggregations,
                    std::vector<TimeSpan> high_prices);

  void deploy(std::size_t resource, const DeploymentOrder& order);
  MeterReading recall(std::size_t resource, Instant recalled);

  /// Returns the relief from events, with their snapback. Tests are left out, as they are small and never
  /// held in an alert. Intervals must come in order. Contracted MW are given only if the adder needs them.
  ErsRelief relief_in(TimeSpan interval, const PriceAdderRule& adder);

  /// Returns what a standard resource drew through the term, and what a generator ran by itself.
  LoadRecord load_record(std::size_t resource);

 private:
  struct ResourceState {
    std::optional<std::vector<LowSpell>> spells;  ///< They are drawn when first needed.
    std::optional<StandardDeployment> standard;
    DeploymentKind kind = DeploymentKind::event;
    DeploymentCall call;
    ByPeriod<Award> awards{};
    PeriodSet periods;
    std::optional<Instant> recalled;
    std::vector<Deployment> injections;  ///< A generator keeps the readings of all its deployments.
  };

  const std::vector<LowSpell>& spells_of(std::size_t resource);
  const ServiceType& type_of(std::size_t resource) const {
    return market_.rules.types[*plan_.expectations->performance[resource].type];
  }
  double contracted_mw(const ResourceState& state, TimeSpan interval, Seconds fade) const;
  double weather_factor(std::size_t resource, const AggregationResponse& response) const;

  const Market& market_;
  const TermPlan& plan_;
  PathKey key_;
  Aggregations& aggregations_;
  std::vector<TimeSpan> high_prices_;
  std::vector<ResourceState> states_;
  /// The latest events of these resources may still move the grid's load.
  std::vector<std::size_t> affecting_grid_;
};

std::vector<LoadSpell> as_load_spells(std::span<const LowSpell> spells);

double largest_mw(const ByPeriod<Award>& awards);

}  // namespace ersim
