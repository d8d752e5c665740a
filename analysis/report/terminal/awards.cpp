#include "analysis/report/terminal/awards.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>
#include <tuple>

#include "analysis/report/statement/wording.hpp"
#include "io/text/format.hpp"
#include "models/core/cents.hpp"

namespace ersim {
namespace {

using wording::dollars;
using wording::figure;

/// A stack is known by its auction and its time period.
using StackKey = std::pair<std::size_t, std::size_t>;

StackKey stack_of(const ClearedOffers& cleared, std::size_t index) {
  const Offer& offer = cleared.file.offers[index];
  return {cleared.rules.types[offer.type].auction, offer.period};
}

std::vector<std::size_t> in_stack_order(const ClearedOffers& cleared) {
  std::vector<std::size_t> order(cleared.file.offers.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t index) {
    const Offer& offer = cleared.file.offers[index];
    const OfferingResource& owner = cleared.file.resources[offer.resource];
    return std::tuple(stack_of(cleared, index), !offer.self_provided, offer.price,
                      -cleared.result.outcomes[index].awarded_mw, std::string_view(owner.qse),
                      std::string_view(owner.name), offer.type);
  });
  return order;
}

std::string_view status_of(const OfferOutcome& outcome) {
  if (outcome.rejection == Rejection::none) return "awarded";
  return outcome.awarded_mw > 0 ? "prorated" : "rejected";
}

std::string limits_text(const StackDemand& demand) {
  std::string text = figure(demand.hours) + " h";
  if (std::isfinite(demand.limit_usd)) text += ", limit " + dollars(demand.limit_usd);
  if (demand.most_kw != unlimited_kw) text += ", at most " + figure(from_kw(demand.most_kw)) + " MW";
  if (!demand.curve.empty()) text += ", along the demand curve";
  return text;
}

std::string kind_summary(const KindRules& rules, const KindDemand& demand, const KindResult& result) {
  if (!rules.eligible) return "";
  std::string text = fmt::format("Of the kind {}: {} MW", rules.name, figure(from_kw(result.awarded_kw)));
  if (demand.own_price && result.awarded_kw > 0)
    text += fmt::format(" at its own price of {}/MW/h", dollars(result.highest_price_cents));
  if (demand.self_provided_kw > 0)
    text += fmt::format(", and {} MW self-provided", figure(from_kw(demand.self_provided_kw)));
  if (demand.most_kw != unlimited_kw)
    text += fmt::format("; its cap is {} MW", figure(from_kw(demand.most_kw)));
  if (demand.least_kw > 0) {
    const bool is_met = result.awarded_kw + demand.self_provided_kw >= demand.least_kw;
    text += fmt::format("; its floor of {} MW is {}", figure(from_kw(demand.least_kw)),
                        is_met ? "met" : "not met");
  }
  return text + ".\n";
}

std::string stack_summary(const ClearedStack& stack) {
  const StackResult& result = stack.result;
  const std::string self_provided =
      stack.demand.self_provided_kw == 0
          ? ""
          : fmt::format(", and {} MW self-provided", figure(from_kw(stack.demand.self_provided_kw)));
  if (result.awarded_kw == 0) return "No competitive award" + self_provided + ".\n";
  const std::string highest = dollars(result.highest_price_cents);
  const std::string price =
      stack.demand.pricing == Pricing::clearing_price
          ? fmt::format("at a clearing price of {}/MW/h", highest)
          : fmt::format("as bid (mean {}, highest {}/MW/h)", dollars(result.mean_price), highest);
  std::int64_t apart_kw = 0;
  for (std::size_t kind = 0; kind < result.kinds.size(); ++kind)
    apart_kw += stack.demand.has_own_price(kind) ? result.kinds[kind].awarded_kw : 0;
  std::vector<std::string> parts;
  if (apart_kw < result.awarded_kw)
    parts.push_back(fmt::format("{} MW awarded {}", figure(from_kw(result.awarded_kw - apart_kw)), price));
  if (apart_kw > 0) parts.push_back(figure(from_kw(apart_kw)) + " MW awarded at their kind's own price");
  return fmt::format("{}{}: {}.\n", fmt::join(parts, ", "), self_provided, dollars(result.spending_usd));
}

std::string stack_table(const ClearedOffers& cleared, std::span<const std::size_t> indices) {
  std::vector<TextRow> rows{{"Resource", "Type", "Offer $/MW/h", "Offered MW", "Awarded MW", "Paid $/MW/h"}};
  std::vector<std::string> reasons{""};
  for (const std::size_t index : indices) {
    const Offer& offer = cleared.file.offers[index];
    const OfferOutcome& outcome = cleared.result.outcomes[index];
    const OfferingResource& owner = cleared.file.resources[offer.resource];
    rows.push_back({owner.qse.empty() ? owner.name : fmt::format("{} ({})", owner.name, owner.qse),
                    cleared.rules.types[offer.type].name,
                    offer.self_provided ? "self" : grouped(offer.price, 2), grouped(offer.mw, 3),
                    grouped(outcome.awarded_mw, 3),
                    outcome.awarded_mw > 0 ? grouped(outcome.price, 2) : "-"});
    reasons.push_back(outcome.rejection == Rejection::none
                          ? ""
                          : fmt::format("  {}: {}", status_of(outcome), reason_for(outcome.rejection)));
  }
  std::string text;
  auto reason = reasons.begin();
  for (const char letter : aligned(rows, 2)) {
    if (letter == '\n') text += *reason++;
    text += letter;
  }
  return text;
}

std::string stack_text(const ClearedOffers& cleared, std::span<const std::size_t> indices) {
  const auto [auction, period] = stack_of(cleared, indices.front());
  std::string heading = cleared.rules.periods[period].name;
  if (cleared.rules.auctions.size() > 1) heading += ", " + cleared.rules.auctions[auction].name + " auction";
  std::string summary;
  for (const ClearedStack& stack : cleared.result.stacks) {
    if (stack.auction != auction || stack.period != period) continue;
    heading += ": " + limits_text(stack.demand);
    summary = stack_summary(stack);
    const std::vector<KindRules>& kinds = cleared.rules.auctions[auction].kinds;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind)
      summary += kind_summary(kinds[kind], stack.demand.kinds[kind], stack.result.kinds[kind]);
  }
  return "\n" + heading + "\n" + wording::indented(summary + stack_table(cleared, indices));
}

}  // namespace

std::string awards_text(const ClearedOffers& cleared) {
  std::string text = fmt::format("Awards under {}, {}: {} at full performance.\n", cleared.rules.name,
                                 iso(cleared.calendar.term()), dollars(cleared.result.spending_usd));
  const std::vector<std::size_t> order = in_stack_order(cleared);
  for (auto first = order.begin(); first != order.end();) {
    const auto last = std::find_if(first, order.end(), [&](std::size_t index) {
      return stack_of(cleared, index) != stack_of(cleared, *first);
    });
    text += stack_text(cleared, {first, last});
    first = last;
  }
  return text;
}

std::string awards_csv(const ClearedOffers& cleared) {
  std::string text =
      "qse,resource,type,time_period,offered_mw,offer_price,awarded_mw,rejected_mw,paid_price,value_usd,"
      "status,reason\n";
  for (const std::size_t index : in_stack_order(cleared)) {
    const Offer& offer = cleared.file.offers[index];
    const OfferOutcome& outcome = cleared.result.outcomes[index];
    const OfferingResource& owner = cleared.file.resources[offer.resource];
    text += fmt::format(
        "{},{},{},{},{:.3f},{},{:.3f},{:.3f},{},{:.2f},{},{}\n", csv_text(owner.qse), csv_text(owner.name),
        csv_text(cleared.rules.types[offer.type].name), csv_text(cleared.rules.periods[offer.period].name),
        offer.mw, offer.self_provided ? "" : fmt::format("{:.2f}", offer.price), outcome.awarded_mw,
        rejected_mw(offer, outcome), outcome.awarded_mw > 0 ? fmt::format("{:.2f}", outcome.price) : "",
        from_cents(rounded_cents(award_usd(outcome, cleared.calendar.hours(offer.period)))),
        status_of(outcome), csv_text(reason_for(outcome.rejection)));
  }
  return text;
}

}  // namespace ersim
