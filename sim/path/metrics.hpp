#pragma once

#include <functional>
#include <vector>

#include "models/results/path_result.hpp"
#include "sim/path/names.hpp"
#include "sim/path/tally.hpp"

namespace ersim {

/// A metric gives one number for each path and variant: the mean over the path's terms, warm-up aside.
/// A ratio with nothing to divide by is 0.
struct Metric {
  using Figure = std::function<double(const Tally&)>;

  Column column;
  Figure value;
  Figure weight;  ///< This weighs a term in that mean. If it is empty, all terms count alike.
};

std::vector<Metric> define_metrics(const Scenario& scenario, const Names& names);

}  // namespace ersim
