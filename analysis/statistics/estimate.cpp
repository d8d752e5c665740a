#include "analysis/statistics/estimate.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

namespace ersim {
namespace {

constexpr double confidence = 0.95;

/// Estimates the mean of `values` minus `factor` times `base`.
Estimate estimate_residual(std::span<const double> values, double factor, std::span<const double> base) {
  RunningMean residual;
  for (std::size_t i = 0; i < values.size(); ++i) residual.add(values[i] - factor * base[i]);
  return residual.estimate();
}

}  // namespace

double Estimate::margin() const {
  if (!has_error()) return 0;
  // Boost must stay in double precision, since processors compute long doubles differently.
  using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const boost::math::students_t_distribution<double, Policy> spread(static_cast<double>(count - 1));
  return quantile(spread, (1 + confidence) / 2) * standard_error;
}

bool Estimate::excludes_zero() const { return has_error() && std::abs(mean) > margin(); }

void RunningMean::add(double value) {
  const double step = value - mean_;
  mean_ += step / static_cast<double>(++count_);
  squared_deviations_ += step * (value - mean_);
}

Estimate RunningMean::estimate() const {
  const auto count = static_cast<double>(count_);
  return {mean_, count_ > 1 ? std::sqrt(squared_deviations_ / (count - 1) / count) : 0, count_};
}

Estimate estimate_mean(std::span<const double> values) { return estimate_residual(values, 0, values); }

Estimate paired_difference(std::span<const double> values, std::span<const double> base) {
  return estimate_residual(values, 1, base);
}

Estimate ratio_of_means(std::span<const double> numerators, std::span<const double> denominators) {
  const double denominator = estimate_mean(denominators).mean;
  const double ratio = estimate_mean(numerators).mean / denominator;
  const Estimate residual = estimate_residual(numerators, ratio, denominators);
  return {ratio, residual.standard_error / std::abs(denominator), residual.count};
}

double sorted_quantile(std::span<const double> sorted, double probability) {
  const double position = probability * static_cast<double>(sorted.size() - 1);
  const auto lower = static_cast<std::size_t>(position);
  const std::size_t upper = std::min(lower + 1, sorted.size() - 1);
  return std::lerp(sorted[lower], sorted[upper], position - static_cast<double>(lower));
}

// Rockafellar and Uryasev write it as the quantile, less the mean shortfall from it over the tail's share.
PathValues tail_terms(std::span<const double> values) {
  PathValues terms(values.begin(), values.end());
  const auto edge =
      terms.begin() + static_cast<std::ptrdiff_t>(tail_share * static_cast<double>(terms.size()));
  std::nth_element(terms.begin(), edge, terms.end());
  const double quantile = *edge;
  std::transform(values.begin(), values.end(), terms.begin(),
                 [=](double value) { return quantile + std::min(0.0, value - quantile) / tail_share; });
  return terms;
}

double chance_bound_if_unseen(std::size_t paths) {
  return 1 - std::pow(1 - confidence, 1 / static_cast<double>(paths));
}

}  // namespace ersim
