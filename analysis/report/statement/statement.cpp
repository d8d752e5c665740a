#include "analysis/report/statement/statement.hpp"

#include <fmt/core.h>
#include <numeric>

#include "analysis/report/statement/wording.hpp"
#include "io/text/format.hpp"
#include "models/auction/stack.hpp"
#include "models/core/numbers.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim {
namespace {

using wording::dollars;
using wording::figure;
using wording::indented;

double awarded_mw(const SettledCase& settled, const Portfolio* portfolio, const Pool& pool) {
  if (portfolio == nullptr) return 0;
  double mw = 0;
  for (const std::size_t index : portfolio->resources) {
    if (pool.contract_period >= settled.settlement.resources[index].services.size()) continue;
    mw += settled.file.facts.resources[index].awards[pool.period].mw;
  }
  return mw;
}

std::string money_table(const SettledCase& settled, std::size_t qse, const std::vector<const Pool*>& pools) {
  std::vector<TextRow> rows{{"Period", "Awarded MW", "Delivered MW", "Payment", "Load share", "Charge"}};
  std::int64_t payment_cents = 0;
  std::int64_t charge_cents = 0;
  for (const Pool* const pool : pools) {
    const PoolShare& share = pool->qses[qse];
    const Portfolio* const portfolio = wording::portfolio_of(settled.settlement, qse, pool->type);
    rows.push_back(
        {settled.file.rules.periods[pool->period].name, grouped(awarded_mw(settled, portfolio, *pool), 3),
         grouped(share.competitive_mw + share.self_provided_mw, 3), dollars(-from_cents(share.payment_cents)),
         grouped(share.load_ratio_share, 4), dollars(from_cents(share.charge_cents))});
    payment_cents += share.payment_cents;
    charge_cents += share.charge_cents;
  }
  rows.push_back(
      {"Total", "", "", dollars(-from_cents(payment_cents)), "", dollars(from_cents(charge_cents))});
  return aligned(rows);
}

std::string notes_on(const CaseResource& resource, const ResourceSettlement& result) {
  const Penalties& penalties = result.penalties;
  std::string notes;
  const auto note = [&notes](bool applies, const std::string& text) {
    if (applies) notes += (notes.empty() ? "" : "; ") + text;
  };
  const std::string sites = !penalties.few_sites   ? "weak sites"
                            : penalties.weak_sites ? "few and weak sites"
                                                   : "few sites";
  note(resource.self_provided, "self-provided");
  note(penalties.waived, sites + ", waived");
  note(penalties.squared, sites + ", squared");
  note(penalties.cubed, sites + ", cubed");
  note(penalties.slow_start, "slow start");
  note(penalties.availability_squared, "availability squared");
  note(penalties.event_cut, "event factor cut");
  note(penalties.failed_tests, "failed tests");
  const std::size_t unscored = resource.deployments.size() - result.deployments.size();
  note(unscored > 0, fmt::format("{} of {} deployments not scored", unscored, resource.deployments.size()));
  note(result.exhausted, "exhausted");
  note(resource.renewals > 0, "renewed");
  if (result.suspended) note(true, "suspended through " + iso(*result.standing.suspended_through));
  return notes;
}

/// Each resource's part of what its portfolio is paid, in cents that add up to it.
std::vector<std::int64_t> resource_cents(const Settlement& settlement, const Portfolio& portfolio) {
  double paid_cents = 0;
  for (const Pool& pool : settlement.pools) {
    if (pool.type == portfolio.type)
      paid_cents += static_cast<double>(pool.qses[portfolio.qse].payment_cents);
  }
  std::vector<double> running_usd;
  double total_usd = 0;
  for (const std::size_t index : portfolio.resources) {
    for (const double usd : settlement.resources[index].payment_usd) total_usd += usd;
    running_usd.push_back(total_usd);
  }
  std::vector<std::int64_t> cents;
  for (const double usd : running_usd)
    cents.push_back(std::llround(paid_cents * ratio_or(usd, total_usd, 0)));
  std::adjacent_difference(cents.begin(), cents.end(), cents.begin());
  return cents;
}

std::string resource_table(const SettledCase& settled, const Portfolio& portfolio) {
  std::vector<TextRow> rows{{"Resource", "Notes", "Availability", "Event factor", "Payment"}};
  const std::vector<std::int64_t> cents = resource_cents(settled.settlement, portfolio);
  for (std::size_t row = 0; row < cents.size(); ++row) {
    const CaseResource& resource = settled.file.facts.resources[portfolio.resources[row]];
    const ResourceSettlement& result = settled.settlement.resources[portfolio.resources[row]];
    rows.push_back({resource.name, notes_on(resource, result), grouped(result.availability, 4),
                    grouped(result.event_factor, 4), dollars(-from_cents(cents[row]))});
  }
  return aligned(rows, 2);
}

std::string contract_section(const SettledCase& settled, std::size_t qse, std::size_t type,
                             std::size_t contract) {
  const std::vector<const Pool*> pools = wording::pools_of(settled.settlement, type, contract);
  if (pools.empty()) return "";
  std::string heading = wording::contract_heading(settled, type, contract);
  const Portfolio* const portfolio = wording::portfolio_of(settled.settlement, qse, type);
  if (portfolio != nullptr && portfolio->availability_weights[contract] &&
      !pays_each_load_alone(settled.file.rules.types[type])) {
    heading +=
        fmt::format(": ERSAFCOMB {}, ERSEPF {}, ERSAFWT {}", figure(portfolio->availability),
                    figure(portfolio->event_factor), figure(*portfolio->availability_weights[contract]));
  }
  return "\n" + heading + "\n" + indented(money_table(settled, qse, pools), 1);
}

std::string type_section(const SettledCase& settled, std::size_t qse, std::size_t type) {
  std::string text;
  for (std::size_t contract = 0; contract < settled.settlement.contract_periods[type].size(); ++contract) {
    text += contract_section(settled, qse, type, contract);
  }
  const Portfolio* const portfolio = wording::portfolio_of(settled.settlement, qse, type);
  if (portfolio == nullptr) return text;
  text += "\n" + indented(resource_table(settled, *portfolio), 1);
  for (const std::string& sentence : wording::violations_of(settled, *portfolio))
    text += indented(sentence + "\n", 1);
  return text;
}

}  // namespace

std::string statement_text(const SettledCase& settled) {
  std::string text = wording::case_heading(settled);
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) {
    const QseSettlement& result = settled.settlement.qses[qse];
    text += fmt::format("\nQSE {}: payments {}, charges {}, net {}\n", settled.file.facts.qses[qse].name,
                        dollars(-result.payment_usd), dollars(result.charge_usd),
                        dollars(result.charge_usd - result.payment_usd));
    if (result.suspended)
      text += fmt::format("  Suspended through {}.\n", iso(*result.standing.suspended_through));
    for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
      text += indented(type_section(settled, qse, type), 1);
    }
  }
  return text;
}

}  // namespace ersim
