#include "analysis/statistics/offer_stacks.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

bool shares_variant_and_period(const TableRow& one, const TableRow& other) {
  return one.variant == other.variant && one.label("time_period") == other.label("time_period");
}

void add_steps(OfferStack& stack, const TableRow& period, const std::vector<TableRow>& cheapest_first) {
  stack.awarded_mw = stack.self_provided_mw;
  double usd_per_hour = 0;
  for (const TableRow& offer : cheapest_first) {
    if (!shares_variant_and_period(offer, period)) continue;
    const auto type =
        static_cast<std::size_t>(std::ranges::find(stack.types, offer.label("type")) - stack.types.begin());
    if (type == stack.types.size()) continue;
    const double price = offer["price_usd_per_mw_h"];
    const double mw = offer["awarded_mw"];
    // Auctions count to the kW.
    const double rest_mw = std::round(1000 * (offer["offered_mw"] - mw)) / 1000;
    if (rest_mw > 0) stack.refused.push_back({type, 0, rest_mw, price});
    if (mw == 0) continue;
    if (rest_mw > 0) ++stack.prorated;
    usd_per_hour += mw * price;
    const double priced_mw = stack.awarded_mw + mw - stack.self_provided_mw;
    stack.accepted.push_back({type, stack.awarded_mw, mw, price, usd_per_hour / priced_mw});
    stack.awarded_mw += mw;
  }
  stack.offered_mw = stack.awarded_mw;
  for (StackStep& step : stack.refused) {
    step.from_mw = stack.offered_mw;
    stack.offered_mw += step.mw;
  }
}

}  // namespace

std::vector<OfferStack> offer_stacks(const std::vector<TableRow>& periods, std::vector<TableRow> offers) {
  std::vector<OfferStack> stacks;
  for (std::size_t row = 0; row < periods.size(); ++row) {
    const TableRow& period = periods[row];
    const auto found = std::ranges::find_if(stacks, [&](const OfferStack& stack) {
      const TableRow& first = periods[stack.period_row];
      return shares_variant_and_period(first, period) && first["auction"] == period["auction"];
    });
    OfferStack& stack = found == stacks.end() ? stacks.emplace_back(OfferStack{row}) : *found;
    stack.types.push_back(period.label("type"));
    stack.self_provided_mw += period["self_provided_mw"];
  }
  std::ranges::stable_sort(offers, {}, [](const TableRow& offer) { return offer["price_usd_per_mw_h"]; });
  for (OfferStack& stack : stacks) add_steps(stack, periods[stack.period_row], offers);
  return stacks;
}

}  // namespace ersim
