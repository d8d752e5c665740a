#pragma once

#include <functional>

#include "analysis/report/pages/estimates.hpp"

/// How results vary from path to path, in data whose size does not grow with the paths.
namespace ersim::report {

/// With the columns metric, units, variant, from, to, share_of_paths and off_axis.
Dataset histogram_dataset(std::string name);
/// `values_of` gives each variant's paths. All variants share the bins, and empty bins are left out.
void add_histograms(Dataset& dataset, const std::string& metric, const DisplayUnit& unit,
                    const std::vector<std::string>& variants,
                    const std::function<std::vector<double>(std::size_t)>& values_of);

Html histogram_figure(const Dataset& histograms);

Html distributions_figure(const ResultFile& results, const Metrics& metrics);

/// The paired differences as paths were added, or the means if there is one variant.
Html convergence_figure(const ResultFile& results, const Metrics& metrics);

}  // namespace ersim::report
