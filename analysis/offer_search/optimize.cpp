#include "analysis/offer_search/optimize.hpp"

#include <algorithm>

#include "analysis/offer_search/trials.hpp"
#include "io/formats/scenario/scenario_file.hpp"
#include "sim/path/setup.hpp"

namespace ersim {
namespace {

std::size_t find_qse(const Variant& variant, const std::string& name) {
  std::vector<std::string> names;
  for (const Qse& qse : variant.market.population.qses) names.push_back(qse.name);
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  throw InputError({"--qse"}, "variant {} has no QSE {:.60}; {}", variant.name, name, suggest(name, names));
}

bool has_drawn_resources(const Market& market, std::size_t qse) {
  return std::ranges::any_of(market.population.qses[qse].resources, [&](std::size_t index) {
    const Resource& resource = market.population.resources[index];
    const bool may_sit_out = market.spec.participation < 1 || market.spec.participation_deviation > 0;
    return !resource.always_takes_part && !resource.self_provided &&
           (resource.economics.cost_spread > 0 || (resource.standard && may_sit_out));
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
    space.price_caps.push_back(offers.price_cap(block));
    space.projects_sites = space.projects_sites || type.weather_sensitive;
  }
  return space;
}

VariantOffers optimize_under(const Variant& variant, const Scenario& scenario, const OptimizeRequest& request,
                             const OptimizeProgress& progress) {
  const Setup setup = first_term_of(scenario, variant);
  const Market& market = setup.market(0);
  const std::size_t qse = find_qse(variant, request.qse);
  const OfferSpace offers(market, setup.plans[0][0], qse);
  const SearchSpace space = search_space(offers, market);
  const bool searches = request.search_paths > 0 && !offers.blocks().empty();

  const PathRange fresh{0, static_cast<std::uint64_t>(scenario.paths)};
  // No run reaches these paths, so the search cannot fit itself to the fresh ones.
  const PathRange search_paths{max_paths, max_paths + request.search_paths};
  const std::uint64_t most_simulated =
      searches ? 2 * fresh.size() + static_cast<std::uint64_t>(most_trials(space)) * request.search_paths
               : fresh.size();
  std::uint64_t done = 0;
  const TrialSetup trials{setup, qse, offers.blocks(), request.workers,
                          [&] { progress(variant.name, ++done, most_simulated); }};

  VariantOffers result{.variant = variant.name, .present = try_offer(trials, fresh)};
  for (const OfferBlock& block : offers.blocks())
    result.blocks.push_back({market.rules.types[block.type].name, market.rules.periods[block.period].name});
  if (!searches) return result;
  SearchedOffer& searched = result.searched.emplace();
  searched.search = search_offers(space, request.goal, [&](const TrialOffer& trial) {
    return try_offer(trials, search_paths, offers.rows(trial));
  });
  searched.rows = offers.rows(searched.search.best.offer);
  searched.outcomes = try_offer(trials, fresh, searched.rows);
  return result;
}

}  // namespace

void check_qse(const Scenario& scenario, const std::string& qse) {
  for (const Variant& variant : scenario.variants) find_qse(variant, qse);
}

bool is_drawn_at_random(const Scenario& scenario, const std::string& qse) {
  return std::ranges::any_of(scenario.variants, [&](const Variant& variant) {
    return has_drawn_resources(variant.market, find_qse(variant, qse));
  });
}

std::vector<VariantOffers> optimize_offers(const Scenario& scenario, const OptimizeRequest& request,
                                           const OptimizeProgress& progress) {
  std::vector<VariantOffers> result;
  for (const Variant& variant : scenario.variants)
    result.push_back(optimize_under(variant, scenario, request, progress));
  return result;
}

}  // namespace ersim
