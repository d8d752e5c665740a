#include "io/formats/rules/by_term.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

using yaml::between;
using yaml::up_to;

constexpr std::size_t max_types = 32;

yaml::Binding describe_offers(OfferRules& offers) {
  return yaml::record({
      rule("minimum_mw", offers.minimum_mw, between(0.001, max_mw),
           "The smallest offer, and the smallest prorated award."),
      rule("self_provision", offers.self_provision, "Whether a QSE may provide its own share."),
      rule("other_programs", offers.other_programs,
           "Whether capacity in another demand response program may enter."),
      rule("homes", offers.homes, "Whether a resource may hold residential sites."),
      rule("one_type_a_term", offers.one_type_a_term,
           "Whether a resource may offer this type beside any other, and wins only one of them in the term."),
      rule("growth_share", offers.growth.share_of_initial, up_to(1000),
           "An aggregation may add this share of its first sites, or what growth_mw allows if that is more."),
      rule("growth_mw", offers.growth.mw, up_to(max_mw),
           "An aggregation may add the sites that carry this much of its offer."),
      rule("growth_by_largest_mw", offers.growth.by_largest_mw,
           "Whether that offer is its largest in any time period, rather than their mean by hours."),
      rule("most_sites", offers.growth.most_sites, between(2, 1e9), "The most that an aggregation may have."),
  });
}

yaml::Binding describe_periods_served(PeriodSet& periods, const RuleSet& rules) {
  return yaml::checked(period_list(periods, rules), [&](const Node& node) {
    for (const std::size_t period : periods) {
      const auto outer = rules.periods[period].within;
      if (!outer || !periods.contains(*outer)) continue;
      node.fail("{} lies within {}, and a type cannot serve both", rules.periods[period].name,
                rules.periods[*outer].name);
    }
  });
}

void check_type(const ServiceType& type, const RuleSet& rules, const Node& node) {
  if (periods_ever_served(type).empty())
    node.nearest("time_periods").fail("a type needs time_periods, such as [BH2, BH3]");
  for (const std::string& term : type.terms)
    index_among(term, names_of(rules.terms), "term", node.nearest("terms"));
}

yaml::Binding describe_type(ServiceType& type, const RuleSet& rules) {
  const yaml::Binding already_applied{[](const Node&) {}, [] { return Node{}; },
                                      [] { return yaml::Shape{.nullable = true}; }};
  std::vector<yaml::Field> fields{
      {"like", already_applied, "An earlier type, whose rules apply wherever this one is silent."},
      rule("weather_sensitive", type.weather_sensitive,
           "Whether it is scored by `scoring`, not by `availability` and `performance`."),
      rule("time_periods", describe_periods_served(type.periods, rules),
           "The time periods that it serves. Given alone, it drops an inherited time_periods_in_term."),
      {"time_periods_in_term",
       by_term(type.periods_in_term, rules,
               [&rules](PeriodSet& periods) { return cited(describe_periods_served(periods, rules)); }),
       "Replaces time_periods, by a term's name or by one term's first day. Empty: not bought then."},
      rule("terms", yaml::list(type.terms, yaml::name),
           "The terms in which it is bought, besides those that time_periods_in_term dates. Empty: all."),
      rule("auction", reference(type.auction, rules.auctions, "auction"),
           "Types that share an auction share its clearing price."),
      {"offers", describe_offers(type.offers), "What may be offered."},
      {"dispatch", describe_dispatch(type.dispatch, rules), "When and how it is called."},
      {"obligation", describe_obligation(type.obligation, rules),
       "Whichever limit is met first exhausts a resource."},
      {"tests", describe_tests(type.tests), "Unannounced tests."},
      {"payment", describe_payment(type.payment),
       "What is paid or taken back, besides the pay for delivered MW."},
  };
  for (yaml::Field& field : scoring_fields(type)) fields.push_back(std::move(field));
  return yaml::checked(yaml::record(std::move(fields)),
                       [&](const Node& node) { check_type(type, rules, node); });
}

}  // namespace

Node with_likes_applied(Node types) {
  std::vector<std::string> earlier;
  for (Node& type : types.children) {
    if (type.kind == Node::Kind::null) continue;
    if (const Node* const like = type.find("like"); like != nullptr && like->kind != Node::Kind::null) {
      const std::string& model = earlier[index_among(read_text(*like), earlier, "earlier type", *like)];
      Node whole = overlay(*types.find(model), type);
      whole.key = type.key;
      type = std::move(whole);
    }
    earlier.push_back(type.key);
  }
  return types;
}

yaml::Binding describe_types(RuleSet& rules) {
  yaml::Binding types =
      named(rules.types, [&rules](ServiceType& type) { return describe_type(type, rules); });
  types.read = [read = types.read](const Node& node) {
    if (node.children.size() > max_types) node.fail("at most {} types fit", max_types);
    read(with_likes_applied(node));
  };
  return types;
}

}  // namespace ersim::rule_format
