#pragma once

#include <array>

namespace ersim {

/// In rising severity. The operator enters and leaves them one at a time.
enum class AlertLevel {
  normal,
  watch,  ///< No emergency yet, but some rule sets may call ERS.
  eea1,
  eea2,   ///< Load Resources are deployed.
  eea2b,  ///< Reserves are still below the EEA2 threshold after Load Resources.
  eea3,   ///< Firm load is shed.
};

/// The levels' names, in the order of AlertLevel. Rule files and scenarios write them in lower case.
inline constexpr std::array alert_level_names{"normal", "watch", "EEA1", "EEA2", "EEA2B", "EEA3"};

/// The responsive reserves below which each level begins.
struct AlertThresholds {
  double watch_below_mw = 2500;
  double eea1_below_mw = 2300;
  double eea2_below_mw = 1750;
  double eea3_below_mw = 1000;
};

}  // namespace ersim
