#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "models/settlement/case.hpp"
#include "models/settlement/finding.hpp"

namespace ersim {

/// A payment has three parts. Each is positive, and rounded by itself so that statements add up.
struct PayCents {
  std::int64_t capacity = 0;
  std::int64_t energy = 0;
  std::int64_t claw_back = 0;

  std::int64_t net() const { return capacity + energy - claw_back; }
};

/// This is one QSE's part in a Pool.
struct PoolShare {
  double load_ratio_share = 0;  ///< This is ERSLRS.
  double awarded_mw = 0;
  double competitive_mw = 0;   ///< This is the sum of COMPDELMW.
  double competitive_usd = 0;  ///< This is COMPAMT.
  bool self_provides = false;
  double self_provided_award_mw = 0;   ///< This is the sum of SPOFFERMW.
  double self_provided_mw = 0;         ///< This is SPDELMW.
  double self_provided_hours = 0;      ///< This is TPH, weighted by SPDELMW.
  double self_provision_limit_mw = 0;  ///< This is SPCUL.
  double self_provided_usd = 0;        ///< This is SPAMT.
  double energy_usd = 0;
  double claw_back_usd = 0;
  PayCents pay;
  std::int64_t payment_cents = 0;  ///< This is ERSPAMT, which a claw-back can make negative.
  std::int64_t charge_cents = 0;   ///< This is LAERSAMT.

  double delivered_mw() const { return competitive_mw + self_provided_mw; }
};

struct KindPrice {
  std::string kind;
  double usd_per_mw_h = 0;
};

/// A pool holds the money of one type, contract period and time period. Its charges equal its payments.
struct Pool {
  std::size_t type = 0;
  std::size_t contract_period = 0;
  std::size_t period = 0;
  std::optional<double> clearing_price;  ///< This is ERSPRICE.
  double mean_price = 0;                 ///< This is COMPAVGPRICE, or else the clearing price.
  std::vector<KindPrice> kind_prices;    ///< Its kinds with their own price have no part in those two.
  double competitive_mw = 0;             ///< This is COMPDELMWTOT.
  double self_provided_mw = 0;           ///< Only the MW within each QSE's limit count here.
  std::int64_t payment_cents = 0;        ///< This is ERSPAMTTOT.
  std::vector<PoolShare> qses;

  /// Returns null unless the resource's kind has its own price.
  const KindPrice* kind_price_of(const CaseResource& resource) const {
    const auto found = std::ranges::find(kind_prices, resource.kind, &KindPrice::kind);
    return found == kind_prices.end() ? nullptr : &*found;
  }
  double price_of(const CaseResource& resource) const {
    if (const KindPrice* const own = kind_price_of(resource)) return own->usd_per_mw_h;
    return resource.self_provided ? mean_price : clearing_price.value_or(resource.awards[period].price);
  }
};

/// A resource may be paid for energy, or charged for falling short, besides its pay for delivered MW.
/// All of this stays empty under rules that do neither.
struct PayAdjustments {
  double shed_mwh = 0;  ///< Only the MWh that earn the energy payment count here.
  ByPeriod<double> energy_usd{};
  bool liable = false;  ///< The claw-back's threshold does not spare it.
  double short_mwh = 0;
  double shortfall_usd = 0;          ///< This is the charge for those MWh, before any stop-loss.
  ByPeriod<double> claw_back_usd{};  ///< A charge is positive.
  Findings energy_findings;
  Findings claw_back_findings;

  double net_usd(std::size_t period) const { return energy_usd[period] - claw_back_usd[period]; }
};

}  // namespace ersim
