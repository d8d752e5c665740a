#include "sim/path/simulation.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>

#include "io/formats/cases/case_file.hpp"
#include "io/results/result_file.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/simulated_terms.hpp"

using namespace ersim;
using namespace ersim::test;

namespace {

const std::string every_rule_set =
    "variants=[pay-as-bid, clearing-price, nprr505, pilot, eils, eils-revised, ers-2026, nprr1337, "
    "claw-back]";
const std::string tight_grid = "grid.capacity_mw=66000";

double metric(const Simulation& simulation, const PathResult& result, std::size_t variant,
              const std::string& name) {
  return result.variants.at(variant).metrics.at(position_of(simulation.layout().metrics, name).value());
}

bool all_finite(const std::vector<double>& values) {
  return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

}  // namespace

TEST_CASE("A path's numbers do not depend on the paths before it, or on the variants beside it",
          "[simulation][slow]") {
  const Simulation both(quick_demo({"variants=[nprr505, pilot]", tight_grid}));
  const Simulation alone(quick_demo({"variants=[pilot]", tight_grid}), 3);
  const VariantResult first = both.run(3).variants[1];
  both.run(4);
  CHECK(both.run(3).variants[1].metrics == first.metrics);
  CHECK(alone.run(3).variants[0].metrics == first.metrics);
  CHECK(alone.run(3).variants[0].tables == first.tables);
  CHECK(alone.run(4).variants[0].metrics != first.metrics);
}

TEST_CASE("Metrics are means over the terms after the warm-up", "[simulation]") {
  const Simulation simulation(
      tiny_scenario({"terms=[{start: 2013-06-01, end: 2013-06-10}, {start: 2013-07-01, end: 2013-07-02}, "
                     "{start: 2013-08-01, end: 2013-08-04}]",
                     "warm_up_terms=1"}));
  const PathResult result = simulation.run(0);
  CHECK(metric(simulation, result, 0, "cost_usd") == Approx((10 * 5 + 10 * 9) * 24 * 3));
  CHECK(metric(simulation, result, 0, "delivered_mw") == Approx(20));
  CHECK(metric(simulation, result, 0, "cost_usd_per_delivered_mw_h") == Approx(7));
  CHECK(metric(simulation, result, 0, "price_NBH_usd_per_mw_h") == Approx(7));
  CHECK(metric(simulation, result, 0, "reversal_usd_per_mwh") == 0);
}

TEST_CASE("Bidders raise their offers to cover the penalties that they rehearse", "[simulation]") {
  // The resource is down half the time, and so paid half: it asks 5 / 0.5. Over 200 terms of 122 days, with
  // spells of about a day, that share has a standard error under 1% of itself, so 5% is five of them.
  const TermRecord record =
      simulate(tiny_scenario({"market.rehearsals=200",
                              "market.resource_kinds.cheap.reliability.outages="
                              "{per_year: 365, mean_hours: 24, remaining_share: 0, notified_share: 0}"}))
          .at(0);
  CHECK(record.offers.front().price == Approx(10).epsilon(0.05));
  CHECK(record.offers.back().price == 9);
}

TEST_CASE("Under every rule set the books balance, and a simulated term settles again to the cent",
          "[simulation]") {
  const LoadedScenario scenario = quick_demo(
      {every_rule_set, tight_grid, "weather.warmer_by_f=2", "terms=[{start: 2013-08-01, end: 2013-08-24}]"});
  const std::vector<Variant>& variants = scenario.variants;
  const std::vector<TermRecord> records = simulate(scenario, 2);
  const Sandbox box;
  bool saw_renewal = false;
  for (std::size_t index = 0; index < records.size(); ++index) {
    const TermRecord& record = records[index];
    const Variant& variant = variants[index % variants.size()];
    INFO(variant.name);
    double charges_usd = 0;
    for (const QseSettlement& qse : record.settlement.qses) charges_usd += qse.charge_usd;
    CHECK(charges_usd == Approx(record.settlement.cost_usd).epsilon(0).margin(0.001));
    double limit_usd = 0;
    for (const double usd : record.demand.limit_usd) limit_usd += usd;
    CHECK(record.auction.spending_usd <= limit_usd + 0.01);
    CHECK(std::ranges::all_of(record.accounts,
                              [](const Account& a) { return a.delivered_mwh <= a.awarded_mwh + 1e-6; }));
    saw_renewal |=
        std::ranges::any_of(record.facts.resources, [](const CaseResource& r) { return r.renewals > 0; });

    const CaseFile again =
        read_case(read_document(box.write("case.yaml", case_text(record.facts, variant.market.rules,
                                                                 scenario.resolved_rules.at(variant.name)))));
    const Settlement settled = settle(again.facts, again.rules, calendar_of(again.rules, again.facts.term));
    for (std::size_t qse = 0; qse < settled.qses.size(); ++qse) {
      CHECK(settled.qses[qse].payment_usd == record.settlement.qses[qse].payment_usd);
      CHECK(settled.qses[qse].charge_usd == record.settlement.qses[qse].charge_usd);
    }
  }
  CHECK(saw_renewal);
}

TEST_CASE("Extreme scenarios that pass the check run, and give finite numbers", "[simulation][slow]") {
  const std::string setting =
      GENERATE(as<std::string>{}, "market.participation=0", "procurement.fixed_mw=0",
               "rules.funds.yearly_usd=0", "grid.capacity_mw=20000", "weather.warmer_by_f=-30",
               "terms=[{start: 2013-03-10, end: 2013-03-10}]", "terms=[{start: 2013-10-01, end: 2014-09-30}]",
               "market.sizing={kw_per_site_factor: 10, sites_factor: 0.05}",
               "market.aggregation_kinds.switches.signal.reach=0",
               "market.aggregation_kinds.switches.churn.share_per_month=1",
               "operations={voice: {failure_chance: 1}, xml: {failure_chance: 1}, call_back_minutes: 1440}");
  INFO(setting);
  const Simulation simulation(
      quick_demo({"variants=[nprr505, pilot, eils, ers-2026]", "market.rehearsals=1", setting}));
  for (const VariantResult& variant : simulation.run(0).variants) {
    CHECK(all_finite(variant.metrics));
    for (std::size_t table = 0; table < variant.tables.size(); ++table) {
      CHECK(all_finite(variant.tables[table]));
      CHECK(variant.tables[table].size() % simulation.layout().tables[table].columns.size() == 0);
    }
  }
}

TEST_CASE("Every built-in scenario runs", "[simulation][slow]") {
  for (const std::string& name : builtin_names("")) {
    INFO(name);
    const Simulation simulation(
        load_scenario({.file = name, .settings = {"market={rehearsals: 1, belief_samples: 20}"}}));
    CHECK(metric(simulation, simulation.run(0), 0, "cost_usd") > 0);
  }
}
