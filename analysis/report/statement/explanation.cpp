#include <algorithm>

#include "analysis/report/statement/trace.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "models/auction/stack.hpp"

namespace ersim {
namespace trace {
namespace {

std::string delivered(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index,
                      const Pool& pool) {
  const CaseResource& resource = subject.facts(index);
  const ResourceSettlement& result = subject.result(index);
  const ContractService& service = result.services[pool.contract_period];
  const std::string weight = figure(*portfolio.availability_weights[pool.contract_period]);
  std::string factors =
      pays_each_load_alone(subject.type)
          ? fmt::format("availability {} * event factor {}", figure(service.availability[pool.period]),
                        figure(result.event_factor))
          : fmt::format("(ERSAFWT {0} * ERSAFCOMB {1} + (1 - {0}) * ERSEPF {2})", weight,
                        figure(portfolio.availability), figure(portfolio.event_factor));
  if (result.test_factor < 1) factors += " * ERSTESTPF " + figure(result.test_factor);
  return fmt::format("{} = {} MW * {} = {}", resource.self_provided ? "SPDELMW" : "COMPDELMW",
                     figure(resource.awards[pool.period].mw), factors,
                     figure(service.delivered_mw[pool.period]));
}

/// The portfolio's resources that a pool pays in one way.
std::vector<std::size_t> suppliers(const SettledServiceType& subject, const Portfolio& portfolio,
                                   const Pool& pool, bool self_provided) {
  std::vector<std::size_t> found;
  for (const std::size_t index : portfolio.resources) {
    const CaseResource& resource = subject.facts(index);
    if (resource.self_provided == self_provided && resource.awards[pool.period].mw > 0 &&
        pool.contract_period < subject.result(index).services.size()) {
      found.push_back(index);
    }
  }
  return found;
}

/// Why a resource's paid hours pass its contract period, or repeat those of an earlier one.
std::string remark_on_hours(const Portfolio& portfolio, const ResourceSettlement& result,
                            std::size_t contract) {
  const bool renewed =
      std::ranges::any_of(std::span(result.services).first(contract),
                          [](const ContractService& service) { return service.exhausted_at.has_value(); });
  const bool to_the_end =
      result.services[contract].exhausted_at && contract + 1 < portfolio.availability_weights.size();
  return fmt::format("{}{}", renewed ? " (renewed, so paid again)" : "",
                     to_the_end ? " (exhausted, so paid to the term's end)" : "");
}

std::string competitive(const SettledServiceType& subject, const Portfolio& portfolio, const Pool& pool) {
  std::string resources;
  for (const std::size_t index : suppliers(subject, portfolio, pool, false)) {
    const ContractService& service = subject.result(index).services[pool.contract_period];
    const double price = pool.clearing_price.value_or(subject.facts(index).awards[pool.period].price);
    const double mw = service.delivered_mw[pool.period];
    const double hours = service.paid_hours[pool.period];
    resources += step(fmt::format("{}: {} * {} MW * {} h = {}{}", subject.facts(index).name, dollars(price),
                                  figure(mw), figure(hours), dollars(price * mw * hours),
                                  remark_on_hours(portfolio, subject.result(index), pool.contract_period)),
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
  double counted_mw = 0;
  for (const PoolShare& qse : pool.qses)
    counted_mw += std::min(qse.self_provided_mw, qse.self_provision_limit_mw);
  std::string reasons = step(
      fmt::format("SPCUL = ERSLRS {} * (COMPDELMWTOT {} + {} self-provided within all QSEs' limits) = {}",
                  figure(share.load_ratio_share), figure(pool.competitive_mw), figure(counted_mw),
                  figure(share.self_provision_limit_mw)));
  for (const std::size_t index : suppliers(subject, portfolio, pool, true)) {
    reasons += step(subject.facts(index).name + ": " + delivered(subject, portfolio, index, pool));
  }
  return step(fmt::format("SPAMT = -{} ${} * min(SPCUL {}, SPDELMW {}) * {} h = {}  [Protocols 6.6.11.1]",
                          pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE", figure(pool.mean_price),
                          figure(share.self_provision_limit_mw), figure(share.self_provided_mw),
                          figure(share.self_provided_hours), dollars(-share.self_provided_usd)),
              reasons);
}

std::string payments(const SettledServiceType& subject, const Portfolio& portfolio,
                     const std::vector<const Pool*>& pools) {
  std::string periods;
  std::int64_t cents = 0;
  for (const Pool* const pool : pools) {
    const std::string parts =
        competitive(subject, portfolio, *pool) + self_provided(subject, portfolio, *pool);
    if (parts.empty()) continue;
    const std::int64_t payment_cents = pool->qses[portfolio.qse].payment_cents;
    cents += payment_cents;
    periods += step(fmt::format("{}: ERSPAMT = COMPAMT + SPAMT = {}", subject.period_name(pool->period),
                                dollars(-from_cents(payment_cents))),
                    parts);
  }
  if (periods.empty()) return "";
  return step(fmt::format("ERSPAMTQSETOT = {}  [Protocols 6.6.11.1]", dollars(-from_cents(cents))), periods);
}

std::string charges(const SettledServiceType& subject, std::size_t qse,
                    const std::vector<const Pool*>& pools) {
  const ContractPeriod& contract =
      subject.settled.settlement.contract_periods[pools.front()->type][pools.front()->contract_period];
  std::string periods;
  if (!subject.settled.file.facts.qses[qse].load.empty()) {
    periods = step(fmt::format("ERSLRS is its share of load from {} to {}", iso(contract.span.start),
                               iso(contract.shares_end)));
  }
  std::int64_t cents = 0;
  for (const Pool* const pool : pools) {
    const PoolShare& share = pool->qses[qse];
    cents += share.charge_cents;
    periods +=
        step(fmt::format("{}: LAERSAMT = -ERSLRS {} * ERSPAMTTOT {} = {}", subject.period_name(pool->period),
                         figure(share.load_ratio_share), dollars(-from_cents(pool->payment_cents)),
                         dollars(from_cents(share.charge_cents))));
  }
  return step(fmt::format("LAERSAMTQSETOT = {}  [Protocols 6.6.11.2]", dollars(from_cents(cents))), periods);
}

std::string type_trace(const SettledServiceType& subject, std::size_t qse, std::size_t type) {
  const Settlement& settlement = subject.settled.settlement;
  const Portfolio* const portfolio = wording::portfolio_of(settlement, qse, type);
  std::string text;
  for (std::size_t contract = 0; contract < settlement.contract_periods[type].size(); ++contract) {
    const std::vector<const Pool*> pools = wording::pools_of(settlement, type, contract);
    if (pools.empty()) continue;
    text += step(
        wording::contract_heading(subject.settled, type, contract),
        (portfolio == nullptr ? "" : payments(subject, *portfolio, pools)) + charges(subject, qse, pools));
  }
  if (portfolio == nullptr) return text;
  std::string factors =
      (subject.type.weather_sensitive ? weather_sensitive_factors : standard_factors)(subject, *portfolio);
  for (const std::string& sentence : wording::violations_of(subject.settled, *portfolio))
    factors += step(sentence);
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
}  // namespace trace

std::string explanation_text(const SettledCase& settled) {
  const auto sources = trace::sources_of(settled.file.resolved_rules);
  std::string text = wording::case_heading(settled);
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) {
    std::string types;
    for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
      types += trace::type_trace({settled, sources, settled.file.rules.types[type]}, qse, type);
    }
    const QseSettlement& result = settled.settlement.qses[qse];
    text +=
        "\n" +
        trace::step(fmt::format("QSE {}: payments {}, charges {}", settled.file.facts.qses[qse].name,
                                wording::dollars(-result.payment_usd), wording::dollars(result.charge_usd)),
                    types);
  }
  return text;
}

}  // namespace ersim
