#include "analysis/offer_search/advice.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "analysis/offer_search/trials.hpp"
#include "sim/path/setup.hpp"

namespace ersim {
namespace {

std::size_t find_qse(const Variant& variant, const std::string& name) {
  std::vector<std::string> names;
  for (const Qse& qse : variant.market.population.qses) names.push_back(qse.name);
  const auto found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  throw InputError({"--qse"},
                   fmt::format("variant {} has no QSE {:.60}; {}", variant.name, name, suggest(name, names)));
}

bool has_drawn_resources(const Market& market, std::size_t qse) {
  return std::ranges::any_of(market.population.qses[qse].resources, [&](std::size_t resource) {
    const Resource& provider = market.population.resources[resource];
    const bool may_sit_out = market.spec.participation < 1 || market.spec.participation_deviation > 0;
    return !provider.always_takes_part && !provider.self_provided &&
           (provider.economics.cost_spread > 0 || (provider.standard && may_sit_out));
  });
}

Setup first_term_of(const Scenario& whole, const Variant& variant) {
  Scenario scenario = whole;
  scenario.variants = {variant};
  scenario.schedule = {.listed = {whole.schedule.listed.front()}};
  return prepare(scenario);
}

SearchSpace search_space(const OfferSpace& offers, const Market& market) {
  SearchSpace space{.may_offer_more = offers.may_offer_more()};
  for (std::size_t block = 0; block < offers.blocks().size(); ++block) {
    const ServiceType& type = market.rules.types[offers.blocks()[block].type];
    space.prices.push_back(offers.prices_to_try(block));
    space.price_caps.push_back(market.rules.auctions[type.auction].price_cap);
    space.projects_sites = space.projects_sites || type.weather_sensitive;
  }
  return space;
}

OfferAdvice advise_under(const Variant& variant, const LoadedScenario& scenario, const AdviceRequest& request,
                         const AdviceProgress& progress) {
  const Setup setup = first_term_of(scenario, variant);
  const Market& market = setup.market(0);
  const std::size_t qse = find_qse(variant, request.qse);
  const OfferSpace offers(market, setup.plans[0][0], qse);
  const SearchSpace space = search_space(offers, market);
  const bool searches = request.search_paths > 0 && !offers.blocks().empty();

  const PathRange fresh{0, static_cast<std::uint64_t>(scenario.paths)};
  const PathRange unseen_by_runs{most_paths, most_paths + request.search_paths};
  const std::uint64_t most =
      searches ? 2 * fresh.size() + static_cast<std::uint64_t>(most_trials(space)) * request.search_paths
               : fresh.size();
  std::uint64_t done = 0;
  const TrialBench bench{setup, qse, offers.blocks(), request.workers,
                         [&] { progress(variant.name, ++done, most); }};

  OfferAdvice advice{.variant = variant.name, .present = try_present_offer(bench, fresh)};
  for (const OfferBlock& block : offers.blocks()) {
    advice.blocks.push_back({market.rules.types[block.type].name, market.rules.periods[block.period].name});
  }
  if (!searches) return advice;
  SearchedOffer& searched = advice.searched.emplace();
  searched.search = search_offers(space, request.goal, [&](const TrialOffer& trial) {
    return try_offer(bench, offers.rows(trial), unseen_by_runs);
  });
  searched.rows = offers.rows(searched.search.best.offer);
  searched.outcomes = try_offer(bench, searched.rows, fresh);
  return advice;
}

}  // namespace

void check_advice_request(const LoadedScenario& scenario, const AdviceRequest& request) {
  for (const Variant& variant : scenario.variants) find_qse(variant, request.qse);
}

std::vector<std::string> advice_warnings(const LoadedScenario& scenario, const AdviceRequest& request) {
  const bool is_drawn = std::ranges::any_of(scenario.variants, [&](const Variant& variant) {
    return has_drawn_resources(variant.market, find_qse(variant, request.qse));
  });
  if (!is_drawn) return {};
  return {fmt::format(
      "{0}'s costs are drawn at random about those stated, or its standard resources sit out some terms. "
      "If it is your own QSE, set market.qses.{0}.as_stated to true.",
      request.qse)};
}

std::vector<OfferAdvice> advise(const LoadedScenario& scenario, const AdviceRequest& request,
                                const AdviceProgress& progress) {
  std::vector<OfferAdvice> advice;
  for (const Variant& variant : scenario.variants) {
    advice.push_back(advise_under(variant, scenario, request, progress));
  }
  return advice;
}

}  // namespace ersim
