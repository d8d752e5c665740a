#pragma once

#include <string>
#include <vector>

#include "io/formats/scenario/scenario_file.hpp"

namespace ersim {

struct FileReview {
  std::string summary;        ///< A few lines say what the file holds.
  std::string resolved_yaml;  ///< Only a scenario has this.
  std::string metrics;        ///< A scenario has a line for each metric that a run would record.
  std::vector<std::string> warnings;
};

/// Tells a scenario, a rule file, a settlement case and a calibration apart by their keys, and reads the file
/// just as the command that uses it would.
FileReview review_file(const ScenarioRequest& request);

}  // namespace ersim
