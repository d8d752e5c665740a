#include "models/market/accounts.hpp"

#include <numeric>

#include "models/core/numbers.hpp"
#include "models/market/candidate_offers.hpp"
#include "models/settlement/pay_totals.hpp"

namespace ersim {
namespace {

/// Returns the MW or the sites on which an award's standby cost falls.
double costed_units(const CaseResource& resource, const Offer& offer, double awarded_mw) {
  const std::vector<double>& sites = resource.monthly_sites;
  if (sites.empty()) return awarded_mw;
  const double mean_sites =
      std::accumulate(sites.begin(), sites.end(), 0.0) / static_cast<double>(sites.size());
  return mean_sites * awarded_mw / offer.mw;
}

}  // namespace

std::vector<Account> compute_accounts(const Market& market, const TermPlan& plan, PathKey key,
                                      const TermRecord& record) {
  const std::vector<Resource>& resources = market.population.resources;
  std::vector<Account> accounts(resources.size());
  std::vector<double> unit_costs(resources.size());
  for (const TrueResponse& response : record.responses) {
    accounts[response.resource].curtailed_mwh += response.true_mwh;
  }
  for (std::size_t index = 0; index < record.offers.size(); ++index) {
    const Offer& offer = record.offers[index];
    const OfferOutcome& outcome = record.auction.outcomes[index];
    if (outcome.awarded_mw <= 0) continue;
    Account& account = accounts[offer.resource];
    double& unit_cost = unit_costs[offer.resource];
    if (account.awarded_mwh == 0) unit_cost = standby_cost(resources[offer.resource], plan, key);

    const ResourceSettlement& settled = record.settlement.resources[offer.resource];
    const double hours = plan.calendar.hours(offer.period);
    account.awarded_mwh += outcome.awarded_mw * hours;
    account.delivered_mwh += settled.delivered_mw[offer.period] * hours;
    account.withheld_usd += (outcome.awarded_mw - settled.delivered_mw[offer.period]) * hours * outcome.price;
    account.payment_usd += net_payment_usd(settled, offer.period);
    account.cost_usd[offer.period] =
        unit_cost * hours * costed_units(record.facts.resources[offer.resource], offer, outcome.awarded_mw);
  }
  for (std::size_t resource = 0; resource < accounts.size(); ++resource) {
    Account& account = accounts[resource];
    const ByPeriod<Award>& awards = record.facts.resources[resource].awards;
    const double deployment_usd =
        std::max(0.0, account.curtailed_mwh) * resources[resource].economics.deployment_cost_usd_per_mwh;
    for (const std::size_t period : awarded_periods(awards)) {
      const double share = ratio_or(awards[period].mw * plan.calendar.hours(period), account.awarded_mwh, 0);
      account.cost_usd[period] += share * deployment_usd;
      account.total_cost_usd += account.cost_usd[period];
    }
  }
  return accounts;
}

std::vector<Earning> earnings_of(const Qse& qse, const TermRecord& record) {
  std::vector<Earning> earnings;
  for (const std::size_t resource : qse.resources) {
    const CaseResource& facts = record.facts.resources[resource];
    if (facts.self_provided) continue;
    const ResourceSettlement& settled = record.settlement.resources[resource];
    for (const std::size_t period : awarded_periods(facts.awards)) {
      earnings.push_back({facts.type, period,
                          net_payment_usd(settled, period) - record.accounts[resource].cost_usd[period],
                          facts.kind});
    }
  }
  return earnings;
}

}  // namespace ersim
