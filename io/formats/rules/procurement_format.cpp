#include <algorithm>
#include <memory>

#include "io/formats/rules/by_term.hpp"
#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/demand_format.hpp"
#include "models/core/numbers.hpp"

namespace ersim::rule_format {
namespace {

using yaml::up_to;

constexpr std::size_t max_named_kinds = 32;

/// The funding year starts with the first of the terms, so this turns their order.
yaml::Binding describe_first_month(std::vector<TermOfYear>& terms) {
  const auto month = std::make_shared<int>(terms.empty() ? 1 : terms.front().first_month);
  return yaml::checked(yaml::whole(*month, yaml::between(1, 12)), [month, &terms](const Node& node) {
    const auto first = std::ranges::find(terms, *month, &TermOfYear::first_month);
    if (first == terms.end()) node.fail("no term starts in this month");
    std::ranges::rotate(terms, first);
  });
}

/// Takes a map by time period.
void check_funded_periods(const RuleSet& rules, const Node& by_period) {
  if (is_cited(by_period)) return;
  for (const Node& entry : by_period.children) {
    if (entry.kind == Node::Kind::null) continue;
    const auto outer = rules.periods[period_named(entry.key, rules, entry)].within;
    if (outer) entry.fail("has no funds of its own: it spends those of " + rules.periods[*outer].name);
  }
}

void check_kind(const KindRules& kind, const Node& node) {
  if (kind.least_mw && kind.most_mw && *kind.least_mw > *kind.most_mw)
    node.nearest("least_mw").fail("is more than most_mw");
  if (kind.least_share && kind.most_share && *kind.least_share > *kind.most_share)
    node.nearest("least_share").fail("is more than most_share");
}

yaml::Binding describe_kind(KindRules& kind) {
  const yaml::Binding keys = yaml::record({
      rule("eligible", kind.eligible, "Whether it may offer or be self-provided at all."),
      rule("own_price", kind.own_price,
           "Whether its awards are paid the highest of their own offers, and leave the others' price alone."),
      rule("price_cap_usd_per_mw_h", kind.price_cap, yaml::positive(1e4),
           "Replaces the auction's cap on offers."),
      rule("most_mw", kind.most_mw, up_to(max_mw), "The most that it is awarded in a time period."),
      rule("least_mw", kind.least_mw, up_to(max_mw),
           "Its cheapest offers up to this are taken before any other."),
      rule("most_share", kind.most_share, yaml::share, "The same cap, as a share of the auction's awards."),
      rule("least_share", kind.least_share, yaml::share,
           "The same floor, as a share of the auction's awards."),
  });
  return yaml::checked(keys, [&kind](const Node& node) { check_kind(kind, node); });
}

/// An auction need name no kind, and an overlay may remove them all.
yaml::Binding describe_kinds(std::vector<KindRules>& kinds) {
  yaml::Binding binding = named(kinds, describe_kind);
  binding.read = [&kinds, read = std::move(binding.read)](const Node& node) {
    yaml::detail::expect(node, Node::Kind::map);
    kinds.clear();
    if (std::ranges::count(node.children, Node::Kind::null, &Node::kind) == std::ssize(node.children)) return;
    if (node.children.size() > max_named_kinds) node.fail("at most {} kinds fit", max_named_kinds);
    read(node);
    double least_shares = 0;
    for (const KindRules& kind : kinds) least_shares += kind.least_share.value_or(0);
    if (below(1, least_shares))
      node.fail("the least shares sum to {:.6g}, which is more than 1", least_shares);
  };
  return binding;
}

yaml::Binding describe_auction(AuctionRules& auction) {
  return yaml::record({
      rule("round", auction.round, up_to(100), "Lower rounds are held first."),
      rule("pricing",
           yaml::choice(auction.pricing,
                        {{"as-bid", Pricing::as_bid}, {"clearing-price", Pricing::clearing_price}}),
           "Each award is paid its own offer, or all are paid the highest."),
      rule("price_cap_usd_per_mw_h", auction.price_cap, yaml::positive(1e4), "A dearer offer is rejected."),
      rule("most_mw", auction.most_mw, up_to(1e5), "The most that it buys in a time period."),
      rule("shrinks_all", auction.shrinks_all,
           "Above most_mw, all awards shrink in proportion, rather than the dearest dropping out."),
      rule("rounds_cost_by_type", auction.rounds_cost_by_type,
           "Whether a time period's cost is the sum of its types' costs, each rounded to the cent."),
      {"kinds", describe_kinds(auction.kinds),
       "Rules by kind of resource, as a scenario's market, an offer sheet or a case names it."},
  });
}

}  // namespace

yaml::Binding describe_funds(RuleSet& rules) {
  const auto funded = [&rules](const Node& node) { check_funded_periods(rules, node); };
  const auto weights = [funded](std::map<std::string, double>& by_period) {
    const auto weight = [](double& value) { return cited(yaml::number(value, up_to(1000))); };
    return yaml::checked(yaml::table(by_period, weight), funded);
  };
  const auto limits = [funded](StatedLimits& stated) {
    return yaml::checked(demand_format::describe_limits(stated, cited), funded);
  };
  return yaml::record({
      rule("yearly_usd", rules.funds.yearly_usd, up_to(1e12), "What a year's auctions may spend."),
      rule("renewals_usd", rules.funds.renewals_usd, up_to(1e12), "More, for renewals alone."),
      rule("first_month", describe_first_month(rules.terms), "The month in which the funds' year starts."),
      {"risk_weights", by_term(rules.funds.risk_weights, rules, weights),
       "By a term's name or one term's first day, and by time period. They split the funds, with the hours. "
       "One that is not given is 1."},
      {"limits_usd", by_term(rules.funds.limits, rules, limits),
       "By a term's name or one term's first day: its spending limit, as one sum or by time period, in place "
       "of its part of the yearly funds."},
  });
}

yaml::Binding describe_demand(RuleSet& rules) {
  return yaml::checked(yaml::record(demand_format::demand_fields(rules.demand, cited)),
                       [&rules](const Node& node) {
                         demand_format::check_demand(rules.demand, node);
                         for (const char* const key : {"fixed_mw_by_period", "demand_curve_by_period"}) {
                           if (const Node* const by_period = node.find(key))
                             check_funded_periods(rules, *by_period);
                         }
                       });
}

yaml::Binding describe_auctions(RuleSet& rules) {
  const auto in_rounds = [&rules](const Node&) {
    std::ranges::stable_sort(rules.auctions, {}, &AuctionRules::round);
  };
  return yaml::checked(named(rules.auctions, describe_auction), in_rounds);
}

}  // namespace ersim::rule_format
