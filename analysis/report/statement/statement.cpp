#include "analysis/report/statement/statement.hpp"

#include <algorithm>
#include <array>
#include <fmt/ranges.h>

#include "analysis/report/statement/wording.hpp"
#include "io/text/format.hpp"
#include "models/settlement/pay_totals.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim {
namespace {

using wording::dollars;
using wording::figure;
using wording::indented;

/// A payment's parts get columns only under rules that pay for energy or claw pay back.
TextRow with_payment(TextRow row, const PaymentRules& rules, std::array<std::string, 4> cells) {
  auto& [capacity, energy, claw_back, net] = cells;
  if (rules.adjusts_pay()) row.push_back(std::move(capacity));
  if (rules.energy.rate.applies()) row.push_back(std::move(energy));
  if (rules.claw_back.applies()) row.push_back(std::move(claw_back));
  row.push_back(std::move(net));
  return row;
}

std::array<std::string, 4> payment_headings() { return {"Capacity", "Energy", "Claw-back", "Payment"}; }

std::array<std::string, 4> payment_cells(PayCents pay) {
  return {dollars(-pay.capacity), dollars(-pay.energy), dollars(pay.claw_back), dollars(-pay.net())};
}

std::string money_table(const SettledCase& settled, std::size_t qse, std::span<const Pool> pools) {
  const PaymentRules& rules = settled.file.rules.types[pools.front().type].payment;
  std::vector<TextRow> rows{
      with_payment({"Period", "Awarded MW", "Delivered MW"}, rules, payment_headings())};
  rows.back().insert(rows.back().end(), {"Load share", "Charge"});
  for (const Pool& pool : pools) {
    const PoolShare& share = pool.qses[qse];
    rows.push_back(with_payment({settled.file.rules.periods[pool.period].name, grouped(share.awarded_mw, 3),
                                 grouped(share.delivered_mw(), 3)},
                                rules, payment_cells(share.pay)));
    rows.back().insert(rows.back().end(), {grouped(share.load_ratio_share, 4), dollars(share.charge_cents)});
  }
  rows.push_back(with_payment({"Total", "", ""}, rules, payment_cells(qse_pay(pools, qse))));
  rows.back().insert(rows.back().end(), {"", dollars(qse_totals(pools, qse).charge_cents)});
  return aligned(rows);
}

/// Adds the note of each finding whose answer is yes, unless the same note is there already.
void add_notes(const Findings& findings, std::vector<std::string>& notes) {
  for (const Finding& finding : findings) {
    if (!finding.yes || finding.note.empty()) continue;
    std::string note = wording::filled_in(finding.note, finding);
    if (std::ranges::count(notes, note) == 0) notes.push_back(std::move(note));
  }
}

std::string notes_on(const CaseResource& resource, const ResourceSettlement& result) {
  std::vector<std::string> notes;
  if (resource.self_provided) notes.emplace_back("self-provided");
  add_notes(result.sites.findings, notes);
  for (const ContractService& service : result.services) add_notes(service.findings, notes);
  for (const ScoredDeployment& deployment : result.deployments) add_notes(deployment.findings, notes);
  add_notes(result.findings, notes);
  add_notes(result.adjustments.claw_back_findings, notes);
  if (const std::size_t unscored = resource.deployments.size() - result.deployments.size()) {
    notes.push_back(fmt::format("{} of {} deployments not scored", unscored, resource.deployments.size()));
  }
  if (result.exhausted) notes.emplace_back("exhausted");
  if (resource.renewals > 0) notes.emplace_back("renewed");
  if (result.suspended) notes.push_back("suspended through " + iso(*result.standing.suspended_through));
  return fmt::to_string(fmt::join(notes, "; "));
}

std::string resource_table(const SettledCase& settled, const Portfolio& portfolio) {
  const PaymentRules& rules = settled.file.rules.types[portfolio.type].payment;
  std::vector<TextRow> rows{
      with_payment({"Resource", "Notes", "Availability", "Event factor"}, rules, payment_headings())};
  const std::vector<PayCents> pay = resource_pay(settled.settlement, portfolio);
  for (std::size_t row = 0; row < pay.size(); ++row) {
    const CaseResource& resource = settled.file.facts.resources[portfolio.resources[row]];
    const ResourceSettlement& result = settled.settlement.resources[portfolio.resources[row]];
    rows.push_back(with_payment({resource.name, notes_on(resource, result), grouped(result.availability, 4),
                                 grouped(result.event_factor, 4)},
                                rules, payment_cells(pay[row])));
  }
  return aligned(rows, 2);
}

std::string type_section(const SettledCase& settled, std::size_t qse, std::size_t type) {
  const Portfolio* const portfolio = wording::portfolio_of(settled.settlement, qse, type);
  const bool blends = portfolio != nullptr && !pays_each_load_alone(settled.file.rules.types[type]);
  std::string text;
  for (const std::span<const Pool> pools : pools_by_contract(settled.settlement, type)) {
    text += "\n" + wording::contract_heading(settled, pools.front());
    if (const auto weight =
            blends ? portfolio->availability_weights[pools[0].contract_period] : std::nullopt) {
      text += fmt::format(": ERSAFCOMB {}, ERSEPF {}, ERSAFWT {}", figure(portfolio->availability),
                          figure(portfolio->event_factor), figure(*weight));
    }
    text += "\n" + indented(money_table(settled, qse, pools));
  }
  if (portfolio == nullptr) return text;
  text += "\n" + indented(resource_table(settled, *portfolio));
  std::vector<std::string> sentences;
  add_notes(portfolio->findings, sentences);
  for (const std::string& sentence : sentences) text += indented(sentence + "\n");
  return text;
}

}  // namespace

std::string statement_text(const SettledCase& settled) {
  std::string text = wording::case_heading(settled);
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) {
    const QseSettlement& result = settled.settlement.qses[qse];
    text += fmt::format("\nQSE {}: payments {}, charges {}, net {}\n", settled.file.facts.qses[qse].name,
                        dollars(-result.payment_usd), dollars(result.charge_usd),
                        dollars(result.net_charge_usd()));
    if (result.suspended)
      text += fmt::format("  Suspended through {}.\n", iso(*result.standing.suspended_through));
    for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
      text += indented(type_section(settled, qse, type));
    }
  }
  return text;
}

}  // namespace ersim
