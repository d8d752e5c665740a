#pragma once

#include <optional>

namespace ersim {

/// A MWh is worth the greater of a fixed sum and a share of its interval's energy price.
struct EnergyRate {
  double usd_per_mwh = 0;
  double price_share = 0;
  bool in_tests = false;

  bool reads_prices() const { return price_share > 0; }
  bool applies() const { return usd_per_mwh > 0 || reads_prices(); }
};

struct EnergyPaymentRule {
  EnergyRate rate;
  /// An interval earns on at most this share of what it owes.
  std::optional<double> most_share_of_owed = 1;
};

enum class ClawBackFactor {
  own_events,
  portfolio_events,  ///< This is ERSEPF.
  paid_share,        ///< This is delivered over awarded MW, so availability and failed tests count too.
};

/// A claw-back is the sum of three charges. An award's value is what full delivery would have been paid.
struct ClawBackRule {
  std::optional<double> below;  ///< Only a resource whose factor is below this is charged.
  ClawBackFactor factor = ClawBackFactor::own_events;
  EnergyRate shortfall;
  double withheld_multiple = 0;
  double award_multiple = 0;
  /// The charge may pass the pay for delivered MW by at most this multiple of the award's value.
  std::optional<double> stop_loss_multiple;

  bool applies() const { return shortfall.applies() || withheld_multiple > 0 || award_multiple > 0; }
};

/// These add to, or take from, the pay for delivered MW.
struct PaymentRules {
  EnergyPaymentRule energy;
  ClawBackRule claw_back;

  bool adjusts_pay() const { return energy.rate.applies() || claw_back.applies(); }
  bool reads_prices() const { return energy.rate.reads_prices() || claw_back.shortfall.reads_prices(); }
};

}  // namespace ersim
