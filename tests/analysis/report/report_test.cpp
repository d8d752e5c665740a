#include "analysis/report/pages/report.hpp"

#include <catch2/catch.hpp>

#include "analysis/report/finish.hpp"
#include "analysis/report/pages/figure.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

/// Returns what a reader without scripts sees in one section of a page.
std::string section_text(const std::string& page, const std::string& id) {
  const std::size_t start = page.find("<section id=\"" + id + "\"");
  if (start == std::string::npos) return "no such section";
  std::string text;
  for (std::size_t at = start; page.compare(at, 10, "</section>") != 0; ++at) {
    if (page.compare(at, 7, "<script") == 0) at = page.find("</script>", at);
    if (page[at] == '<') {
      at = page.find('>', at);
    } else {
      text += page[at];
    }
  }
  return text;
}

std::string toy_page(std::uint64_t paths, const PathFunction& simulate = toy_path) {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(paths)}, simulate);
  finish_run(box.path());
  return box.read("report.html");
}

/// Changes the toy so that "dear" costs this much more than "base" on even and on odd paths. A `base_usd`
/// replaces the cost of "base" in every path.
PathFunction dearer_by(double even, double odd, std::optional<double> base_usd = {}) {
  return [=](std::uint64_t path) {
    PathResult result = toy_path(path);
    double& base = result.variants[0].metrics[0];
    base = base_usd.value_or(base);
    result.variants[1].metrics[0] = base + (path % 2 == 0 ? even : odd);
    return result;
  };
}

}  // namespace

TEST_CASE("a finding gives a clear difference with its paired interval") {
  // Base has mean 120 and standard error 4.71, the difference 5 and 0.333, and Student's t is 2.262.
  CHECK_THAT(section_text(toy_page(10), "findings"),
             Contains("base has the lower total cost.") && Contains("averages $120 (±\u00a011).") &&
                 Contains("Under dear it is higher by $5.0 (±\u00a00.8), or 4.2%."));
  CHECK_THAT(section_text(toy_page(10, dearer_by(-4, -6)), "findings"),
             Contains("dear has the lower total cost.") && Contains("Under dear it is lower by $5.0"));
}

TEST_CASE("a finding says no clear difference where the interval spans zero, or is only rounding") {
  for (const PathFunction& simulate : {dearer_by(6, -4), dearer_by(0, 0), dearer_by(1e-11, 1e-11)}) {
    CHECK_THAT(
        section_text(toy_page(10, simulate), "findings"),
        Contains("There is no clear difference in total cost.") && !Contains("lower") && !Contains("higher"));
  }
}

TEST_CASE("a clear but tiny difference is never rounded to zero, and names no winner") {
  CHECK_THAT(section_text(toy_page(10, dearer_by(0.0002, 0.0002)), "findings"),
             Contains("higher by $0.0002, or under 0.1%.") &&
                 Contains("The variants differ by under 0.1% in total cost."));
}

TEST_CASE("a finding gives a difference in dollars in the unit that suits it") {
  const std::string page = toy_page(10, dearer_by(50'000, 50'000, 2'000'000));
  CHECK_THAT(section_text(page, "findings"), Contains("averages $2 million") && Contains("by $50 thousand"));
}

TEST_CASE("a table gives no difference for a variant that has none of a metric") {
  const std::string page = toy_page(10, [](std::uint64_t path) {
    PathResult result = toy_path(path);
    result.variants[1].metrics[0] = 0;
    return result;
  });
  CHECK_THAT(section_text(page, "differences"), Contains("120 ± 11none†") && !Contains("-120"));
}

TEST_CASE("a finding and a table give a difference to the same digits") {
  // Beside means of 13.44, five digits end at the third decimal. The margin is 2.262 * 0.002 / 3 = 0.0015.
  const std::string page = toy_page(10, dearer_by(0.2672, 0.2712, 13.44));
  CHECK_THAT(section_text(page, "findings"), Contains("by $0.269 ("));
  CHECK_THAT(section_text(page, "differences"), Contains("+0.269 ±"));
}

TEST_CASE("a finding takes the heading that the scenario gives, and sets renewals apart", "[slow]") {
  const Sandbox box;
  box.write("scenario.yaml", R"(version: 1
variants: [pay-as-bid]
headlines: {cost_usd: What load pays}
market: {rehearsals: 0, belief_samples: 20}
grid: {capacity_mw: 70000}
)");
  REQUIRE(box.shell("ersim run scenario.yaml --paths 30 --out run && ersim export run").exit_code == 0);
  const std::string renewing = box.shell(R"(awk -F, 'NR == 1 {for (i = 1; i <= NF; ++i) at[$i] = i; next}
    $at["renewed_resources"] > 0 {++paths} END {printf "%d", paths}' run/csv/paths.csv)")
                                   .out;
  CHECK_THAT(
      section_text(box.read("run/report.html"), "findings"),
      Contains("What load pays averages") && Contains("in the " + renewing + " paths where exhausted"));
}

TEST_CASE("a search's page judges the offers on the fresh paths, not on those of the search") {
  const auto earning = [](const PathValues& profits) {
    const PathValues never(profits.size());
    return OfferOutcomes{profits, never, never, never, never, {}};
  };
  const TriedOffer flattered{{}, 900, 800};
  const VariantOffers offers{
      "rules", {}, earning({100, 200}), SearchedOffer{{flattered, {flattered}}, {}, earning({90, 190})}};
  const std::string page = report::search_page(toy_info(2), {"north", {-95}, 20}, {offers});
  CHECK_THAT(section_text(page, "findings"),
             Contains("Under rules, the present offer earns more") && Contains("it is lower by $10.") &&
                 Contains("the searched offer misses it, and the present one meets it."));
  CHECK_THAT(
      section_text(page, "reproduce"),
      Contains("ersim optimize toy --paths 2 --seed 7 --qse north --search-paths 20 --max-tail-loss=-95"));
}

TEST_CASE("a finding gives a bound for what no path showed") {
  CHECK_THAT(section_text(toy_page(100), "findings"),
             Contains("Unserved energy is zero in every path.") && Contains("under 3%"));
}

TEST_CASE("the report of one path ranks nothing") {
  CHECK_THAT(section_text(toy_page(1), "findings"),
             Contains("$100 under base and $104 under dear.") && !Contains("lower") && !Contains("±"));
}

TEST_CASE("a report does not grow with its paths") {
  // Even one byte for each added path would take ten times this room.
  CHECK(toy_page(20'000).size() < toy_page(200).size() + 2'000);
}

TEST_CASE("names stay text in a page's markup and in its data") {
  const std::string name = "</script><b a=\"{}\">&";
  CHECK(report::html("<p>{}{}</p>", {name, "."}).markup() ==
        "<p>&lt;/script&gt;&lt;b a=&quot;{}&quot;&gt;&amp;.</p>");
  CHECK_THAT(report::figure("means", "", {{"data", {"name"}, {{name}}}}).markup(),
             Contains(R"([["\u003c/script>\u003cb a=\"{}\">&"]])"));
}

TEST_CASE("a report tells how variants differ, is rebuilt without its inputs, and can be reproduced",
          "[slow]") {
  const Sandbox box;
  box.write("rules.yaml", "version: 1\nextends: clearing-price\n");
  box.write("scenario.yaml", R"(version: 1
years: 2
market:
  strategy: at-cost
  resource_kinds: {plants: {kind: generator}}
  qses: {solo: {load_ratio_share: 1, resources: {plants: {count: 3, total_mw: 30}}}}
variants:
  - pay-as-bid
  - {name: other, rules: rules.yaml, operations: {call_back_minutes: 33}}
)");
  REQUIRE(box.shell("ersim run scenario.yaml --paths 3 --seed 5 --out run").exit_code == 0);
  const std::string page = box.read("run/report.html");
  CHECK_THAT(section_text(page, "rules"), Contains("auctions.main.pricingas-bidclearing-price") &&
                                              Contains("operations.call_back_minutes2033"));
  CHECK_THAT(section_text(page, "assumptions"), Contains("market.strategy.kindat-cost"));
  // The only QSE is charged all that it is paid, in each of the two terms.
  CHECK_THAT(section_text(page, "payments"), Contains("solo00\n"));

  const std::string command = "ersim run scenario.yaml --paths 3 --seed 5 --out reproduced";
  CHECK_THAT(section_text(page, "reproduce"), Contains(command));
  CHECK(box.shell(command + " && cmp run/report.html reproduced/report.html").exit_code == 0);

  const Ran rebuilt = box.shell("rm *.yaml run/report.html && ersim report run");
  CHECK(rebuilt.out == "run/report.html\n");
  CHECK((box.read("run/report.html") == page));
  CHECK(box.ersim({"report", "nowhere"}).exit_code == 2);
}

TEST_CASE("a sweep's report says when a difference changes sign, and gives the sweep's command") {
  const Sandbox box;
  const SweepGrid grid = parse_grid({"budget_usd=1,2,3"});
  write_grid(box.path(), grid);
  const std::vector simulations{dearer_by(4, 6), dearer_by(6, -4), dearer_by(-4, -6)};
  for (std::size_t cell = 0; cell < 3; ++cell) {
    RunInfo run = toy_info(10);
    run.command += " --set " + cell_settings(grid, cell).front();
    run_toy(cell_folder(box.path(), cell), {.run = run}, simulations[cell]);
  }
  finish_sweep(box.path());
  const std::string page = box.read("report.html");
  CHECK_THAT(
      section_text(page, "findings"),
      Contains("A difference in total cost changes sign") &&
          Contains("dear is lower in 1 cell, is higher in 1 cell and shows no clear difference in 1 cell."));
  CHECK_THAT(section_text(page, "reproduce"),
             Contains("ersim sweep toy --vary budget_usd=1,2,3 --paths 10 --seed 7"));

  rebuild_report(box.path());
  CHECK((box.read("report.html") == page));
  CHECK(box.has("cells/002/report.html"));
}

}  // namespace ersim::test
