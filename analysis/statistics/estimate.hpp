#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace ersim {

/// Holds one number for each path.
using PathValues = std::vector<double>;

/// Holds a mean over `count` paths, with its standard error.
struct Estimate {
  double mean = 0;
  double standard_error = 0;  ///< The error is 0 where it is unknown: see `has_error`.
  std::size_t count = 0;

  /// One path says nothing of its own error.
  bool has_error() const { return count > 1; }
  /// Returns half the width of the 95% interval, by Student's t.
  double margin() const;
  double low() const { return mean - margin(); }
  double high() const { return mean + margin(); }
  bool excludes_zero() const;
};

/// Uses Welford's update, which gives equal values an error of exactly zero.
class RunningMean {
 public:
  void add(double value);
  Estimate estimate() const;

 private:
  std::size_t count_ = 0;
  double mean_ = 0;
  double squared_deviations_ = 0;
};

Estimate estimate_mean(std::span<const double> values);

/// Estimates the mean of `values` minus `base`, path by path.
Estimate paired_difference(std::span<const double> values, std::span<const double> base);

/// Both means are over the same paths, and the denominator's must not be 0. The error is the delta method's.
Estimate ratio_of_means(std::span<const double> numerators, std::span<const double> denominators);

/// Interpolates between sorted values, as NumPy and a spreadsheet's PERCENTILE do.
double sorted_quantile(std::span<const double> sorted, double probability);

inline constexpr double tail_share = 0.05;

/// Returns values whose mean is that of the lowest `tail_share` of `values`, and has that mean's error.
PathValues tail_terms(std::span<const double> values);

/// Returns the 95% upper bound on the chance of an event that no path showed, which is about 3 / paths.
double chance_bound_if_unseen(std::size_t paths);

}  // namespace ersim
