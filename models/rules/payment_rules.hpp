#pragma once

namespace ersim {

/// These add to, or take from, the pay for delivered MW.
struct PaymentRules {
  double energy_usd_per_mwh = 0;
};

}  // namespace ersim
