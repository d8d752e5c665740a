#include "sim/path/simulation.hpp"

#include <cmath>
#include <fmt/core.h>
#include <stdexcept>

#include "sim/path/metrics.hpp"
#include "sim/path/tables/table.hpp"

namespace ersim {

/// Turns a path's terms into its metrics and tables.
class Recorder {
 public:
  explicit Recorder(const Scenario& scenario)
      : names_(scenario),
        metrics_(define_metrics(scenario, names_)),
        tables_{qse_table(names_),
                period_table(names_),
                event_table(),
                interval_table(scenario),
                aggregation_table(names_, scenario.detail),
                temperature_table(scenario.detail),
                offer_table(names_, scenario.detail)} {}

  ResultLayout layout(const Scenario& scenario) const {
    ResultLayout layout;
    for (const Variant& variant : scenario.variants) layout.variants.push_back(variant.name);
    for (const Metric& metric : metrics_) layout.metrics.push_back(metric.column);
    for (const Table& table : tables_) layout.tables.push_back(table.layout);
    return layout;
  }

  PathResult record(const Setup& setup, std::uint64_t path) const {
    const std::size_t variants = setup.plans.size();
    PathResult result{
        path, std::vector(variants, VariantResult{.tables = {tables_.size(), std::vector<double>{}}})};
    std::vector means(variants, std::vector<WeightedMean>(metrics_.size()));
    WorldTally world;
    simulate_path(setup, path, [&](const SimulatedTerm& simulated) {
      if (simulated.term < static_cast<std::size_t>(setup.scenario->schedule.warm_up_terms)) return;
      if (simulated.variant == 0) world = tally_world(simulated);
      const Tally tally(simulated, world);
      add_metrics(tally, means[simulated.variant]);
      add_rows(tally, path, result.variants[simulated.variant]);
    });
    for (std::size_t variant = 0; variant < variants; ++variant) {
      for (const WeightedMean& mean : means[variant])
        result.variants[variant].metrics.push_back(mean.value_or(0));
    }
    return result;
  }

 private:
  void add_metrics(const Tally& tally, std::vector<WeightedMean>& means) const {
    for (std::size_t index = 0; index < metrics_.size(); ++index) {
      const Metric& metric = metrics_[index];
      const double value = metric.value(tally);
      if (!std::isfinite(value)) {
        throw std::logic_error(
            fmt::format("{} is not a number in path {}", metric.column.name, tally.simulated.world.key.path));
      }
      means[index].add(value, metric.weight ? metric.weight(tally) : 1);
    }
  }

  void add_rows(const Tally& tally, std::uint64_t path, VariantResult& result) const {
    for (std::size_t index = 0; index < tables_.size(); ++index) {
      if (const auto kept = tables_[index].layout.kept_paths; kept && path >= *kept) continue;
      Rows rows(result.tables[index], tally.simulated.term);
      tables_[index].fill(tally, names_, rows);
    }
  }

  Names names_;
  std::vector<Metric> metrics_;
  std::vector<Table> tables_;
};

Simulation::Simulation(const Scenario& scenario, int cores)
    : setup_(std::make_shared<const Setup>(prepare(scenario, cores))),
      recorder_(std::make_shared<const Recorder>(scenario)),
      layout_(recorder_->layout(scenario)) {}

std::vector<Column> metrics_of(const Scenario& scenario) {
  return Recorder(scenario).layout(scenario).metrics;
}

PathResult Simulation::run(std::uint64_t path) const { return recorder_->record(*setup_, path); }

}  // namespace ersim
