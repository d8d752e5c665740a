#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "models/rules/rule_set.hpp"

/// These clear one auction in one time period, in whole kW and cents.
namespace ersim {

inline std::int64_t to_kw(double mw) { return std::llround(mw * 1000); }
inline std::int64_t to_cents(double usd) { return std::llround(usd * 100); }
constexpr double from_kw(std::int64_t kw) { return static_cast<double>(kw) / 1000; }
constexpr double from_cents(std::int64_t cents) { return static_cast<double>(cents) / 100; }

inline constexpr std::int64_t unlimited_kw = std::numeric_limits<std::int64_t>::max();
/// This stands for every kind of resource that the auction's rules do not name.
inline constexpr std::size_t unnamed_kind = std::numeric_limits<std::size_t>::max();

/// This is the limit that kept an offer from a full award.
enum class StackLimit { none, funds, mw, curve, kind, shares };

struct StackOffer {
  std::int64_t price_cents = 0;  ///< The price is for one MW and one hour.
  std::int64_t kw = 0;
  /// The offer takes no less than this, which is `kw` if it allows no proration, and at least the minimum
  /// offer.
  std::int64_t least_kw = 0;
  std::uint64_t tie_break = 0;      ///< The lower goes first among equal prices.
  std::size_t id = 0;               ///< The caller may use this to find its own record.
  std::size_t kind = unnamed_kind;  ///< This indexes StackDemand::kinds.
  // `clear_stack` sets these two.
  std::int64_t awarded_kw = 0;
  StackLimit stopped_by = StackLimit::none;
};

/// Both bounds include the kind's self-provision.
struct KindDemand {
  bool own_price = false;
  std::int64_t most_kw = unlimited_kw;
  std::int64_t least_kw = 0;
  std::int64_t self_provided_kw = 0;
};

struct StackDemand {
  Pricing pricing = Pricing::as_bid;
  double hours = 1;
  double limit_usd = std::numeric_limits<double>::infinity();
  std::int64_t most_kw = unlimited_kw;  ///< This includes self-provision, as the next two do.
  DemandCurve curve;
  /// Above this, some kind could not keep its least share.
  std::int64_t most_kw_for_shares = unlimited_kw;
  std::int64_t self_provided_kw = 0;
  std::vector<KindDemand> kinds;

  bool has_own_price(std::size_t kind) const { return kind != unnamed_kind && kinds[kind].own_price; }
  /// Returns the self-provision that is valued at the same price as this kind's.
  std::int64_t self_provided_kw_priced_with(std::size_t kind) const;
};

struct KindResult {
  std::int64_t awarded_kw = 0;  ///< This leaves out self-provision.
  std::int64_t highest_price_cents = 0;
};

struct StackResult {
  std::int64_t awarded_kw = 0;  ///< This leaves out self-provision.
  // Both prices leave out the kinds that have their own, and are 0 if nothing else is awarded.
  std::int64_t highest_price_cents = 0;
  double mean_price = 0;    ///< The awarded offers are weighted by MW. The unit is $/MW/h.
  double spending_usd = 0;  ///< This includes self-provision, as the limit does.
  std::vector<KindResult> kinds;
};

constexpr bool clears_before(const StackOffer& a, const StackOffer& b) {
  return a.price_cents != b.price_cents ? a.price_cents < b.price_cents : a.tie_break < b.tie_break;
}
void sort_stack(std::span<StackOffer> offers);

/// Takes sorted offers while they fit. One that does not is prorated if it may be, or else passed over.
/// The cheapest offers that make up a kind's least MW go first, and need not lie under the demand curve.
StackResult clear_stack(std::span<StackOffer> sorted, const StackDemand& demand);

// These two return what an award is paid at full performance, in $/MW/h.
double price_paid(const StackOffer& offer, const StackDemand& demand, const StackResult& result);
double self_provision_price(std::size_t kind, const StackDemand& demand, const StackResult& result);

/// Applies the pilot's cap, which shrinks every `kw` in proportion until they total at most `most_kw`. An
/// offer pushed under its `least_kw` drops out (`kw` becomes 0), the worst placed first, and the others share
/// its room.
void shrink_stack(std::span<StackOffer> offers, std::int64_t most_kw);

}  // namespace ersim
