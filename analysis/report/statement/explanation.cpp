#include <algorithm>
#include <array>

#include "analysis/report/statement/trace.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "models/core/numbers.hpp"
#include "models/settlement/pay_totals.hpp"

namespace ersim {
namespace {

using namespace trace;

bool supplies(const SettledServiceType& subject, std::size_t index, const Pool& pool, bool self_provided) {
  return subject.facts(index).self_provided == self_provided &&
         serves_in(pool, subject.facts(index), subject.result(index));
}

std::string auction_source(const SettledServiceType& subject, const std::string& key) {
  return subject.source_of("auctions." + subject.settled.file.rules.auctions[subject.type.auction].name +
                           "." + key);
}

/// Says where a resource's price comes from, if the auction prices any kind apart.
std::string price_by_kind(const SettledServiceType& subject, std::size_t index, const Pool& pool) {
  if (const KindPrice* const own = pool.kind_price_of(subject.facts(index))) {
    return step(fmt::format("its price is KINDPRICE {}, the highest competitive award of the kind {}{}",
                            dollars(own->usd_per_mw_h), own->kind,
                            auction_source(subject, "kinds." + own->kind + ".own_price")));
  }
  if (!pool.clearing_price && !subject.facts(index).self_provided) return "";
  std::string text;
  for (const KindRules& kind : subject.settled.file.rules.auctions[subject.type.auction].kinds) {
    if (!kind.own_price) continue;
    text += step(fmt::format("no award of the kind {} sets its price{}", kind.name,
                             auction_source(subject, "kinds." + kind.name + ".own_price")));
  }
  return text;
}

std::string competitive(const SettledServiceType& subject, const Portfolio& portfolio, const Pool& pool) {
  std::string resources;
  for (const std::size_t index : portfolio.resources) {
    if (!supplies(subject, index, pool, false)) continue;
    const ContractService& service = subject.result(index).services[pool.contract_period];
    const double price = pool.price_of(subject.facts(index));
    resources +=
        step(fmt::format("{}: {} * {} MW * {} h = {}{}{}", subject.facts(index).name, dollars(price),
                         figure(service.delivered_mw[pool.period]), figure(service.paid_hours[pool.period]),
                         dollars(service.payment_usd[pool.period]),
                         service.renewal ? " (renewed, so paid again)" : "",
                         service.paid_past_its_end ? " (exhausted, so paid to the term's end)" : ""),
             price_by_kind(subject, index, pool) + step(delivered(subject, portfolio, index, pool)));
  }
  if (resources.empty()) return "";
  return step(
      fmt::format("COMPAMT = -sum({} * COMPDELMW * TPH) = {}{}",
                  pool.clearing_price ? "ERSPRICE" : "OFFERPRICE",
                  dollars(-pool.qses[portfolio.qse].competitive_usd), auction_source(subject, "pricing")),
      resources);
}

std::string self_provided(const SettledServiceType& subject, const Portfolio& portfolio, const Pool& pool) {
  const PoolShare& share = pool.qses[portfolio.qse];
  if (!share.self_provides) return "";
  std::string reasons = step(
      fmt::format("SPCUL = ERSLRS {} * (COMPDELMWTOT {} + {} self-provided within all QSEs' limits) = {}",
                  figure(share.load_ratio_share), figure(pool.competitive_mw), figure(pool.self_provided_mw),
                  figure(share.self_provision_limit_mw)));
  if (pool.competitive_mw <= 0) {
    reasons += step("the limit is by type, and this type has no competitive MW delivered here");
  }
  const char* price_name = pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE";
  WeightedMean price;
  for (const std::size_t index : portfolio.resources) {
    if (!supplies(subject, index, pool, true)) continue;
    const CaseResource& resource = subject.facts(index);
    const ContractService& service = subject.result(index).services[pool.contract_period];
    if (pool.kind_price_of(resource) != nullptr) price_name = "its resources' mean price";
    price.add(pool.price_of(resource), service.delivered_mw[pool.period] * service.paid_hours[pool.period]);
    reasons += step(resource.name + ": " + delivered(subject, portfolio, index, pool),
                    price_by_kind(subject, index, pool));
  }
  return step(fmt::format("SPAMT = -{} ${} * min(SPCUL {}, SPDELMW {}) * {} h = {}  [Protocols 6.6.11.1]",
                          price_name, figure(price.value_or(pool.mean_price)),
                          figure(share.self_provision_limit_mw), figure(share.self_provided_mw),
                          figure(share.self_provided_hours), dollars(-share.self_provided_usd)),
              reasons);
}

/// Returns the formula of ERSPAMT, and adds a step for each of its terms that the Protocols lack.
std::string payment_formula(const PaymentRules& rules, PayCents pay, std::string& parts) {
  std::string formula = "COMPAMT + SPAMT";
  if (rules.energy.rate.applies()) {
    formula += " + ENERGYAMT";
    parts += step("ENERGYAMT = " + dollars(-pay.energy) + ", its part of the energy payments below");
  }
  if (rules.claw_back.applies()) {
    formula += " + CLAWBACKAMT";
    parts += step("CLAWBACKAMT = " + dollars(pay.claw_back) + ", its part of the claw-backs below");
  }
  return formula;
}

std::string payments(const SettledServiceType& subject, const Portfolio& portfolio,
                     std::span<const Pool> pools) {
  std::string periods;
  for (const Pool& pool : pools) {
    std::string parts = competitive(subject, portfolio, pool) + self_provided(subject, portfolio, pool);
    if (parts.empty()) continue;
    const std::string formula = payment_formula(subject.type.payment, pool.qses[portfolio.qse].pay, parts);
    periods += step(fmt::format("{}: ERSPAMT = {} = {}", subject.period_name(pool.period), formula,
                                dollars(-pool.qses[portfolio.qse].payment_cents)),
                    parts);
  }
  if (periods.empty()) return "";
  const std::string total = dollars(-qse_totals(pools, portfolio.qse).payment_cents);
  return step("ERSPAMTQSETOT = " + total + "  [Protocols 6.6.11.1]", periods);
}

std::string charges(const SettledServiceType& subject, std::size_t qse, const ContractPeriod& contract,
                    std::span<const Pool> pools) {
  std::string periods;
  if (!subject.settled.file.facts.qses[qse].load.empty()) {
    periods = step(fmt::format("ERSLRS is its share of load from {} to {}", iso(contract.span.start),
                               iso(contract.shares_end)));
  }
  for (const Pool& pool : pools) {
    const PoolShare& share = pool.qses[qse];
    periods += step(fmt::format("{}: LAERSAMT = -ERSLRS {} * ERSPAMTTOT {} = {}",
                                subject.period_name(pool.period), figure(share.load_ratio_share),
                                dollars(-pool.payment_cents), dollars(share.charge_cents)));
  }
  const std::string total = dollars(qse_totals(pools, qse).charge_cents);
  return step("LAERSAMTQSETOT = " + total + "  [Protocols 6.6.11.2]", periods);
}

std::string adjustments(const SettledServiceType& subject, const Portfolio& portfolio) {
  const PaymentRules& rules = subject.type.payment;
  const std::vector<PayCents> pay = resource_pay(subject.settled.settlement, portfolio);
  std::string energy;
  std::string claw_backs;
  for (std::size_t row = 0; row < pay.size(); ++row) {
    const std::string& name = subject.facts(portfolio.resources[row]).name;
    const PayAdjustments& own = subject.result(portfolio.resources[row]).adjustments;
    energy += step(fmt::format("{}: {} for {} MWh", name, dollars(-pay[row].energy), figure(own.shed_mwh)),
                   findings(subject, own.energy_findings));
    claw_backs += step(name + ": " + dollars(pay[row].claw_back), findings(subject, own.claw_back_findings));
  }
  return (rules.energy.rate.applies() ? step(subject.type.name + ": the energy payments", energy) : "") +
         (rules.claw_back.applies() ? step(subject.type.name + ": the claw-backs", claw_backs) : "");
}

std::string type_trace(const SettledServiceType& subject, std::size_t qse, std::size_t type) {
  const Settlement& settlement = subject.settled.settlement;
  const Portfolio* const portfolio = wording::portfolio_of(settlement, qse, type);
  std::string text;
  for (const std::span<const Pool> pools : pools_by_contract(settlement, type)) {
    const std::string paid = portfolio == nullptr ? "" : payments(subject, *portfolio, pools);
    const ContractPeriod& contract = settlement.contract_periods[type][pools.front().contract_period];
    text += step(wording::contract_heading(subject.settled, pools.front()),
                 paid + charges(subject, qse, contract, pools));
  }
  if (portfolio == nullptr) return text;
  std::string factors =
      (subject.type.weather_sensitive ? weather_sensitive_factors : standard_factors)(subject, *portfolio);
  for (const std::size_t index : portfolio->resources) {
    const std::string reasons = findings(subject, subject.result(index).findings);
    if (!reasons.empty()) factors += step(subject.facts(index).name + ": the term as a whole", reasons);
  }
  factors += findings(subject, portfolio->findings);
  return text + adjustments(subject, *portfolio) + step(subject.type.name + ": the factors", factors);
}

std::string citation(const RuleLine& line) { return (line.basis == "assumed" ? "assumed: " : "") + line.ref; }

std::map<std::string, std::string> sources_of(const Node& resolved_rules) {
  std::map<std::string, std::string> sources;
  for (const RuleLine& line : rule_lines(resolved_rules)) {
    if (!line.ref.empty()) sources[line.key] = citation(line);
  }
  return sources;
}

/// Settlement takes awards and calls as they came, so the trace only lists the levers that decided them.
std::string earlier_levers(const Node& resolved_rules) {
  constexpr std::array levers{"demand.", ".kinds.", ".dispatch.trigger.", "early_curtailment."};
  std::string lines;
  for (const RuleLine& line : rule_lines(resolved_rules)) {
    const auto is_under = [&](const char* part) { return line.key.find(part) != std::string::npos; };
    if (std::ranges::none_of(levers, is_under)) continue;
    const std::string source = line.ref.empty() ? "" : "  [" + citation(line) + "]";
    lines += step(line.key + ": " + line.value + source);
  }
  return lines.empty()
             ? ""
             : "\n" + step("These rules decide what is bought and when it is called, which the case states:",
                           lines);
}

}  // namespace

std::string explanation_text(const SettledCase& settled) {
  const auto sources = sources_of(settled.file.resolved_rules);
  std::string text = wording::case_heading(settled);
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) {
    std::string types;
    for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
      types += type_trace({settled, sources, settled.file.rules.types[type]}, qse, type);
    }
    const QseSettlement& result = settled.settlement.qses[qse];
    text += "\n" + step(fmt::format("QSE {}: payments {}, charges {}", settled.file.facts.qses[qse].name,
                                    dollars(-result.payment_usd), dollars(result.charge_usd)),
                        types);
  }
  return text + earlier_levers(settled.file.resolved_rules);
}

}  // namespace ersim
