#pragma once

#include <array>

namespace ersim {

/// The levels rise in severity. The operator enters and leaves them one at a time.
enum class AlertLevel {
  normal,
  watch,  ///< There is no emergency yet, but some rule sets may call ERS.
  eea1,
  eea2,   ///< Load Resources are deployed.
  eea2b,  ///< Reserves are still below the EEA2 threshold after Load Resources.
  eea3,   ///< Firm load is shed.
};

/// The names follow the order of AlertLevel. Rule files and scenarios write them in lower case.
inline constexpr std::array alert_level_names{"normal", "watch", "EEA1", "EEA2", "EEA2B", "EEA3"};

/// Each level begins when responsive reserves fall below its threshold.
struct AlertThresholds {
  double watch_below_mw = 2500;
  double eea1_below_mw = 2300;
  double eea2_below_mw = 1750;
  double eea3_below_mw = 1000;
};

}  // namespace ersim
