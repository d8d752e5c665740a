#include <algorithm>
#include <memory>

#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

using yaml::up_to;

/// The funding year starts with the first of the terms, so this turns their order.
yaml::Binding describe_first_month(std::vector<TermOfYear>& terms) {
  const auto month = std::make_shared<int>(terms.empty() ? 1 : terms.front().first_month);
  return yaml::checked(yaml::whole(*month, yaml::between(1, 12)), [month, &terms](const Node& node) {
    const auto first = std::ranges::find(terms, *month, &TermOfYear::first_month);
    if (first == terms.end()) node.fail("no term starts in this month");
    std::ranges::rotate(terms, first);
  });
}

void check_risk_weights(const RuleSet& rules, const Node& node) {
  for (const auto& [term, weights] : rules.funds.risk_weights) {
    const Node& in_term = node.nearest(term);
    index_among(term, names_of(rules.terms), "term", in_term);
    for (const auto& [name, weight] : weights) {
      const Node& entry = in_term.nearest(name);
      const auto outer = rules.periods[period_named(name, rules, entry)].within;
      if (outer) entry.fail("has no funds of its own: it spends those of " + rules.periods[*outer].name);
    }
  }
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
  });
}

}  // namespace

yaml::Binding describe_funds(RuleSet& rules) {
  const auto weights = [](std::map<std::string, double>& by_period) {
    return yaml::table(by_period, [](double& weight) { return cited(yaml::number(weight, up_to(1000))); });
  };
  return yaml::record({
      rule("yearly_usd", rules.funds.yearly_usd, up_to(1e12), "What a year's auctions may spend."),
      rule("renewals_usd", rules.funds.renewals_usd, up_to(1e12), "More, for renewals alone."),
      rule("first_month", describe_first_month(rules.terms), "The month in which the funds' year starts."),
      {"risk_weights",
       yaml::checked(yaml::table(rules.funds.risk_weights, weights),
                     [&rules](const Node& node) { check_risk_weights(rules, node); }),
       "By term and time period. They split the funds, with the hours. One that is not given is 1."},
  });
}

yaml::Binding describe_auctions(RuleSet& rules) {
  const auto in_rounds = [&rules](const Node&) {
    std::ranges::stable_sort(rules.auctions, {}, &AuctionRules::round);
  };
  return yaml::checked(named(rules.auctions, describe_auction), in_rounds);
}

}  // namespace ersim::rule_format
