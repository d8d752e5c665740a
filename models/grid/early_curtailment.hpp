#pragma once

#include <cstddef>
#include <map>

#include "models/grid/grid_spec.hpp"

namespace ersim {

/// These are the means over one interval.
struct EarlyRelief {
  double mw = 0;
  double add_back_mw = 0;  ///< A price adder would add this back: the MW curtailed, or not yet restored.
};

/// Returns the intervals in which the block is curtailed or being restored. It is called ahead of ERS and
/// recalled without regard to it, so a whole term follows from the margins. `limit_mw` is the margin below
/// which it is called.
std::map<std::size_t, EarlyRelief> plan_early_curtailment(const EarlyCurtailmentRule& rule, double limit_mw,
                                                          const Margins& margins,
                                                          const OperatorPolicy& policy);

}  // namespace ersim
