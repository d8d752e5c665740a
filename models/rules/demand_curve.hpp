#pragma once

#include <optional>
#include <vector>

namespace ersim {

/// A demand curve gives the highest offer that ERCOT takes, by the MW that it would then hold. It runs
/// straight between its points, is level before the first, and ends at the last.
struct DemandCurve {
  struct Point {
    double mw = 0;
    double price = 0;  ///< The unit is $/MW/h.
  };
  std::vector<Point> points;  ///< The MW never fall, and the price never rises.

  /// An empty curve stands for none, and the functions below need one that is not.
  bool empty() const { return points.empty(); }
  /// Returns the most MW that are wanted at a price.
  double mw_at(double price) const;
  /// Returns nothing past the curve's end.
  std::optional<double> price_at(double mw) const;
  /// Returns the demand that is left once some MW are held.
  DemandCurve after(double mw) const;
};

}  // namespace ersim
