#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <string>
#include <vector>

#include "analysis/report/statement/statement.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "models/settlement/pay_totals.hpp"
#include "tests/support/worked_case.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

// In summer 2013 BH3 has 336 hours, so an award of 4 MW at $10 is worth $13,440. After an event, a QSE is
// paid 0.25 + 0.75 * ERSEPF of that.
namespace {

std::string paying(const std::string& payment, const std::string& base = "pay-as-bid",
                   const std::string& type = "standard") {
  return fmt::format("{{extends: {}, types: {{{}: {{payment: {{{}}}}}}}}}", base, type, payment);
}

/// The resource has one deployment, from 16:00 on 7 August.
std::string shedding(const std::string& name, const std::vector<double>& cuts_mwh,
                     const std::string& kind = "event", const std::string& keys = "availability: 1") {
  return resource_of(name, "standard", "BH3", keys, {deployment_of(kind, "2013-08-07T16:00", cuts_mwh)});
}

/// Gives a price to each interval from 16:00 on 7 August.
std::string priced_at(const std::vector<double>& prices) {
  std::string text = "prices:\n";
  for (std::size_t i = 0; i < prices.size(); ++i) {
    text += fmt::format("- {{from: '2013-08-07T16:{:02}', to: '2013-08-07T16:{:02}', usd_per_mwh: {}}}\n",
                        15 * i, 15 * i + 15, prices[i]);
  }
  return text;
}

double energy_paid(const Worked& worked, std::size_t index = 0) {
  return sum_over_periods(worked.resource(index).adjustments.energy_usd);
}

double clawed_back(const Worked& worked, std::size_t index = 0) {
  return sum_over_periods(worked.resource(index).adjustments.claw_back_usd);
}

Worked with_claw_back(const std::string& keys, const std::vector<std::string>& resources) {
  return settled(paying("claw_back: {" + keys + "}"), resources);
}

std::string of_kind(const std::string& name, const std::string& kind, double price) {
  return fmt::format(
      "{{name: {}, type: standard, kind: {}, availability: 1, awards: {{BH3: {{mw: 1, price: {}}}}}}}", name,
      kind, price);
}

/// Settles awards of 1 MW at the prices $2 and $3 for mines, and $7 and $9 for mills.
Worked mines_and_mills(const std::string& rules, const std::string& kind_priced_apart) {
  CaseFile file = settled(rules, {of_kind("a", "mine", 2), of_kind("b", "mine", 3), of_kind("c", "mill", 7),
                                  of_kind("d", "mill", 9)})
                      .file;
  file.rules.auctions[0].kinds.push_back({.name = kind_priced_apart, .own_price = true});
  return settled_file(file);
}

std::vector<double> prices_paid(const Worked& worked) {
  std::vector<double> prices;
  for (const ResourceSettlement& one : worked.result.resources)
    prices.push_back(sum_over_periods(one.payment_usd) / 336);
  return prices;
}

}  // namespace

TEST_CASE("A negative load ratio share becomes 0, and the others are rescaled") {
  CaseFile file = settled("pay-as-bid", {shedding("a", {1})}).file;
  file.facts.qses.push_back({.name = "exporter"});
  const std::vector shares{0.33, 0.77, -0.1};
  const bool by_load = GENERATE(false, true);
  for (std::size_t qse = 0; qse < shares.size(); ++qse) {
    file.facts.qses[qse].load_ratio_share.fill(shares[qse]);
    if (by_load) file.facts.qses[qse].load = {{file.facts.term.span().start, 1000 * shares[qse]}};
  }
  // 0.33 / 1.1 and 0.77 / 1.1 of $13,440.
  const Settlement result = settled_file(file).result;
  CHECK(result.qses[0].charge_usd == 4032);
  CHECK(result.qses[1].charge_usd == 9408);
  CHECK(result.qses[2].charge_usd == 0);
}

TEST_CASE("Self-provision is limited type by type, at the price that the types share") {
  const Worked worked = settled_text(R"(
rules: ers-2026
term: {start: 2026-12-01, end: 2027-03-31}
qses:
- name: north
  load_ratio_share: 0.2
  resources:
  - {name: fast, type: standard, self_provided: true, availability: 1, awards: {TP1: {mw: 5}}}
  - {name: slow, type: standard-30, self_provided: true, availability: 1, awards: {TP1: {mw: 5}}}
- name: coast
  load_ratio_share: 0.8
  resources:
  - {name: mine, type: standard-30, availability: 1, awards: {TP1: {mw: 8, price: 7}}}
)");
  // SPCUL = 0.2 * (0 + SPCUL) = 0 for the first type, and 0.2 * (8 + SPCUL) = 2 MW for the other.
  CHECK(worked.result.pools.at(0).clearing_price == 7);
  CHECK(sum_over_periods(worked.resource(0).payment_usd) == 0);
  CHECK(sum_over_periods(worked.resource(1).payment_usd) == Approx(2 * 7 * 332));
  CHECK_THAT(explanation_text({worked.file, worked.result}), Contains("this type has no competitive MW"));
}

TEST_CASE("Energy shed in an event is paid, up to what each interval owes") {
  const std::vector plant{shedding("a", {0.5, 1, 1.5, -0.5})};
  const Worked capped = settled(paying("energy: {usd_per_mwh: 100}"), plant);
  CHECK(energy_paid(capped) == Approx(100 * (0.5 + 1 + 1 + 0)));
  // ERSEPF is 2.5 / 4, which pays 0.71875 * $13,440 = $9,660.
  CHECK(capped.result.qses[0].payment_usd == 9660 + 250);
  CHECK(capped.result.qses[1].charge_usd == 9660 + 250);
  CHECK(energy_paid(settled(paying("energy: {usd_per_mwh: 100, most_share_of_owed: 1.2}"), plant)) ==
        Approx(270));
  CHECK(energy_paid(settled(paying("energy: {usd_per_mwh: 100, most_share_of_owed: null}"), plant)) ==
        Approx(300));
}

TEST_CASE("A test earns and owes for energy only where the rules say so") {
  const std::vector plant{shedding("a", {1, 0.75}, "test")};
  CHECK(energy_paid(settled(paying("energy: {usd_per_mwh: 100}"), plant)) == 0);
  CHECK(energy_paid(settled(paying("energy: {usd_per_mwh: 100, in_tests: true}"), plant)) == Approx(175));
  CHECK(clawed_back(with_claw_back("usd_per_mwh: 100", plant)) == 0);
  CHECK(clawed_back(with_claw_back("usd_per_mwh: 100, in_tests: true", plant)) == Approx(25));
}

TEST_CASE("A MWh is worth the greater of the fixed sum and a share of the energy price") {
  const auto paid = [](const std::string& rate) {
    return energy_paid(
        settled(paying("energy: {" + rate + "}"), {shedding("a", {1, 1, 1})}, priced_at({3000, 900, -50})));
  };
  CHECK(paid("price_share: 1") == Approx(3000 + 900 + 0));
  CHECK(paid("price_share: 1, usd_per_mwh: 1000") == Approx(3000 + 1000 + 1000));
  CHECK(paid("price_share: 0.5, usd_per_mwh: 400") == Approx(1500 + 450 + 400));
  CHECK(clawed_back(settled(paying("claw_back: {price_share: 2}"), {shedding("a", {0.5, 1})},
                            priced_at({3000}))) == Approx(0.5 * 2 * 3000));
}

TEST_CASE("An energy price that is needed may be neither missing nor in dispute") {
  const std::string rules = paying("energy: {price_share: 1}");
  CHECK_THROWS_WITH(settled(rules, {shedding("a", {1, 1})}, priced_at({3000})),
                    Contains("energy price of the interval from 2013-08-07T16:15"));
  const std::string again = "- {from: '2013-08-07T16:00', to: '2013-08-07T17:00', usd_per_mwh: 3000}";
  CHECK_THROWS_WITH(settled(rules, {shedding("a", {1})}, priced_at({2000}) + again),
                    Contains("two that differ"));
  CHECK(energy_paid(settled(rules, {shedding("a", {1})}, priced_at({3000}) + again)) == Approx(3000));
}

TEST_CASE("Energy is paid and charged as measured, before a penalty lowers the baseline") {
  const std::string plant = resource_of("a", "standard", "TP4", "availability: 1",
                                        {deployment_of("event", "2013-08-07T16:00", {0.5, 0.5})});
  const Worked worked =
      settled(paying("energy: {usd_per_mwh: 100}, claw_back: {usd_per_mwh: 10}", "ers-2026"), {plant});
  REQUIRE(worked.resource().deployments.at(0).baseline_scale < 1);
  CHECK(energy_paid(worked) == Approx(100));
  CHECK(clawed_back(worked) == Approx(10));
}

TEST_CASE("A claw-back spares a resource at its threshold, and charges one below it") {
  const std::string keys = "below: 0.9, usd_per_mwh: 1000, withheld_multiple: 2, award_multiple: 0.1";
  CHECK(clawed_back(with_claw_back(keys, {shedding("a", {0.9, 0.9})})) == 0);
  // It is 0.22 MWh short, and 0.75 * 0.11 * $13,440 = $1,108.80 is withheld.
  const Worked charged = with_claw_back(keys, {shedding("a", {0.89, 0.89})});
  CHECK(clawed_back(charged) == Approx(220 + 2 * 1108.8 + 1344));
  CHECK(charged.result.cost_usd == Approx(13440 - 1108.8 - 3781.6));
  CHECK(answers(charged.resource().adjustments.claw_back_findings) ==
        Answers{"open to a claw-back? yes: 0.89 to 0.9 by payment.claw_back.below"});
}

TEST_CASE("A claw-back's threshold judges the resource, its portfolio or its share of pay") {
  const auto charges = [](const std::string& factor, const std::vector<std::string>& resources) {
    const Worked worked = with_claw_back("below: 0.95, award_multiple: 0.1, factor: " + factor, resources);
    return std::pair(std::lround(clawed_back(worked, 0)), std::lround(clawed_back(worked, 1)));
  };
  const std::vector offsetting{shedding("a", {0.5}), shedding("b", {1.5})};
  CHECK(charges("own-events", offsetting) == std::pair(1344L, 0L));
  CHECK(charges("portfolio-events", offsetting) == std::pair(0L, 0L));
  // ERSEPF is 0.94, and the share of pay 0.955.
  const std::vector failing{shedding("a", {0.88}), shedding("b", {1})};
  CHECK(charges("portfolio-events", failing) == std::pair(1344L, 1344L));
  CHECK(charges("paid-share", failing) == std::pair(0L, 0L));
  const std::vector absent{resource_of("a", "standard", "BH3", "availability: 0.88"),
                           resource_of("b", "standard", "BH3", "availability: 1")};
  CHECK(charges("own-events", absent) == std::pair(0L, 0L));
  CHECK(charges("paid-share", absent) == std::pair(1344L, 1344L));
}

TEST_CASE("A penalty may exceed the pay, as far as the stop-loss") {
  // A resource that sheds none of 2 MWh is paid $3,360.
  const auto net_usd = [](const std::string& keys) {
    return with_claw_back(keys, {shedding("a", {0, 0})}).result.qses[0].payment_usd;
  };
  CHECK(net_usd("usd_per_mwh: 9000") == 3360 - 18000);
  CHECK(net_usd("usd_per_mwh: 9000, stop_loss_multiple: 0") == 0);
  CHECK(net_usd("usd_per_mwh: 1600, stop_loss_multiple: 0") == 160);
  CHECK(net_usd("usd_per_mwh: 9000, stop_loss_multiple: 1") == -13440);
  CHECK(net_usd("usd_per_mwh: 8000, stop_loss_multiple: 1") == 3360 - 16000);
}

TEST_CASE("A share of the whole award cannot be charged without a threshold") {
  CHECK_THROWS_WITH(with_claw_back("award_multiple: 1", {}),
                    Contains("award_multiple") && Contains("below: 0.95"));
}

TEST_CASE("A pool whose claw-backs exceed its payments credits load, to the cent") {
  CaseFile file = with_claw_back("usd_per_mwh: 3460", {shedding("a", {0})}).file;
  file.facts.qses.push_back({.name = "south"});
  for (CaseQse& qse : file.facts.qses) qse.load_ratio_share.fill(1.0 / 3);
  // $3,360 is paid and $3,460 charged. The first name gets the odd cent.
  const Settlement result = settled_file(file).result;
  CHECK(result.cost_usd == -100);
  CHECK(result.qses[0].charge_usd == -33.34);
  CHECK(result.qses[1].charge_usd == -33.33);
  CHECK(result.qses[2].charge_usd == -33.33);
}

TEST_CASE("A self-provider's claw-back goes by the MW within its limit") {
  CaseFile file = with_claw_back("withheld_multiple: 1, award_multiple: 0.1, below: 0.95",
                                 {shedding("own", {0.8}, "event", "availability: 1, self_provided: true"),
                                  shedding("bought", {1})})
                      .file;
  file.facts.resources[1].qse = 1;
  const auto charged_at = [&](double share) {
    file.facts.qses[0].load_ratio_share.fill(share);
    file.facts.qses[1].load_ratio_share.fill(1 - share);
    return clawed_back(settled_file(file));
  };
  // It delivers 0.85 * 4 = 3.4 MW. SPCUL = 0.2 * (4 + SPCUL) = 1 MW, which is worth $3,360 and is all paid.
  CHECK(charged_at(0.2) == Approx(336));
  // SPCUL = 0.6 * (4 + 3.4) = 4.44 MW covers the whole award.
  CHECK(charged_at(0.6) == Approx(0.15 * 13440 + 1344));
}

TEST_CASE("Energy is settled in its own contract period, and a renewal adds to an award's value") {
  const std::string plant = resource_of("a", "standard", "NBH", "availability: 1, renewals: 1",
                                        {deployment_of("event", "2013-08-31T10:00", std::vector(32, 1.0)),
                                         deployment_of("event", "2013-09-07T10:00", {0.5})});
  const Worked worked =
      settled(paying("energy: {usd_per_mwh: 100}, claw_back: {below: 1, award_multiple: 0.5}"), {plant});
  REQUIRE(worked.result.pools.size() == 2);
  const PayCents first = worked.result.pools[0].qses[0].pay;
  const PayCents second = worked.result.pools[1].qses[0].pay;
  CHECK(first.energy == 3200'00);
  CHECK(second.energy == 50'00);
  // NBH has 2,928 - 84 * 12 = 1,920 hours, of which September has 720 - 20 * 12 = 480. An hour is worth $40.
  CHECK(first.claw_back == 1920 * 20'00);
  CHECK(second.claw_back == 480 * 20'00);
}

TEST_CASE("A co-located pair that is scored on one meter shares its energy and its shortfall") {
  const std::string load = resource_of("mill", "standard", "TP4", "availability: 1",
                                       {deployment_of("event", "2013-08-07T16:00", {1.5})});
  const std::string generator = resource_of(
      "diesel", "standard", "TP4", "availability: 1, metering: generator, co_located: {load: mill}",
      {"{kind: event, dispatched: '2013-08-07T15:50', recalled: '2013-08-07T16:15', actual_mwh: [0]}"});
  // The site sheds 1.5 of the 2 MWh that the two owe, and exports nothing.
  const Worked worked = settled(
      paying("energy: {usd_per_mwh: 100}, claw_back: {usd_per_mwh: 1000}", "ers-2026"), {load, generator});
  for (const std::size_t index : {0U, 1U}) {
    CHECK(energy_paid(worked, index) == Approx(75));
    CHECK(clawed_back(worked, index) == Approx(250));
  }
}

TEST_CASE("A resource has no part in a contract period in which it awaits its renewal") {
  const std::string plant =
      resource_of("a", "standard", "TP8", "availability: 1, renewals: 1, renewed_from: [2013-09-10]",
                  {deployment_of("event", "2013-08-31T00:00", std::vector(20, 1.0)),
                   deployment_of("event", "2013-09-01T00:00", std::vector(20, 1.0)),
                   deployment_of("event", "2013-09-03T00:00", std::vector(8, 1.0))});
  const Worked worked = settled("ers-2026", {plant, resource_of("b", "standard", "TP8", "availability: 1")});
  std::vector<double> awarded_mw;
  for (const Pool& pool : worked.result.pools) awarded_mw.push_back(pool.qses[0].awarded_mw);
  CHECK(awarded_mw == std::vector<double>{8, 4, 8});
}

TEST_CASE("An EILS load's claw-back goes by its own pay") {
  const Worked worked = settled(paying("claw_back: {withheld_multiple: 1}", "eils"),
                                {shedding("a", {0.5}), shedding("b", {1.5})});
  CHECK(clawed_back(worked, 0) == Approx(13440 / 2));
  CHECK(clawed_back(worked, 1) == Approx(0).margin(1e-6));
}

TEST_CASE("A weather-sensitive load is paid for energy, and charged for falling short") {
  const std::string homes = resource_of("homes", "weather-sensitive", "BH3",
                                        "sites: {projected_max: 4000, monthly: [4000, 4000, 4000, 4000]}",
                                        {deployment_of("event", "2013-08-07T16:00", {1.5, 0.75}, 30)});
  const Worked worked = settled(
      paying("energy: {usd_per_mwh: 100}, claw_back: {usd_per_mwh: 1000}", "pilot", "weather-sensitive"),
      {homes});
  CHECK(energy_paid(worked) == Approx(175));
  CHECK(clawed_back(worked) == Approx(250));
}

TEST_CASE("The statement, the trace and the determinants show energy payments and claw-backs") {
  const Worked worked =
      settled(paying("energy: {usd_per_mwh: 100}, claw_back: {usd_per_mwh: 90000, stop_loss_multiple: 0.5}"),
              {shedding("a", {0.5})});
  // It is paid $8,400 and $50. The charge of $45,000 stops at $8,400 + $6,720.
  const SettledCase both{worked.file, worked.result};
  CHECK_THAT(statement_text(both), Contains("payments $6,670.00") && Contains("Claw-back") &&
                                       Contains("$15,120.00") && Contains("-$50.00") &&
                                       Contains("stop-loss"));
  CHECK_THAT(explanation_text(both),
             Contains("ERSPAMT = COMPAMT + SPAMT + ENERGYAMT + CLAWBACKAMT = $6,670.00") &&
                 Contains("0.5 MWh shed * $100 = $50  [types.standard.payment.energy.usd_per_mwh]") &&
                 Contains("only $15,120 is charged"));
  CHECK_THAT(determinants_csv(both), Contains("\nENERGYAMT,north,standard,,BH3,-50.00,1\n") &&
                                         Contains("\nCLAWBACKAMT,north,standard,,BH3,15120.00,1\n") &&
                                         Contains("\nSHORTMWH,north,standard,a,,0.500000000,\n") &&
                                         Contains("\nLAERSAMT,retail,standard,,BH3,-6670.00,1\n"));
  const Worked plain = settled("pay-as-bid", {shedding("a", {0.5})});
  CHECK_THAT(determinants_csv({plain.file, plain.result}), !Contains("ENERGY") && !Contains("CLAW"));
}

TEST_CASE("In any case with both levers, the parts add up and no loss passes the stop-loss") {
  const std::string base = GENERATE("eils", "pilot", "ers-2026");
  CaseFile file{.rules = load_rules(base)};
  for (ServiceType& type : file.rules.types) {
    type.payment = {{.rate = {.usd_per_mwh = 300}},
                    {.shortfall = {.usd_per_mwh = 9000}, .withheld_multiple = 2, .stop_loss_multiple = 0}};
  }
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    file.facts = random_case(file.rules, seed);
    const Settlement result = settled_file(file).result;
    std::int64_t balance_cents = 0;
    for (const Portfolio& portfolio : result.portfolios) {
      for (const PayCents pay : resource_pay(result, portfolio)) balance_cents += pay.net();
    }
    for (const QseSettlement& qse : result.qses) balance_cents -= std::llround(100 * qse.charge_usd);
    REQUIRE(balance_cents == 0);
    for (const ResourceSettlement& one : result.resources) {
      REQUIRE(sum_over_periods(one.adjustments.claw_back_usd) <= sum_over_periods(one.payment_usd) + 0.01);
    }
  }
}

TEST_CASE("The built-in claw-back and energy payment cover all four types") {
  const RuleSet claw_back = load_rules("claw-back");
  for (const ServiceType& type : claw_back.types) CHECK(type.payment.claw_back.applies());
  const RuleSet energy = load_rules("energy-payment");
  for (const ServiceType& type : energy.types) CHECK(type.payment.energy.rate.applies());
}

TEST_CASE("A kind with its own price is paid its highest award, and sets no other's price") {
  CHECK(prices_paid(mines_and_mills("clearing-price", "homes")) == std::vector<double>{9, 9, 9, 9});
  CHECK(prices_paid(mines_and_mills("clearing-price", "mine")) == std::vector<double>{3, 3, 9, 9});
  CHECK(prices_paid(mines_and_mills("clearing-price", "mill")) == std::vector<double>{3, 3, 9, 9});
  CHECK(prices_paid(mines_and_mills("pay-as-bid", "mine")) == std::vector<double>{3, 3, 7, 9});

  const Worked worked = mines_and_mills("clearing-price", "mill");
  CHECK_THAT(determinants_csv({worked.file, worked.result}),
             Contains("\nERSPRICE,,standard,,BH3,3.0") && Contains("\nKINDPRICE,north,standard,c,BH3,9.0"));
  CHECK_THAT(explanation_text({worked.file, worked.result}),
             Contains("KINDPRICE $9.00, the highest competitive award of the kind mill") &&
                 Contains("no award of the kind mill sets its price"));
}

TEST_CASE("A self-provided resource is paid the price of its kind") {
  CaseFile file = mines_and_mills("clearing-price", "mine").file;
  file.facts.qses[0].load_ratio_share.fill(0.9);
  file.facts.qses[1].load_ratio_share.fill(0.1);
  file.facts.resources[1].self_provided = file.facts.resources[3].self_provided = true;
  CHECK_THAT(prices_paid(settled_file(file)), Catch::Approx(std::vector<double>{2, 2, 7, 7}));
}
