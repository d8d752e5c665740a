#include <boost/algorithm/string.hpp>
#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "io/text/format.hpp"
#include "io/yaml/scalars.hpp"
#include "tests/support/auctions.hpp"
#include "tests/support/sandbox.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;
using NamedCells = std::map<std::string, std::string>;

std::vector<NamedCells> rows_of_csv(std::istream&& text) {
  std::vector<std::string> header;
  std::vector<NamedCells> rows;
  for (std::string line; std::getline(text, line);) {
    std::vector<std::string> cells;
    boost::split(cells, boost::trim_copy(line), boost::is_any_of(","));
    if (header.empty()) {
      header = cells;
      continue;
    }
    NamedCells& row = rows.emplace_back();
    for (std::size_t column = 0; column < header.size(); ++column) row[header[column]] = cells.at(column);
  }
  return rows;
}

Term term_in(const NamedCells& row) {
  return {read_day(Node::scalar(row.at("term_start"))), read_day(Node::scalar(row.at("term_end")))};
}

/// These files replay one real term, with one resource for each type, and the real cost as each period's
/// limit.
struct RealTerm {
  std::string rules;
  std::string offers = "resource,type,time_period,mw,price\n";
  std::string settlement_case;
};

RealTerm replay_of(const std::vector<NamedCells>& periods) {
  const std::map<std::string, std::string> columns{{"standard", "standard_10_mw"},
                                                   {"standard-30", "standard_30_mw"},
                                                   {"weather-sensitive", "weather_sensitive_30_mw"}};
  RealTerm real;
  std::string limits;
  std::string weather_sensitive;
  std::map<std::string, std::string> awards;
  for (const NamedCells& row : periods) {
    const std::string& period = row.at("time_period");
    const std::string& price = row.at("clearing_price_usd_per_mw_h");
    limits += fmt::format("{}: {}, ", period, row.at("cost_usd"));
    for (const auto& [type, column] : columns) {
      if (std::stod(row.at(column)) == 0) continue;
      if (type == "weather-sensitive") weather_sensitive += period + ", ";
      real.offers += fmt::format("{0},{0},{1},{2},{3}\n", type, period, row.at(column), price);
      awards[type] += fmt::format("{}: {{mw: {}, price: {}}}, ", period, row.at(column), price);
    }
  }
  const std::string& start = periods[0].at("term_start");
  real.rules = fmt::format(
      "version: 1\nextends: ers-2026\nfunds: {{limits_usd: {{{0}: {{{1}}}}}}}\n"
      "types: {{weather-sensitive: {{time_periods_in_term: {{{0}: [{2}]}}}}}}\n",
      start, limits, weather_sensitive);
  real.settlement_case = fmt::format(
      "version: 1\nrules: real.yaml\nterm: {{start: {}, end: {}}}\nqses:\n- name: all\n  load_ratio_share: "
      "1\n"
      "  resources:\n",
      start, periods[0].at("term_end"));
  for (const auto& [type, own] : awards) {
    real.settlement_case += fmt::format(
        "  - {{name: {0}, type: {0}, awards: {{{1}}}, {2}}}\n", type, own,
        type == "weather-sensitive"
            ? fmt::format(
                  "sites: {{projected_max: 9, monthly: [{}]}}",
                  fmt::join(std::vector<int>(static_cast<std::size_t>(term_in(periods[0]).months()), 9),
                            ", "))
            : "availability: 1");
  }
  return real;
}

TEST_CASE("ERCOT's real time periods have their hours, and their cost to the cent when cleared and settled") {
  const auto file = real_data("ers/procurement.csv");
  if (!file) return;
  const RuleSet rules = load_rules("ers-2026");
  std::map<std::string, std::vector<NamedCells>> costed_terms;
  for (const NamedCells& row : rows_of_csv(std::ifstream(*file))) {
    CHECK(calendar_of(rules, term_in(row)).hours(*find_period(rules, row.at("time_period"))) ==
          std::stod(row.at("hours")));
    if (!row.at("cost_usd").empty()) costed_terms[row.at("term_start")].push_back(row);
  }
  REQUIRE(costed_terms.size() >= 5);
  for (const auto& [start, periods] : costed_terms) {
    const Sandbox sandbox;
    const RealTerm real = replay_of(periods);
    const std::vector<std::string> clear{"clear",   sandbox.write("offers.csv", real.offers),
                                         "--rules", sandbox.write("real.yaml", real.rules),
                                         "--term",  start};
    const std::string cleared = sandbox.ersim(clear).out;
    const Ran settled = sandbox.ersim({"settle", sandbox.write("case.yaml", real.settlement_case), "--csv"});
    INFO(start << "\n" << settled.err);
    std::map<std::string, std::int64_t> paid_cents;
    for (const NamedCells& row : rows_of_csv(std::istringstream(settled.out))) {
      if (row.at("determinant") == "ERSPAMTTOT")
        paid_cents[row.at("time_period")] -= to_cents(std::stod(row.at("value")));
    }
    for (const NamedCells& row : periods) {
      const double usd = std::stod(row.at("cost_usd"));
      CHECK_THAT(cleared, Contains(fmt::format("clearing price of ${}/MW/h: ${}.\n",
                                               row.at("clearing_price_usd_per_mw_h"), grouped(usd, 2))));
      CHECK(paid_cents[row.at("time_period")] == to_cents(usd));
    }
  }
}

TEST_CASE("The built-in risk weights give the estimated limits of December 2024 to November 2027") {
  const auto file = real_data("ers/limits.csv");
  if (!file) return;
  const RuleSet rules = load_rules("ers-2026");
  std::map<std::string, ByPeriod<double>> limits;
  for (const NamedCells& row : rows_of_csv(std::ifstream(*file))) {
    const std::string& start = row.at("term_start");
    if (!limits.contains(start)) limits[start] = spending_limits_usd(rules, term_in(row));
    CHECK(limits[start][*find_period(rules, row.at("time_period"))] ==
          Approx(std::stod(row.at("estimated_limit_usd"))).epsilon(0).margin(0.5));
  }
  CHECK(limits.size() == 12);
}

}  // namespace
}  // namespace ersim::test
