#include "models/settlement/pay_adjustments.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "models/settlement/claw_back.hpp"
#include "models/settlement/interval_prices.hpp"
#include "models/settlement/pay_totals.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim {
namespace {

/// A stake is one resource's part in one pool.
struct Stake {
  Pool* pool;
  const ContractService* service;
  AwardValue value;
};

/// A finding's texts are literals, so each of the two rates brings its own.
struct RateWording {
  std::string_view fixed_rule;
  std::string_view price_rule;
  std::string_view fixed_sum;
  std::string_view priced_sum;
};

constexpr RateWording shed_wording{"payment.energy.usd_per_mwh", "payment.energy.price_share",
                                   "{0}: {1} MWh shed * ${2} = ${3}",
                                   "{0}: {1} MWh shed * ${2} = ${3}, with energy at ${4}/MWh"};
constexpr RateWording short_wording{"payment.claw_back.usd_per_mwh", "payment.claw_back.price_share",
                                    "{0}: {1} MWh short * ${2} = ${3}",
                                    "{0}: {1} MWh short * ${2} = ${3}, with energy at ${4}/MWh"};

/// Self-provided MW above their QSE's limit could never have been paid, so they add nothing to the value.
AwardValue value_in(const Pool& pool, const CaseResource& resource, const ContractService& service) {
  const PoolShare& qse = pool.qses[resource.qse];
  const double payable_share =
      resource.self_provided ? std::min(1.0, qse.self_provision_limit_mw / qse.self_provided_award_mw) : 1;
  const double paid_usd = service.payment_usd[pool.period];
  const double award_usd = pool.price_of(resource) * resource.awards[pool.period].mw * payable_share *
                           service.paid_hours[pool.period];
  return {std::max(award_usd, paid_usd), paid_usd};
}

class PayAdjuster {
 public:
  PayAdjuster(const SettlementContext& context, std::size_t index,
              const std::optional<IntervalPrices>& prices)
      : resource_(context.resource(index)), prices_(prices), adjustments_(resource_.settled.adjustments) {
    const CaseResource& facts = resource_.facts;
    if (const auto other = resource_.settled.scored_with) partner_ = &context.result.resources[*other];
    for (Pool& pool : std::ranges::equal_range(context.result.pools, facts.type, {}, &Pool::type)) {
      if (!serves_in(pool, facts, resource_.settled)) continue;
      const ContractService& service = resource_.settled.services[pool.contract_period];
      stakes_.push_back({&pool, &service, value_in(pool, facts, service)});
    }
  }

  void pay_for_energy(const EnergyPaymentRule& rule) {
    Findings& findings = adjustments_.energy_findings;
    for_intervals(rule.rate, [&](const ScoredInterval& interval, double mwh, Stake& stake) {
      if (const auto share = rule.most_share_of_owed; share && below(*share * due_mwh(interval), mwh)) {
        resource_.record(findings, arithmetic("{0}: of {1} MWh shed, at most {2} * {3} MWh owed count",
                                              {interval.start, mwh, *share, due_mwh(interval)},
                                              "payment.energy.most_share_of_owed"));
        mwh = *share * due_mwh(interval);
      }
      const double usd = worth_usd(mwh, interval.start, rule.rate, shed_wording, findings);
      adjustments_.shed_mwh += mwh;
      adjustments_.energy_usd[interval.period] += usd;
      stake.pool->qses[resource_.facts.qse].energy_usd += usd;
    });
  }

  void claw_back(const ClawBackRule& rule, const Portfolio& portfolio) {
    Findings& findings = adjustments_.claw_back_findings;
    adjustments_.liable = !rule.below || resource_.record(findings, ask_liable(rule, portfolio));
    if (!adjustments_.liable) return;
    for_intervals(rule.shortfall, [&](const ScoredInterval& interval, double shed_mwh, Stake& stake) {
      if (at_least(shed_mwh, due_mwh(interval))) return;
      const double mwh = due_mwh(interval) - shed_mwh;
      adjustments_.short_mwh += mwh;
      stake.value.shortfall_usd += worth_usd(mwh, interval.start, rule.shortfall, short_wording, findings);
    });
    const AwardValue whole = whole_value();
    adjustments_.shortfall_usd = whole.shortfall_usd;
    record_multiples(rule, whole);
    const double charged_share = share_within_stop_loss(rule, whole);
    for (const Stake& stake : stakes_) {
      const double usd = charged_share * charge_before_stop_loss_usd(rule, stake.value);
      adjustments_.claw_back_usd[stake.pool->period] += usd;
      stake.pool->qses[resource_.facts.qse].claw_back_usd += usd;
    }
  }

 private:
  /// Co-located resources that are scored on one meter share its reduction by what each owes.
  double measured_mwh(const ScoredDeployment& deployment, const ScoredInterval& own) const {
    if (partner_ == nullptr) return cut_mwh(own);
    const auto joint = std::ranges::find(partner_->deployments, deployment.index, &ScoredDeployment::index);
    const ScoredInterval& other = *std::ranges::find(joint->intervals, own.start, &ScoredInterval::start);
    return std::max(0.0, reduction_mwh(own) + reduction_mwh(other)) * own.owed_mwh /
           (own.owed_mwh + other.owed_mwh);
  }

  /// Visits each scored interval to which the rate applies, with the MWh shed and the stake that settles it.
  void for_intervals(const EnergyRate& rate, auto visit) {
    if (!rate.applies()) return;
    for (const ScoredDeployment& deployment : resource_.settled.deployments) {
      if (!is_event(deployment) && !rate.in_tests) continue;
      for (const ScoredInterval& interval : deployment.intervals) {
        // An interval after the resource's last contract period is settled in that one.
        const auto stake = std::find_if(stakes_.rbegin(), stakes_.rend(), [&](const Stake& one) {
          return one.pool->period == interval.period &&
                 resource_.contracts[one.pool->contract_period].span.start <= interval.start;
        });
        if (stake != stakes_.rend()) visit(interval, measured_mwh(deployment, interval), *stake);
      }
    }
  }

  double worth_usd(double mwh, Instant start, const EnergyRate& rate, const RateWording& wording,
                   Findings& findings) const {
    const double price = rate.reads_prices() ? prices_.value().usd_per_mwh(start) : 0;
    const bool by_price = rate.usd_per_mwh == 0 || rate.price_share * price > rate.usd_per_mwh;
    const double usd_per_mwh = std::max(rate.usd_per_mwh, rate.price_share * price);
    resource_.record(findings, arithmetic(rate.reads_prices() ? wording.priced_sum : wording.fixed_sum,
                                          {start, mwh, usd_per_mwh, mwh * usd_per_mwh, price},
                                          by_price ? wording.price_rule : wording.fixed_rule));
    return mwh * usd_per_mwh;
  }

  double paid_share() const {
    WeightedMean share;
    for (const Stake& stake : stakes_) {
      const std::size_t period = stake.pool->period;
      const double mw = resource_.facts.awards[period].mw;
      share.add(stake.service->delivered_mw[period] / mw, mw * stake.service->paid_hours[period]);
    }
    return share.value_or(1);
  }

  Finding ask_liable(const ClawBackRule& rule, const Portfolio& portfolio) const {
    const auto ask_of = [&](double factor, const char* name) {
      return ask_below("open to a claw-back", factor, rule.below.value_or(1), "payment.claw_back.below",
                       "{0} is {value}, against {limit}", {name});
    };
    if (rule.factor == ClawBackFactor::paid_share) return ask_of(paid_share(), "delivered over awarded MW");
    if (rule.factor == ClawBackFactor::portfolio_events) return ask_of(portfolio.event_factor, "ERSEPF");
    return ask_of(resource_.settled.event_factor, "its own event factor");
  }

  AwardValue whole_value() const {
    AwardValue whole;
    for (const Stake& stake : stakes_) {
      whole.award_usd += stake.value.award_usd;
      whole.paid_usd += stake.value.paid_usd;
      whole.shortfall_usd += stake.value.shortfall_usd;
    }
    return whole;
  }

  void record_multiples(const ClawBackRule& rule, const AwardValue& whole) const {
    Findings& findings = adjustments_.claw_back_findings;
    if (rule.withheld_multiple > 0) {
      resource_.record(findings, arithmetic("{0} * (the award's value ${1} - ${2} paid) = ${3}",
                                            {rule.withheld_multiple, whole.award_usd, whole.paid_usd,
                                             rule.withheld_multiple * whole.withheld_usd()},
                                            "payment.claw_back.withheld_multiple"));
    }
    if (rule.award_multiple > 0) {
      resource_.record(
          findings, arithmetic("{0} * the award's value ${1} = ${2}",
                               {rule.award_multiple, whole.award_usd, rule.award_multiple * whole.award_usd},
                               "payment.claw_back.award_multiple"));
    }
  }

  /// The stop-loss covers the whole term, and lowers each pool's charge in proportion.
  double share_within_stop_loss(const ClawBackRule& rule, const AwardValue& whole) const {
    const std::optional<double> most_usd = stop_loss_usd(rule, whole);
    if (!most_usd) return 1;
    const double usd = charge_before_stop_loss_usd(rule, whole);
    Finding stopped{"stop-loss passed",
                    below(*most_usd, usd),
                    usd,
                    *most_usd,
                    "payment.claw_back.stop_loss_multiple",
                    "the charges are ${value}, against ${0} paid + {1} * the award's value ${2}",
                    {whole.paid_usd, rule.stop_loss_multiple.value_or(0), whole.award_usd}};
    stopped.with_effect("only ${limit} is charged").with_note("stop-loss");
    return resource_.record(adjustments_.claw_back_findings, stopped) ? *most_usd / usd : 1;
  }

  ResourceReview resource_;
  const ResourceSettlement* partner_ = nullptr;
  const std::optional<IntervalPrices>& prices_;
  PayAdjustments& adjustments_;
  std::vector<Stake> stakes_;
};

}  // namespace

void adjust_pay(const SettlementContext& context) {
  std::optional<IntervalPrices> prices;
  for (const Portfolio& portfolio : context.result.portfolios) {
    const PaymentRules& rules = context.type_of(portfolio).payment;
    if (!rules.adjusts_pay()) continue;
    if (rules.reads_prices() && !prices) prices.emplace(context.facts.prices, context.calendar.span());
    for (const std::size_t index : portfolio.resources) {
      PayAdjuster adjuster(context, index, prices);
      adjuster.pay_for_energy(rules.energy);
      if (rules.claw_back.applies()) adjuster.claw_back(rules.claw_back, portfolio);
    }
  }
}

}  // namespace ersim
