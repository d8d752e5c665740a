#include <algorithm>
#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <string>
#include <vector>

#include "models/market/accounts.hpp"
#include "models/settlement/pay_totals.hpp"
#include "sim/path/simulation.hpp"
#include "tests/support/simulated_terms.hpp"

using namespace ersim;
using namespace ersim::test;

// Every term here, rehearsals included, has one event. It is dispatched at 16:00 and recalled at 18:00, so
// after a ramp of one interval the 10 MW of QSE `a` owe for 105 minutes. Their cost is $5/MW/h.
namespace {

constexpr double owed_mwh = 10 * 105 / 60.0;
constexpr double award_mwh = 10 * 2928;
const std::string delivers_half = "market.resource_kinds.cheap.performance.mean_delivery=0.5";

LoadedScenario market_paying(const std::string& payment, std::vector<std::string> settings = {}) {
  settings.insert(settings.begin(),
                  {fmt::format("variants=[{{name: lever, rules: {{extends: pay-as-bid, types: {{standard: "
                               "{{dispatch: {{ramp_minutes: 15}}, payment: {{{}}}}}}}}}}}]",
                               payment),
                   "grid.alerts=[{start: 2013-08-07 16:00, hours: 2, level: eea2}]", "market.rehearsals=1"});
  return tiny_scenario(settings);
}

TermRecord term_paying(const std::string& payment, const std::vector<std::string>& settings = {}) {
  return simulate(market_paying(payment, settings)).at(0);
}

/// Offers are rounded to the cent.
Approx offer_near(double price) { return Approx(price).margin(0.011); }

}  // namespace

TEST_CASE("An energy payment lowers offers by what it is expected to pay", "[simulation]") {
  CHECK(term_paying("").offers.at(0).price == 5);
  const TermRecord record = term_paying("energy: {usd_per_mwh: 3000}");
  const double price = record.offers.at(0).price;
  CHECK(price == offer_near(5 - 3000 * owed_mwh / award_mwh));
  CHECK(record.accounts[0].payment_usd == Approx(price * award_mwh + 3000 * owed_mwh));
}

TEST_CASE("An energy payment above a resource's cost takes its offer to 0, and no lower", "[simulation]") {
  const TermRecord record = term_paying("energy: {usd_per_mwh: 100000}");
  CHECK(record.offers.at(0).price == 0);
  CHECK(record.auction.outcomes.at(0).awarded_mw == 10);
}

TEST_CASE("The simulation pays for energy at the grid's price, in events and in tests", "[simulation]") {
  const TermRecord record = term_paying("energy: {price_share: 1}");
  double usd = 0;
  for (const EmergencyInterval& interval : record.emergency_log) {
    const TimeSpan owed = overlap({interval.start, interval.start + interval_length},
                                  {at("2013-08-07 16:15"), at("2013-08-07 18:00")});
    if (!owed.empty()) usd += 10 * in_hours(owed.length()) * interval.price_usd_per_mwh;
  }
  REQUIRE(usd > 0);
  CHECK(sum_over_periods(record.settlement.resources[0].adjustments.energy_usd) == Approx(usd));

  const TermRecord tested =
      term_paying("energy: {price_share: 1, in_tests: true}",
                  {"grid.alerts=[]", "variants[0].rules.types.standard.tests.exempt_days=0"});
  CHECK(sum_over_periods(tested.settlement.resources[0].adjustments.energy_usd) > 0);
}

TEST_CASE("A claw-back raises the offers of those who expect to fall short, and no others", "[simulation]") {
  // Half the energy earns 0.25 + 0.75 * 0.5 = 0.625 of the price.
  const auto offered = [](const std::string& keys) {
    const TermRecord record = term_paying("claw_back: {" + keys + "}", {delivers_half});
    CHECK(record.offers.back().price == 9);
    return record.offers.at(0).price;
  };
  CHECK(offered("") == offer_near(5 / 0.625));
  CHECK(offered("usd_per_mwh: 5000") == offer_near((5 + 5000 * owed_mwh / 2 / award_mwh) / 0.625));
  CHECK(offered("withheld_multiple: 1") == offer_near(5 / (0.625 - 0.375)));
  CHECK(offered("award_multiple: 0.125, below: 0.6") == offer_near(5 / 0.5));
  CHECK(offered("award_multiple: 0.125, below: 0.4") == offer_near(5 / 0.625));
  // A rehearsal's awards have no price, which must not make the stop-loss hide the charge.
  CHECK(offered("usd_per_mwh: 5000, stop_loss_multiple: 0") == offered("usd_per_mwh: 5000"));
}

TEST_CASE("A resource that expects to lose all its pay makes no offer", "[simulation]") {
  const TermRecord record = term_paying("claw_back: {award_multiple: 1, below: 0.95}", {delivers_half});
  CHECK(std::ranges::count(record.offers, 0U, &Offer::resource) == 0);
}

TEST_CASE("Costs, profits and metrics include energy payments and claw-backs", "[simulation]") {
  const LoadedScenario scenario =
      market_paying("energy: {usd_per_mwh: 600}, claw_back: {award_multiple: 1, below: 0.95}",
                    {delivers_half, "market.rehearsals=0"});
  const std::vector<Column> columns = metrics_of(scenario);
  const std::vector<double> values = Simulation(scenario, 1).run(0).variants.at(0).metrics;
  const auto metric = [&](const std::string& name) {
    return values.at(
        static_cast<std::size_t>(std::ranges::find(columns, name, &Column::name) - columns.begin()));
  };
  // Unrehearsed, both offer at cost. QSE `a` is paid 0.625 of its award's value, and charged all of it.
  const double a_usd = (0.625 - 1) * 5 * award_mwh + 600 * owed_mwh / 2;
  CHECK(metric("energy_payment_usd") == Approx(600 * 1.5 * owed_mwh));
  CHECK(metric("claw_back_usd") == Approx(5 * award_mwh));
  CHECK(metric("qses_paying_back") == 1);
  CHECK(metric("cost_usd") == Approx(a_usd + 9 * award_mwh + 600 * owed_mwh));
  CHECK(metric("qse_a_profit_usd") == Approx(a_usd - 5 * award_mwh));

  // Learners and the offer search read these earnings.
  double earned_usd = 0;
  for (const Earning& earning :
       earnings_of(scenario.variants[0].market.population.qses[0], simulate(scenario).at(0)))
    earned_usd += earning.profit_usd;
  CHECK(earned_usd == Approx(metric("qse_a_profit_usd")));
}
