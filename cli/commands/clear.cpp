#include <fmt/core.h>

#include "analysis/report/terminal/awards.hpp"
#include "cli/command.hpp"
#include "cli/data_flags.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/scalars.hpp"
#include "models/auction/spending.hpp"

namespace ersim {
namespace {

AuctionDemand demand_of(const Arguments& arguments, const OfferFile& file, const RuleSet& rules, Term term) {
  std::string given;
  for (const std::string flag : {"--budget", "--mw", "--curve"}) {
    if (!arguments.has(flag)) continue;
    if (!given.empty()) throw InputError(fmt::format("give {} or {}, not both", given, flag));
    given = flag;
  }
  if (given.empty()) return demand_in(rules, term);
  const Node flag = arguments.node(given);
  if (given == "--budget") return read_budget(flag, file, rules, term);
  AuctionDemand demand = given == "--mw" ? read_fixed_mw(flag, file, rules) : read_demand_curve(flag);
  demand.within_funds = rules.demand.within_funds.value_or(false);
  if (demand.within_funds) demand.limit_usd = spending_limits_usd(rules, term);
  return demand;
}

void clear_offers(const Arguments& arguments) {
  const Node resolved_rules = resolve_rules(arguments.node("--rules"));
  const RuleSet rules = read_rules(resolved_rules);
  const Term term = read_auction_term(
      arguments.has("--term") ? arguments.node("--term") : flag_value("--term", "2013-06-01"), rules);
  std::int64_t seed = 1;
  if (arguments.has("--seed")) yaml::whole(seed, yaml::up_to(1e15)).read(arguments.node("--seed"));
  const OfferFile file =
      read_offer_file(find_file(arguments.text("OFFERS"), {}), rules, data_options(arguments, "OFFERS"));
  const AuctionDemand demand = demand_of(arguments, file, rules, term);
  print_warnings(rule_warnings(resolved_rules, term, flag_value("--term", "")));
  print_warnings(file.warnings);
  const PeriodCalendar calendar = calendar_of(rules, term);
  const AuctionResult result =
      hold_auctions(file.offers, rules, calendar, demand, {static_cast<std::uint64_t>(seed)});
  fmt::print("{}", (arguments.has("--csv") ? awards_csv : awards_text)({file, rules, calendar, result}));
}

}  // namespace

Command clear_command() {
  return {"clear", "Clear your own offers, with the reason for each rejection",
          "ersim clear docs/examples/offers.csv --rules pilot --term 2013-06-01 --budget 150000",
          with_table_flags({
              {"OFFERS", "",
               "A table with the columns resource, time_period, mw and price: see docs/clearing.md.",
               Parameter::Takes::one, true},
              {"--rules", "NAME", "A built-in rule set or a rule file.", Parameter::Takes::one, true},
              {"--term", "DAY", "A day in the contract term, or FIRST..LAST. Default: 2013-06-01."},
              {"--budget", "USD", "One sum for the term, or BH2=USD,BH3=USD. Default: what the rules buy."},
              {"--mw", "MW", "Buy this much instead, in every time period, or BH2=MW,BH3=MW."},
              {"--curve", "POINTS", "Buy along this demand curve instead: MW=PRICE,MW=PRICE."},
              {"--seed", "S", "Of the draw that breaks ties. Default: 1."},
              {"--csv", "", "Print a row for each offer.", Parameter::Takes::nothing},
          }),
          clear_offers};
}

}  // namespace ersim
