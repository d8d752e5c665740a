#include "io/formats/rules/rule_file.hpp"

#include <memory>

#include "io/formats/file_kind.hpp"
#include "io/formats/rules/cited.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

using rule_format::rule;
using yaml::up_to;

constexpr std::string_view builtin_folder = "rules";

yaml::Binding describe_alerts(AlertThresholds& alerts) {
  constexpr yaml::Range reserves_mw = up_to(1e5);
  const auto check = [&alerts](const Node& node) {
    if (alerts.watch_below_mw < alerts.eea1_below_mw || alerts.eea1_below_mw < alerts.eea2_below_mw ||
        alerts.eea2_below_mw < alerts.eea3_below_mw) {
      node.fail("the thresholds must fall, or stay level, from watch to eea1, eea2 and eea3");
    }
  };
  return yaml::checked(
      yaml::record({
          rule("watch_below_mw", alerts.watch_below_mw, reserves_mw, "No emergency yet."),
          rule("eea1_below_mw", alerts.eea1_below_mw, reserves_mw, "The first level of emergency."),
          rule("eea2_below_mw", alerts.eea2_below_mw, reserves_mw, "Load Resources are deployed."),
          rule("eea3_below_mw", alerts.eea3_below_mw, reserves_mw, "Firm load is shed."),
      }),
      check);
}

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
    rule_format::index_among(term, rule_format::names_of(rules.terms), "term", in_term);
    for (const auto& [name, weight] : weights) {
      const Node& entry = in_term.nearest(name);
      const auto outer = rules.periods[rule_format::period_named(name, rules, entry)].within;
      if (outer) entry.fail("has no funds of its own: it spends those of " + rules.periods[*outer].name);
    }
  }
}

yaml::Binding describe_funds(RuleSet& rules) {
  const auto weights = [](std::map<std::string, double>& by_period) {
    return yaml::table(by_period,
                       [](double& weight) { return rule_format::cited(yaml::number(weight, up_to(1000))); });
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

/// A value that a layer changes must not keep the source of the value under it.
void complete_citations(Node& node) {
  if (!rule_format::is_cited(node)) {
    for (Node& child : node.children) complete_citations(child);
    return;
  }
  if (node.find("ref") == nullptr) node.set("ref", Node::scalar(""));
  if (node.find("basis") == nullptr) node.set("basis", Node::scalar("assumed"));
}

/// An overlay must not pass under the name and description of the rules that it changes.
void prepare_layer(Node& layer) {
  complete_citations(layer);
  if (layer.find("extends") == nullptr || layer.children.size() == 1) return;
  if (layer.find("name") == nullptr) layer.set("name", Node::scalar("custom rules"));
  if (layer.find("description") == nullptr) {
    layer.set("description", Node::scalar("An overlay on " + read_text(*layer.find("extends")) + "."));
  }
}

}  // namespace

yaml::Binding describe(RuleSet& rules) {
  const auto in_rounds = [&rules](const Node&) {
    std::ranges::stable_sort(rules.auctions, {}, &AuctionRules::round);
  };
  return yaml::record({
      {"name", yaml::name(rules.name), "For people."},
      {"description", yaml::text(rules.description), "One line on what the rules are."},
      {"holidays", rule_format::describe_holidays(rules.holidays), "Weekdays that are not business days."},
      {"terms", rule_format::describe_terms(rules),
       "Each Standard Contract Term's first and last month. Start from a built-in with `extends: "
       "pay-as-bid`.",
       yaml::required},
      {"time_periods", rule_format::describe_time_periods(rules),
       "The parts of the week that are bought apart.", yaml::required},
      {"alerts", describe_alerts(rules.alerts), "The responsive reserves below which each level begins."},
      {"funds", describe_funds(rules), "The money to spend."},
      {"auctions", yaml::checked(rule_format::named(rules.auctions, describe_auction), in_rounds), "By name.",
       yaml::required},
      {"types", rule_format::describe_types(rules),
       "The service types, by name. Each is called, scored and settled apart.", yaml::required},
  });
}

Node resolve_rules(const Node& source) {
  Node document = source.kind == Node::Kind::map
                      ? source
                      : read_document(find_file(read_text(source), source.where, builtin_folder));
  document.erase("version");
  if (source.kind != Node::Kind::map) require_kind(document, FileKind::rules);
  return resolve_extends(std::move(document), builtin_folder, prepare_layer);
}

RuleSet read_rules(const Node& resolved) {
  RuleSet rules{.name = "custom rules"};
  describe(rules).read(resolved);
  return rules;
}

}  // namespace ersim
