#pragma once

#include <string>
#include <vector>

#include "io/formats/scenario/scenario_file.hpp"

namespace ersim {

struct FileReview {
  std::string summary;        ///< A few lines for people.
  std::string resolved_yaml;  ///< Of a scenario.
  std::string metrics;        ///< Of a scenario: a line for each that a run would record.
  std::vector<std::string> warnings;
};

/// Tells a scenario, a rule file, a settlement case and a calibration apart by their keys, and reads the file
/// just as the command that uses it would.
FileReview review_file(const ScenarioRequest& request);

}  // namespace ersim
