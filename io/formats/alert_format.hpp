#pragma once

#include <boost/algorithm/string/case_conv.hpp>

#include "io/yaml/binding.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {

/// Binds an alert level to its name in lower case. A file cannot name `normal`, which is no alert.
inline yaml::Binding describe(AlertLevel& level) {
  yaml::Choices<AlertLevel> levels;
  for (std::size_t index = 1; index < alert_level_names.size(); ++index) {
    levels.emplace_back(boost::to_lower_copy(std::string(alert_level_names[index])),
                        static_cast<AlertLevel>(index));
  }
  return yaml::choice(level, levels);
}

}  // namespace ersim
