#include <boost/algorithm/string.hpp>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/offers/offer_file.hpp"
#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/demand_format.hpp"
#include "models/auction/spending.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

Node with_text(Node flag, std::string text) {
  flag.text = std::move(text);
  return flag;
}

double amount_of(Node flag, double most) {
  if (flag.text.starts_with('$')) flag.text.erase(0, 1);
  double amount = 0;
  yaml::number(amount, yaml::up_to(most)).read(flag);
  return amount;
}

/// Returns the periods whose funds the offers would spend.
PeriodSet funding_periods(const OfferFile& file, const RuleSet& rules) {
  PeriodSet periods;
  for (const Offer& offer : file.offers)
    periods.add(rules.periods[offer.period].within.value_or(offer.period));
  return periods;
}

bool names_periods(const Node& flag) { return flag.text.find('=') != std::string::npos; }

/// An amount may hold commas itself, so each runs to the last comma before the next `=`.
ByPeriod<double> amounts_by_period(const Node& flag, const OfferFile& file, const RuleSet& rules,
                                   double most) {
  const std::string& text = flag.text;
  ByPeriod<double> amounts{};
  PeriodSet given;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t equals = text.find('=', start);
    const std::size_t next = text.find('=', equals + 1);
    const std::size_t end = next == std::string::npos ? text.size() : text.rfind(',', next);
    if (end == std::string::npos || end < equals) flag.fail("write PERIOD=AMOUNT,PERIOD=AMOUNT");
    start = text.find_first_not_of(' ', start);
    const std::string name = text.substr(start, equals - start);
    const std::size_t period = rule_format::period_named(name, rules, flag);
    if (const auto outer = rules.periods[period].within)
      flag.fail("{} draws on {}; name that", name, rules.periods[*outer].name);
    if (given.contains(period)) flag.fail(name + " is given twice");
    given.add(period);
    amounts[period] = amount_of(with_text(flag, text.substr(equals + 1, end - equals - 1)), most);
    start = end + 1;
  }
  for (const std::size_t period : funding_periods(file, rules)) {
    if (!given.contains(period))
      flag.fail("gives nothing for {}, in which there are offers", rules.periods[period].name);
  }
  return amounts;
}

}  // namespace

Term read_auction_term(const Node& flag, const RuleSet& rules) {
  const std::size_t dots = flag.text.find("..");
  if (dots == std::string::npos) return term_around(rules, read_day(flag));
  Node days = with_text(flag, "");
  days.kind = Node::Kind::map;
  days.set("start", with_text(flag, flag.text.substr(0, dots)));
  days.set("end", with_text(flag, flag.text.substr(dots + 2)));
  Term term;
  case_format::describe_term(term).read(days);
  return term;
}

AuctionDemand read_budget(const Node& flag, const OfferFile& file, const RuleSet& rules, Term term) {
  constexpr double max_usd = 1e12;
  if (names_periods(flag)) return {amounts_by_period(flag, file, rules, max_usd)};
  const double budget_usd = amount_of(flag, max_usd);
  RuleSet funded = rules;
  funded.funds.yearly_usd = 1;
  funded.funds.limits.clear();
  const ByPeriod<double> weights = spending_limits_usd(funded, term);
  double total = 0;
  for (const std::size_t period : funding_periods(file, rules)) total += weights[period];
  AuctionDemand demand;
  for (const std::size_t period : funding_periods(file, rules)) {
    demand.limit_usd[period] = budget_usd * ratio_or(weights[period], total, 0);
  }
  return demand;
}

AuctionDemand read_fixed_mw(const Node& flag, const OfferFile& file, const RuleSet& rules) {
  constexpr double max_mw = 1e6;
  if (names_periods(flag)) return {.fixed_mw = amounts_by_period(flag, file, rules, max_mw)};
  AuctionDemand demand;
  demand.fixed_mw.emplace().fill(amount_of(flag, max_mw));
  return demand;
}

AuctionDemand read_demand_curve(const Node& flag) {
  std::vector<std::string> pairs;
  boost::split(pairs, flag.text, boost::is_any_of(","));
  Node points = with_text(flag, "");
  points.kind = Node::Kind::list;
  for (const std::string& pair : pairs) {
    const std::size_t equals = pair.find('=');
    if (equals == std::string::npos) flag.fail("write MW=PRICE,MW=PRICE, with no comma inside a number");
    Node& point = points.children.emplace_back(with_text(flag, ""));
    point.kind = Node::Kind::map;
    point.path = pair;
    point.set("mw", with_text(flag, boost::trim_copy(pair.substr(0, equals))));
    point.set("price_usd_per_mw_h",
              with_text(flag, boost::trim_copy_if(pair.substr(equals + 1), boost::is_any_of(" $"))));
  }
  DemandCurve curve;
  demand_format::describe_curve(curve).read(points);
  AuctionDemand demand;
  demand.curves.fill(curve);
  return demand;
}

}  // namespace ersim
