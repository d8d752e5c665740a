#include <algorithm>
#include <fmt/ranges.h>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/rules/cited.hpp"
#include "models/auction/kinds.hpp"

namespace ersim::case_format {
namespace {

/// ERCOT changes some types' time periods from term to term, so an award in a former one may well be real.
void check_served(std::size_t period, const ServiceType& type, const Node& award, const Context& context) {
  const RuleSet& rules = context.rules;
  const std::string& name = rules.periods[period].name;
  const Term term = context.calendar.term();
  const bool is_served = periods_served(rules, type, term).contains(period);
  if (is_served && is_bought(rules, type, term)) return;
  if (!is_served && !periods_ever_served(type).contains(period) &&
      std::ranges::count(type.scoring.periods_of_other_terms, name) == 0) {
    award.fail("the type {} does not serve {} under {}; the rule is types.{}.time_periods", type.name, name,
               rules.name, type.name);
  }
  context.warn(
      award,
      fmt::format("{} does not buy the type {} in {} in this term, but the award is settled as it stands",
                  rules.name, type.name, name));
}

/// A case may name its resources' kinds for the sake of other rules, so a kind matters only if these name
/// any.
void check_kind(const CaseResource& resource, const AuctionRules& auction, const Node& node,
                const Context& context) {
  if (resource.kind.empty() || auction.kinds.empty()) return;
  if (find_kind(auction, Tag(resource.kind)) == unnamed_kind) {
    context.warn(node, fmt::format("is treated like any other kind, since the auction has rules only for {}",
                                   fmt::join(rule_format::names_of(auction.kinds), ", ")));
  } else if (!is_eligible(auction, Tag(resource.kind))) {
    context.warn(node, "may not offer under these rules, but its awards are settled as they stand");
  }
}

/// Under rules other than its own, a case keeps the renewals that those allow.
void check_renewals(CaseResource& resource, int possible, const Node& node, const Context& context) {
  if (resource.renewals == possible) return;
  const ServiceType& type = context.rules.types[resource.type];
  const std::string cause =
      type.obligation.renewable
          ? fmt::format("must be at most {}: the times that its events exhaust it before the term's last day",
                        possible)
          : fmt::format("the type {} cannot be renewed", type.name);
  if (!context.own_rules) node.fail(cause);
  context.warn(node, fmt::format("is taken as {} under {}", possible, context.rules.name));
  resource.renewals = possible;
}

void check_renewal_days(CaseResource& resource, const Obligation& obligation, const Node& days,
                        const Context& context) {
  if (resource.renewed_from.empty()) return;
  if (context.own_rules && std::ssize(resource.renewed_from) > resource.renewals)
    resource.renewed_from.resize(obligation.renewal_starts().size());
  if (std::ssize(resource.renewed_from) != resource.renewals)
    days.fail("needs a day for each of its {} renewals", resource.renewals);
  for (std::size_t index = 0; index < resource.renewed_from.size(); ++index) {
    const Day day = resource.renewed_from[index];
    if (context.calendar.term().contains(day) && obligation.renewal_starts()[index] == start_of(day))
      continue;
    days.children[index].fail("must lie in the term, after the day of the exhausting recall at {}",
                              iso(obligation.exhaustions()[index]));
  }
}

}  // namespace

void check_awards(const CaseResource& resource, const Node& node, const Context& context) {
  const RuleSet& rules = context.rules;
  const ServiceType& type = rules.types[resource.type];
  if (resource.self_provided && !type.offers.self_provision) {
    node.nearest("self_provided")
        .fail("the type {} may not be self-provided under {}", type.name, rules.name);
  }
  check_kind(resource, rules.auctions[type.auction], node.nearest("kind"), context);
  for (const std::size_t period : awarded_periods(resource.awards)) {
    const std::string& name = rules.periods[period].name;
    const Node& award = node.nearest("awards").nearest(name);
    check_served(period, type, award, context);
    if (!resource.self_provided && award.find("price") == nullptr) {
      award.fail("the key price is missing; only a self-provided resource needs none");
    }
    const double cap = price_cap_for(rules.auctions[type.auction], Tag(resource.kind));
    if (!resource.self_provided && resource.awards[period].price > cap) {
      context.warn(award.nearest("price"),
                   fmt::format("is above the cap of ${}/MW/h, but is settled as it stands", cap));
    }
  }
}

void check_obligation(CaseResource& resource, const Node& node, const Context& context) {
  if (node.find("renewals") == nullptr) resource.renewals = static_cast<int>(resource.renewed_from.size());
  const Obligation obligation = replayed_obligation(resource, context.rules, context.calendar);
  check_renewals(resource, obligation.renewals(),
                 node.nearest(node.find("renewals") != nullptr ? "renewals" : "renewed_from"), context);
  check_renewal_days(resource, obligation, node.nearest("renewed_from"), context);
  if (!obligation.exhausted()) return;
  const Instant exhausted_at = obligation.exhaustions().back();
  if (resource.deployments.back().dispatched < exhausted_at) return;
  context.warn(
      node.nearest("deployments"),
      fmt::format("those after its exhaustion at {} are {} it owed nothing{}", iso(exhausted_at),
                  context.rules.types[resource.type].obligation.excuses.exhaustion ? "not scored, since"
                                                                                   : "scored, though",
                  obligation.renewal_start() ? "; if it was renewed, give renewals" : ""));
}

}  // namespace ersim::case_format
