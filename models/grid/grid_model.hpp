#pragma once

#include <memory>
#include <span>
#include <vector>

#include "models/grid/grid_spec.hpp"
#include "models/grid/margins.hpp"

namespace ersim {

/// One path's grid in one term, before any emergency action. Every variant lives through the same one.
struct GridWorld {
  Term term;
  TimeSpan span;
  /// For each hour from `span.start`.
  std::vector<double> load_mw;
  /// For each 15-minute interval from `span.start`.
  Margins margins;
  /// $/MWh by MW of reserves, outside scarcity.
  PiecewiseLinear offers;

  /// `time` lies in `span`.
  std::size_t interval_at(Instant time) const {
    return static_cast<std::size_t>((time - span.start) / interval_length);
  }
  Instant time_of(std::size_t interval) const {
    return span.start + interval_length * static_cast<std::int64_t>(interval);
  }
};

/// The grid of a scenario, prepared once.
class GridModel {
 public:
  /// `timeline` is the weather's.
  GridModel(GridSpec spec, std::shared_ptr<const Timeline> timeline);

  const GridSpec& spec() const { return spec_; }
  const Timeline& timeline() const { return *timeline_; }
  double gas_usd_per_mmbtu() const {
    return spec_.gas_usd_per_mmbtu.value_or(spec_.offers.gas_usd_per_mmbtu);
  }
  /// Of everything but wind and imports, before outages of any kind.
  double capacity_mw(Term term) const;

  /// `temperatures_f` is the path's weather, and `term` lies on the timeline.
  /// Streams are keyed by the term's first day, so one key serves all of a path's terms.
  GridWorld draw(PathKey key, Term term, std::span<const double> temperatures_f) const;

 private:
  double growth_since_capacity_year(Term term) const;
  // For each hour of the term.
  std::vector<double> draw_wind_mw(PathKey key, Term term, std::span<const double> temperatures_f) const;
  std::vector<double> draw_supply_mw(PathKey key, Term term, std::span<const double> temperatures_f) const;

  GridSpec spec_;
  std::shared_ptr<const Timeline> timeline_;
};

}  // namespace ersim
