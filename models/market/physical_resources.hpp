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

/// One for each provider, and empty for a standard resource. They last through all of a path's terms.
using Aggregations = std::vector<std::optional<Aggregation>>;

Aggregations make_aggregations(const Market& market, const SiteWorld& sites);

/// An instruction as it reaches one resource.
struct DeploymentOrder {
  DeploymentKind kind = DeploymentKind::event;
  DeploymentCall call;
  ByPeriod<Award> awards{};
  std::optional<int> half;  ///< Of an aggregation under test.
};

struct MeterReading {
  Deployment metered;
  TrueResponse truth;
};

/// The loads and generators themselves in one variant's term. QSEs switch them, and the grid feels it.
class PhysicalResources {
 public:
  /// Price-responsive loads may shed by themselves in `high_prices`.
  PhysicalResources(const Market& market, const TermPlan& plan, PathKey key, Aggregations& aggregations,
                    std::vector<TimeSpan> high_prices);

  void deploy(std::size_t resource, const DeploymentOrder& order);
  MeterReading recall(std::size_t resource, Instant recalled);

  /// From real events, with their snapback. Tests are too small, and never held in an alert. Intervals must
  /// come in order.
  ErsRelief relief_in(TimeSpan interval);

  /// What a standard resource drew through the term.
  LoadRecord load_record(std::size_t resource);

 private:
  struct Site {
    std::optional<std::vector<LowSpell>> spells;  ///< Drawn when first needed.
    std::optional<StandardDeployment> standard;
    DeploymentKind kind = DeploymentKind::event;
    DeploymentCall call;
    PeriodSet periods;
    std::optional<Instant> recalled;
  };

  const std::vector<LowSpell>& spells_of(std::size_t resource);
  double weather_factor(std::size_t resource, const AggregationResponse& response) const;

  const Market& market_;
  const TermPlan& plan_;
  PathKey key_;
  Aggregations& aggregations_;
  std::vector<TimeSpan> high_prices_;
  std::vector<Site> sites_;
  std::vector<std::size_t> felt_;  ///< The resources whose latest event may still move the grid's load.
};

std::vector<LoadSpell> as_load_spells(std::span<const LowSpell> spells);

double largest_mw(const ByPeriod<Award>& awards);

}  // namespace ersim
