#include "models/auction/one_type.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <tuple>

namespace ersim {
namespace {

/// Whole numbers add up alike in any order of the offers.
struct TypeWon {
  std::int64_t kwh = 0;
  std::int64_t offered_cents = 0;
};
using TypesWon = std::map<std::size_t, TypeWon>;

/// Returns an empty entry for each resource that won several types.
std::map<std::size_t, TypesWon> winners_of_several(std::span<const Offer> offers,
                                                   std::span<const OfferOutcome> outcomes) {
  std::vector<std::optional<std::size_t>> type_won(std::ranges::max(offers, {}, &Offer::resource).resource +
                                                   1);
  std::map<std::size_t, TypesWon> winners;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    if (outcomes[i].awarded_mw == 0) continue;
    std::optional<std::size_t>& type = type_won[offers[i].resource];
    if (type && *type != offers[i].type) winners.try_emplace(offers[i].resource);
    type = offers[i].type;
  }
  return winners;
}

/// Returns nothing if the rules let the resource keep them all.
std::optional<std::size_t> type_to_keep(const TypesWon& won, const RuleSet& rules) {
  const auto stands_alone = [&](const auto& entry) {
    return rules.types[entry.first].offers.one_type_a_term;
  };
  if (std::ranges::none_of(won, stands_alone)) return std::nullopt;
  const auto rank = [&](const auto& entry) {
    return std::tuple(-entry.second.kwh, entry.second.offered_cents, rules.types[entry.first].dispatch.ramp);
  };
  return std::ranges::min_element(won, {}, rank)->first;
}

}  // namespace

std::vector<std::size_t> offers_of_surplus_types(std::span<const Offer> offers, const RuleSet& rules,
                                                 const PeriodCalendar& calendar,
                                                 std::span<const OfferOutcome> outcomes) {
  const auto stands_alone = [](const ServiceType& type) { return type.offers.one_type_a_term; };
  if (offers.empty() || std::ranges::none_of(rules.types, stands_alone)) return {};
  std::map<std::size_t, TypesWon> winners = winners_of_several(offers, outcomes);
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const auto winner = winners.find(offers[i].resource);
    if (winner == winners.end() || outcomes[i].awarded_mw == 0) continue;
    const double mwh = outcomes[i].awarded_mw * calendar.hours(offers[i].period);
    TypeWon& won = winner->second[offers[i].type];
    won.kwh += to_kw(mwh);
    won.offered_cents += offers[i].self_provided ? 0 : to_cents(mwh * offers[i].price);
  }
  std::vector<std::size_t> surplus;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const auto winner = winners.find(offers[i].resource);
    if (winner == winners.end()) continue;
    const std::optional<std::size_t> kept = type_to_keep(winner->second, rules);
    if (kept && *kept != offers[i].type) surplus.push_back(i);
  }
  return surplus;
}

}  // namespace ersim
