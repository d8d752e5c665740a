#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "models/settlement/case.hpp"

namespace ersim {

/// This is one QSE's part in a Pool.
struct PoolShare {
  double load_ratio_share = 0;  ///< This is ERSLRS.
  double awarded_mw = 0;
  double competitive_mw = 0;   ///< This is the sum of COMPDELMW.
  double competitive_usd = 0;  ///< This is COMPAMT.
  bool self_provides = false;
  double self_provided_mw = 0;         ///< This is SPDELMW.
  double self_provided_hours = 0;      ///< This is TPH, weighted by SPDELMW.
  double self_provision_limit_mw = 0;  ///< This is SPCUL.
  double self_provided_usd = 0;        ///< This is SPAMT.
  std::int64_t payment_cents = 0;      ///< This is ERSPAMT.
  std::int64_t charge_cents = 0;       ///< This is LAERSAMT.

  double delivered_mw() const { return competitive_mw + self_provided_mw; }
};

/// A pool holds the money of one type, contract period and time period. Its charges equal its payments.
struct Pool {
  std::size_t type = 0;
  std::size_t contract_period = 0;
  std::size_t period = 0;
  std::optional<double> clearing_price;  ///< This is ERSPRICE.
  double mean_price = 0;                 ///< This is COMPAVGPRICE, or else the clearing price.
  double competitive_mw = 0;             ///< This is COMPDELMWTOT.
  double self_provided_mw = 0;           ///< Only the MW within each QSE's limit count here.
  std::int64_t payment_cents = 0;        ///< This is ERSPAMTTOT.
  std::vector<PoolShare> qses;

  double price_of(const Award& award) const { return clearing_price.value_or(award.price); }
};

/// A resource may be paid for energy, or charged for falling short, besides its pay for delivered MW.
struct PayAdjustments {};

}  // namespace ersim
