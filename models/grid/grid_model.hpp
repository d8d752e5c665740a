#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "models/grid/grid_spec.hpp"
#include "models/grid/margins.hpp"

namespace ersim {

/// Holds one path's grid in one term, before any emergency action. Every variant meets the same one.
struct GridWorld {
  Term term;
  TimeSpan span;
  std::vector<double> load_mw;  ///< It has a value for each hour of the span.
  Margins margins;
  PiecewiseLinear offers;  ///< This gives $/MWh by MW of reserves, outside scarcity.

  /// `time` must lie in `span`.
  std::size_t interval_at(Instant time) const {
    return static_cast<std::size_t>((time - span.start) / interval_length);
  }
  Instant time_of(std::size_t interval) const {
    return span.start + interval_length * static_cast<std::int64_t>(interval);
  }
};

/// Draws the grid of a scenario's paths.
class GridModel {
 public:
  /// `timeline` is the weather's.
  GridModel(GridSpec spec, std::shared_ptr<const Timeline> timeline)
      : spec_(std::move(spec)), timeline_(std::move(timeline)) {}

  const GridSpec& spec() const { return spec_; }
  const Timeline& timeline() const { return *timeline_; }
  double gas_usd_per_mmbtu() const {
    return spec_.gas_usd_per_mmbtu.value_or(spec_.offers.gas_usd_per_mmbtu);
  }
  /// Returns the capacity before outages of any kind. The offer stack measures reserves as a share of it.
  double thermal_capacity_mw(Term term) const;

  /// `temperatures_f` is the path's weather, and `term` lies on the timeline.
  /// Streams are keyed by the term's first day, so one key serves all of a path's terms.
  GridWorld draw(PathKey key, Term term, std::span<const double> temperatures_f) const;

 private:
  double capacity_growth(Term term) const;

  GridSpec spec_;
  std::shared_ptr<const Timeline> timeline_;
};

}  // namespace ersim
