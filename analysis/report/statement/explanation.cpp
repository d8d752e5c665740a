#include "analysis/report/statement/trace.hpp"
#include "io/formats/rules/rule_file.hpp"

namespace ersim {
namespace {

using namespace trace;

bool supplies(const SettledServiceType& subject, std::size_t index, const Pool& pool, bool self_provided) {
  return subject.facts(index).self_provided == self_provided &&
         subject.facts(index).awards[pool.period].mw > 0 &&
         pool.contract_period < subject.result(index).services.size();
}

std::string competitive(const SettledServiceType& subject, const Portfolio& portfolio, const Pool& pool) {
  std::string resources;
  for (const std::size_t index : portfolio.resources) {
    if (!supplies(subject, index, pool, false)) continue;
    const ContractService& service = subject.result(index).services[pool.contract_period];
    const double price = pool.price_of(subject.facts(index).awards[pool.period]);
    resources +=
        step(fmt::format("{}: {} * {} MW * {} h = {}{}{}", subject.facts(index).name, dollars(price),
                         figure(service.delivered_mw[pool.period]), figure(service.paid_hours[pool.period]),
                         dollars(service.payment_usd[pool.period]),
                         service.renewal ? " (renewed, so paid again)" : "",
                         service.paid_past_its_end ? " (exhausted, so paid to the term's end)" : ""),
             step(delivered(subject, portfolio, index, pool)));
  }
  if (resources.empty()) return "";
  const std::string& auction = subject.settled.file.rules.auctions[subject.type.auction].name;
  return step(fmt::format("COMPAMT = -sum({} * COMPDELMW * TPH) = {}{}",
                          pool.clearing_price ? "ERSPRICE" : "OFFERPRICE",
                          dollars(-pool.qses[portfolio.qse].competitive_usd),
                          subject.source_of("auctions." + auction + ".pricing")),
              resources);
}

std::string self_provided(const SettledServiceType& subject, const Portfolio& portfolio, const Pool& pool) {
  const PoolShare& share = pool.qses[portfolio.qse];
  if (!share.self_provides) return "";
  std::string reasons = step(
      fmt::format("SPCUL = ERSLRS {} * (COMPDELMWTOT {} + {} self-provided within all QSEs' limits) = {}",
                  figure(share.load_ratio_share), figure(pool.competitive_mw), figure(pool.self_provided_mw),
                  figure(share.self_provision_limit_mw)));
  for (const std::size_t index : portfolio.resources) {
    if (!supplies(subject, index, pool, true)) continue;
    reasons += step(subject.facts(index).name + ": " + delivered(subject, portfolio, index, pool));
  }
  return step(fmt::format("SPAMT = -{} ${} * min(SPCUL {}, SPDELMW {}) * {} h = {}  [Protocols 6.6.11.1]",
                          pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE", figure(pool.mean_price),
                          figure(share.self_provision_limit_mw), figure(share.self_provided_mw),
                          figure(share.self_provided_hours), dollars(-share.self_provided_usd)),
              reasons);
}

std::string payments(const SettledServiceType& subject, const Portfolio& portfolio,
                     std::span<const Pool> pools) {
  std::string periods;
  for (const Pool& pool : pools) {
    const std::string parts = competitive(subject, portfolio, pool) + self_provided(subject, portfolio, pool);
    if (parts.empty()) continue;
    periods += step(fmt::format("{}: ERSPAMT = COMPAMT + SPAMT = {}", subject.period_name(pool.period),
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
  return text + step(subject.type.name + ": the factors", factors);
}

std::map<std::string, std::string> sources_of(const Node& resolved_rules) {
  std::map<std::string, std::string> sources;
  for (const RuleLine& line : rule_lines(resolved_rules)) {
    if (!line.ref.empty()) sources[line.key] = (line.basis == "assumed" ? "assumed: " : "") + line.ref;
  }
  return sources;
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
  return text;
}

}  // namespace ersim
