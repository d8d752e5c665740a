#include "models/auction/kinds.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace ersim {
namespace {

/// Offers that cannot be prorated leave gaps among the totals that work, which a bisection alone might miss.
constexpr int steps_down_before_bisection = 8;

std::int64_t most_kw_of(std::int64_t total_kw, double share) {
  return std::llround(std::floor(share * static_cast<double>(total_kw) + 1e-6));
}

std::int64_t least_kw_of(std::int64_t total_kw, double share) {
  return std::llround(std::ceil(share * static_cast<double>(total_kw) - 1e-6));
}

class ShareSearch {
 public:
  ShareSearch(const StackDemand& demand, std::span<const KindRules> kinds, std::span<StackOffer> sorted)
      : demand_(demand), kinds_(kinds), sorted_(sorted) {}

  StackDemand solve() {
    const std::int64_t total_kw = largest_total_kw();
    StackDemand demand = with_shares_of(total_kw);
    if (keeps_least_shares(clear_stack(sorted_, demand))) return demand;
    // More of the other kinds would fit, but the kind that falls short cannot grow with them.
    StackDemand smaller = demand;
    smaller.most_kw_for_shares = total_kw;
    const StackResult result = clear_stack(sorted_, smaller);
    return keeps_least_shares(result) && keeps_most_shares(result) ? smaller : demand;
  }

 private:
  std::int64_t bought_kw(const StackResult& result) const {
    return result.awarded_kw + demand_.self_provided_kw;
  }

  std::int64_t held_kw(const StackResult& result, std::size_t kind) const {
    return result.kinds[kind].awarded_kw + demand_.kinds[kind].self_provided_kw;
  }

  bool keeps_least_shares(const StackResult& result) const {
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (held_kw(result, kind) < least_kw_of(bought_kw(result), kinds_[kind].least_share.value_or(0)))
        return false;
    }
    return true;
  }

  bool keeps_most_shares(const StackResult& result) const {
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (held_kw(result, kind) > most_kw_of(bought_kw(result), kinds_[kind].most_share.value_or(1)))
        return false;
    }
    return true;
  }

  StackDemand with_shares_of(std::int64_t total_kw) const {
    StackDemand demand = demand_;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      KindDemand& own = demand.kinds[kind];
      if (const auto share = kinds_[kind].most_share)
        own.most_kw = std::min(own.most_kw, most_kw_of(total_kw, *share));
      if (const auto share = kinds_[kind].least_share)
        own.least_kw = std::max(own.least_kw, least_kw_of(total_kw, *share));
    }
    return demand;
  }

  std::int64_t bought_with_shares_of(std::int64_t total_kw) {
    return bought_kw(clear_stack(sorted_, with_shares_of(total_kw)));
  }

  std::int64_t largest_total_kw() {
    std::int64_t total_kw = bought_kw(clear_stack(sorted_, demand_));
    std::int64_t reached_kw = 0;
    std::int64_t missed_kw = total_kw + 1;
    for (int step = 0; missed_kw - reached_kw > 1; ++step) {
      const std::int64_t bought = bought_with_shares_of(total_kw);
      (bought >= total_kw ? reached_kw : missed_kw) = total_kw;
      const bool steps_down = step < steps_down_before_bisection && reached_kw < bought && bought < total_kw;
      total_kw = steps_down ? bought : reached_kw + (missed_kw - reached_kw) / 2;
    }
    return reached_kw;
  }

  const StackDemand& demand_;
  std::span<const KindRules> kinds_;
  std::span<StackOffer> sorted_;
};

}  // namespace

std::size_t find_kind(const AuctionRules& auction, Tag kind) {
  for (std::size_t index = 0; index < auction.kinds.size(); ++index) {
    if (Tag(auction.kinds[index].name).hash == kind.hash) return index;
  }
  return unnamed_kind;
}

bool is_eligible(const AuctionRules& auction, Tag kind) {
  const std::size_t index = find_kind(auction, kind);
  return index == unnamed_kind || auction.kinds[index].eligible;
}

double price_cap_for(const AuctionRules& auction, Tag kind) {
  const std::size_t index = find_kind(auction, kind);
  return index == unnamed_kind ? auction.price_cap
                               : auction.kinds[index].price_cap.value_or(auction.price_cap);
}

KindDemand demand_for_kind(const KindRules& kind) {
  return {kind.own_price, kind.most_mw ? to_kw(*kind.most_mw) : unlimited_kw,
          to_kw(kind.least_mw.value_or(0))};
}

void turn_shares_into_mw(StackDemand& demand, std::span<const KindRules> kinds,
                         std::span<StackOffer> sorted) {
  if (std::ranges::any_of(kinds, [](const KindRules& kind) { return kind.most_share || kind.least_share; }))
    demand = ShareSearch(demand, kinds, sorted).solve();
}

}  // namespace ersim
