#pragma once

#include <optional>

#include "models/rules/payment_rules.hpp"

/// Settlement charges by these sums, and bidders foresee the charge by them.
namespace ersim {

/// A claw-back is reckoned from these amounts.
struct AwardValue {
  double award_usd = 0;  ///< Full delivery would have been paid this much.
  double paid_usd = 0;   ///< This is the pay for delivered MW.
  double shortfall_usd = 0;

  double withheld_usd() const { return award_usd - paid_usd; }
};

inline double charge_before_stop_loss_usd(const ClawBackRule& rule, const AwardValue& value) {
  return value.shortfall_usd + rule.withheld_multiple * value.withheld_usd() +
         rule.award_multiple * value.award_usd;
}

/// Returns the most that may be charged, or nothing if there is no limit.
inline std::optional<double> stop_loss_usd(const ClawBackRule& rule, const AwardValue& value) {
  if (!rule.stop_loss_multiple) return std::nullopt;
  return value.paid_usd + *rule.stop_loss_multiple * value.award_usd;
}

}  // namespace ersim
