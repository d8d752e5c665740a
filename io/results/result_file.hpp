#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/results/hdf5.hpp"
#include "io/results/run_info.hpp"
#include "models/results/path_result.hpp"

namespace ersim {

/// This program writes this version of the results, and reads none newer (docs/results.md).
inline constexpr std::uint64_t results_format_version = 1;

inline constexpr std::string_view results_name = "results.h5";
inline constexpr std::string_view summary_name = "summary.csv";
inline constexpr std::string_view report_name = "report.html";

/// Returns the position of the metric, table or column with this name.
template <class Named>
std::optional<std::size_t> position_of(const std::vector<Named>& items, std::string_view name) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].name == name) return i;
  }
  return std::nullopt;
}

/// Reads a results.h5. A file that is missing, damaged or of a newer format is an InputError.
class ResultFile {
 public:
  explicit ResultFile(const std::string& file);

  const RunInfo& info() const { return info_; }
  const ResultLayout& layout() const { return layout_; }
  PathRange paths() const { return shard_paths(info_); }

  /// Returns one number for each path. `variant` is a position in the layout.
  std::vector<double> metric(std::size_t variant, std::string_view name) const;
  /// Visits every path in turn, tables included, in memory that does not grow with their number.
  void each_path(const std::function<void(const PathResult&)>& visit) const;

 private:
  std::string name_;
  hdf5::Handle file_;
  RunInfo info_;
  ResultLayout layout_;
};

/// Opens the results of a run's folder, or the file itself if that is what `folder` names.
ResultFile open_results(const std::string& folder);

}  // namespace ersim
