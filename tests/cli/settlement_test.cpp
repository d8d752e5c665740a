#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "analysis/report/statement/statement.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/text/text_file.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/worked_case.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

/// Maps the first five cells of each row to its value. A QSE's totals are summed over contract periods.
std::map<std::string, double> determinants(std::istream&& csv) {
  std::map<std::string, double> values;
  std::string line;
  for (std::getline(csv, line); std::getline(csv, line);) {
    std::size_t end = 0;
    for (int cell = 0; cell < 5; ++cell) end = line.find(',', end) + 1;
    double& value = values[line.substr(0, end)];
    value = std::stod(line.substr(end)) + (line.find("QSETOT,") < end ? value : 0);
  }
  return values;
}

std::map<std::string, std::pair<double, double>> money_by_name(const SettlementCase& facts,
                                                               const Settlement& settlement) {
  std::map<std::string, std::pair<double, double>> money;
  for (std::size_t qse = 0; qse < facts.qses.size(); ++qse) {
    money[facts.qses[qse].name] = {settlement.qses[qse].payment_usd, settlement.qses[qse].charge_usd};
  }
  return money;
}

void for_random_cases(std::uint64_t seeds, const std::function<void(const Worked&)>& check) {
  for (const std::string& name : builtin_names("rules")) {
    CaseFile file{resolve_rules(Node::scalar(name)), load_rules(name)};
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      INFO(name << ", seed " << seed);
      file.facts = random_case(file.rules, seed);
      check(settled_file(file));
    }
  }
}

TEST_CASE("Settlement agrees with an independent implementation") {
  const Sandbox sandbox;
  const auto [folder, least_cases, usd_margin] =
      GENERATE(std::tuple("tests/cases", 15, 0.10), std::tuple("tests/cases/2026", 78, 0.001));
  int cases = 0;
  for (std::filesystem::path path : std::filesystem::directory_iterator(project_file(folder))) {
    if (path.extension() != ".yaml") continue;
    ++cases;
    const auto found = determinants(std::istringstream(sandbox.ersim({"settle", path, "--csv"}).out));
    for (const auto& [row, expected] : determinants(std::ifstream(path.replace_extension(".expected.csv")))) {
      INFO(path << ": " << row);
      REQUIRE(found.contains(row));
      CHECK(found.at(row) ==
            Approx(expected).epsilon(0).margin(row.find("AMT") == std::string::npos ? 1e-6 : usd_margin));
    }
  }
  CHECK(cases >= least_cases);
}

TEST_CASE("In any case, charges cancel payments to the cent") {
  for_random_cases(40, [](const Worked& worked) {
    for (const Pool& pool : worked.result.pools) {
      std::int64_t balance_cents = 0;
      for (const PoolShare& qse : pool.qses) {
        balance_cents += qse.charge_cents - qse.payment_cents;
        REQUIRE(std::abs(qse.charge_cents - qse.load_ratio_share * pool.payment_cents) < 1.001);
      }
      REQUIRE(balance_cents == 0);
    }
  });
}

TEST_CASE("In any case, nobody is paid for more than their award and its renewals") {
  for_random_cases(40, [](const Worked& worked) {
    const SettlementCase& facts = worked.file.facts;
    const PeriodCalendar calendar = calendar_of(worked.file.rules, facts.term);
    for (std::size_t index = 0; index < facts.resources.size(); ++index) {
      const CaseResource& resource = facts.resources[index];
      const auto& auction = worked.file.rules.auctions[worked.file.rules.types[resource.type].auction];
      for (std::size_t period = 0; period < calendar.period_count(); ++period) {
        double price = resource.awards[period].price;
        if (resource.self_provided || auction.pricing == Pricing::clearing_price) {
          for (const CaseResource& other : facts.resources)
            price = std::max(price, other.awards[period].price);
        }
        const double mw = resource.awards[period].mw;
        const double paid_usd = worked.resource(index).payment_usd[period];
        REQUIRE(worked.resource(index).delivered_mw[period] <= mw + 1e-9);
        REQUIRE((paid_usd >= 0 &&
                 paid_usd <= price * mw * calendar.hours(period) * (1 + resource.renewals) + 1e-6));
      }
    }
  });
}

TEST_CASE("In any case, the order of QSEs and resources changes no cent") {
  for_random_cases(40, [](const Worked& worked) {
    SettlementCase reversed = worked.file.facts;
    std::ranges::reverse(reversed.qses);
    std::ranges::reverse(reversed.resources);
    for (CaseResource& resource : reversed.resources) resource.qse = reversed.qses.size() - 1 - resource.qse;
    // This settlement keeps no findings, which must change nothing either.
    const Settlement again =
        settle(reversed, worked.file.rules, calendar_of(worked.file.rules, reversed.term));
    REQUIRE(money_by_name(reversed, again) == money_by_name(worked.file.facts, worked.result));
  });
}

TEST_CASE(
    "Any case, written as a file, settles to the same cent and explains itself in finite, cited numbers") {
  for_random_cases(3, [](const Worked& worked) {
    const Worked again =
        settled_text(case_text(worked.file.facts, worked.file.rules, worked.file.resolved_rules));
    REQUIRE(money_by_name(again.file.facts, again.result) == money_by_name(worked.file.facts, worked.result));
    for (const std::string& warning : again.file.warnings) {
      REQUIRE_THAT(warning, Contains("outside the resource's awarded hours") ||
                                Contains("after its exhaustion") || Contains("does not buy the type"));
    }
    for (const auto print : {statement_text, explanation_text, determinants_csv}) {
      // A finding whose rule no built-in rule set cites would be printed with its key, as "[types.".
      REQUIRE_THAT(print({again.file, again.result}), !Contains(" nan") && !Contains("-nan") &&
                                                          !Contains(",nan") && !Contains("inf") &&
                                                          !Contains("[types."));
    }
  });
}

TEST_CASE("The statement and the trace say which penalty fired and why") {
  const Sandbox sandbox;
  const std::string file = project_file("docs/examples/case.yaml");
  // The mill is paid for 19.6 MW, 252 h at $8 and 336 h at $9, and the homes for 2 MW * 0.8^2, 588 h at $10.
  CHECK_THAT(sandbox.ersim({"settle", file}).out,
             Contains("QSE north: payments -$106,310.40") && Contains("few sites, squared"));
  CHECK_THAT(sandbox.ersim({"settle", file, "--explain"}).out,
             Contains("homes: $10.00 * 1.28 MW * 252 h = $3,225.60") && Contains("f = 0.8^2 = 0.64") &&
                 Contains("few sites? YES: at most 1,600 enrolled, against 0.9 * 2,000 projected  [NPRR505 "
                          "8.1.3.1.5.5(2)(a)]"));
  CHECK_THAT(sandbox.ersim({"settle", file, "--rules", "nprr505-clearing-price"}).out,
             Contains("$122,774.40 in all"));
  CHECK(sandbox.ersim({"settle", file, "--rules", "eils"}).exit_code == 2);
}

Worked one_day_of(const std::string& awards) {
  const std::string mill = "{name: mill, type: standard, availability: 0.95, awards: {" + awards + "}}";
  return settled_text(case_of("pay-as-bid", {mill}, "", "2013-06-03, end: 2013-06-03"));
}

TEST_CASE("Half a cent rounds up, wherever an amount is shown") {
  // 1 MW * 0.95 * $8.02 * 5 h is $38.095, which binary arithmetic puts just under.
  const Worked worked = one_day_of("BH1: {mw: 1, price: 8.02}");
  const SettledCase shown{worked.file, worked.result};
  CHECK(worked.result.cost_usd == 38.10);
  CHECK_THAT(determinants_csv(shown), Contains("COMPAMT,north,standard,,BH1,-38.10"));
  CHECK_THAT(statement_text(shown) + explanation_text(shown), !Contains("38.09"));
}

TEST_CASE("The payments of a statement's resources add up to their QSE's") {
  // BH1 pays $38.095 and BH2 $22.857, which round to $60.96 in all, though their sum is $60.952.
  const Worked worked = one_day_of("BH1: {mw: 1, price: 8.02}, BH2: {mw: 1, price: 8.02}");
  CHECK_THAT(statement_text({worked.file, worked.result}), Contains("1.0000  -$60.96"));
}

TEST_CASE("A case's prices may come from a price file") {
  const Sandbox sandbox;
  sandbox.write("prices.csv",
                "interval_start,price_usd_per_mwh\n"
                "2013-06-03T16:00,2000\n2013-06-03T17:00,2500\n2013-06-03T18:00,1999\n");
  const std::string mill = resource_of("mill", "standard", "BH3", "load: {normal_mw: 5}");
  const std::string file =
      sandbox.write("case.yaml", case_of("eils-revised", {mill}, "price_file: prices.csv"));
  const Ran ran = sandbox.ersim({"settle", file, "--csv"});
  CHECK(determinants(std::istringstream(ran.out)).at("HOURS,north,standard,mill,BH3,") == 334);
  CHECK_THAT(ran.err, Contains("no price for 2925 of the term's 2928 hours"));
}

TEST_CASE("The rules command lists, shows and compares rule sets") {
  const Sandbox sandbox;
  CHECK_THAT(sandbox.ersim({"rules"}).out, Contains("ers-2026"));
  CHECK_THAT(sandbox.ersim({"rules", "pilot"}).out, Contains("Pilot 11.B.iii") && Contains("assumed"));
  CHECK_THAT(sandbox.ersim({"rules", "diff", "pay-as-bid", "clearing-price"}).out,
             Contains("1 change") && Contains("as-bid -> clearing-price"));
  const std::string evening =
      sandbox.write("evening.yaml", "version: 1\nextends: pilot\ntime_periods: {BH4: {hours: [20, 22]}}\n");
  CHECK_THAT(sandbox.ersim({"rules", "diff", "pilot", evening}).err,
             Contains("evening.yaml:3:") && Contains("time_periods.BH4: no type serves it"));
  CHECK_THAT(sandbox.ersim({"rules", "pilt"}).err, Contains("did you mean pilot?"));
}

}  // namespace
}  // namespace ersim::test
