#include "analysis/offer_search/search.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <tuple>

#include "analysis/statistics/estimate.hpp"

namespace ersim {
namespace {

using Change = std::function<void(TrialOffer&)>;
/// A round tries each of its changes on the best offer so far, and each block may keep a different one.
using Round = std::vector<Change>;

constexpr double max_mw_factor = 4;

Round first_prices(const SearchSpace& space) {
  Round round;
  for (std::size_t level = 0; level < space.prices.front().size(); ++level) {
    round.emplace_back([&space, level](TrialOffer& offer) {
      for (std::size_t i = 0; i < offer.blocks.size(); ++i) offer.blocks[i].price = space.prices[i][level];
    });
  }
  return round;
}

Round scalings(const std::vector<double>& factors, const std::function<void(TrialOffer&, double)>& scale) {
  Round round;
  for (const double factor : factors) round.emplace_back([=](TrialOffer& offer) { scale(offer, factor); });
  return round;
}

std::vector<Round> rounds_of(const SearchSpace& space) {
  const auto price = [&space](TrialOffer& offer, double factor) {
    for (std::size_t i = 0; i < offer.blocks.size(); ++i) {
      offer.blocks[i].price =
          std::min(space.price_caps[i], std::round(100 * factor * offer.blocks[i].price) / 100);
    }
  };
  const auto mw = [most = space.may_offer_more ? max_mw_factor : 1](TrialOffer& offer, double factor) {
    for (TrialOffer::Terms& terms : offer.blocks) terms.mw_factor = std::min(most, terms.mw_factor * factor);
  };
  const auto sites = [](TrialOffer& offer, double factor) { offer.sites_factor *= factor; };
  const auto sites_for_same_mw = [=](TrialOffer& offer, double factor) {
    sites(offer, factor);
    mw(offer, 1 / factor);
  };

  std::vector<Round> rounds{first_prices(space), scalings({0.7, 0.85, 1.15, 1.4, 2}, mw)};
  if (space.projects_sites) {
    rounds.push_back(scalings({0.8, 0.9, 1.1, 1.25}, sites));
    rounds.push_back(scalings({0.85, 1.15}, sites_for_same_mw));
  }
  rounds.push_back(scalings({0.9, 0.97, 0.99, 1.01, 1.03}, price));
  rounds.push_back(scalings({0, 0.93, 1.07}, mw));
  if (space.projects_sites) rounds.push_back(scalings({0.95, 1.05}, sites));
  return rounds;
}

/// Offers rank by how far they pass the limit, and then by mean profit.
auto rank(const PathValues& profits_usd, const OfferGoal& goal) {
  const double excess_usd =
      goal.most_tail_loss_usd ? -estimate_mean(tail_terms(profits_usd)).mean - *goal.most_tail_loss_usd : 0;
  return std::tuple(-std::max(0.0, excess_usd), estimate_mean(profits_usd).mean);
}

class Search {
 public:
  Search(const OfferGoal& goal, const OfferTrial& trial, const TrialOffer& first)
      : goal_(goal), trial_(trial) {
    consider(first);
  }

  void run(const Round& round) {
    const Entry& start = *best_;
    std::vector<const Entry*> entries{&start};
    for (const Change& change : round) {
      TrialOffer offer = start.offer;
      change(offer);
      entries.push_back(&consider(offer));
    }
    std::erase_if(entries,
                  [&](const Entry* entry) { return entry->offer.sites_factor != best_->offer.sites_factor; });
    consider(best_mix(entries));
  }

  SearchResult result() const {
    const auto summarised = [](const Entry& entry) {
      const PathValues& profits = entry.outcomes.profit_usd;
      return TriedOffer{entry.offer, estimate_mean(profits).mean, estimate_mean(tail_terms(profits)).mean};
    };
    SearchResult result{summarised(*best_)};
    for (const Entry& entry : entries_) result.tried.push_back(summarised(entry));
    return result;
  }

 private:
  struct Entry {
    TrialOffer offer;
    OfferOutcomes outcomes;
  };

  const Entry& consider(const TrialOffer& offer) {
    const auto known = std::ranges::find(entries_, offer, &Entry::offer);
    if (known != entries_.end()) return *known;
    const Entry& entry = entries_.emplace_back(Entry{offer, trial_(offer)});
    if (best_ == nullptr || rank(entry.outcomes.profit_usd, goal_) > rank(best_->outcomes.profit_usd, goal_))
      best_ = &entry;
    return entry;
  }

  /// Takes each block from whichever entry serves it best. Blocks are auctioned apart but scored together,
  /// so their profits only roughly add up, and the mix must still be tried.
  TrialOffer best_mix(const std::vector<const Entry*>& entries) const {
    TrialOffer mix = best_->offer;
    PathValues profits = best_->outcomes.profit_usd;
    for (std::size_t block = 0; block < mix.blocks.size(); ++block) {
      const PathValues before = profits;
      for (const Entry* const entry : entries) {
        PathValues swapped = before;
        for (std::size_t path = 0; path < swapped.size(); ++path) {
          swapped[path] +=
              entry->outcomes.blocks[block].profit_usd[path] - best_->outcomes.blocks[block].profit_usd[path];
        }
        if (rank(swapped, goal_) <= rank(profits, goal_)) continue;
        profits = swapped;
        mix.blocks[block] = entry->offer.blocks[block];
      }
    }
    return mix;
  }

  const OfferGoal& goal_;
  const OfferTrial& trial_;
  std::deque<Entry> entries_;
  const Entry* best_ = nullptr;
};

}  // namespace

int most_trials(const SearchSpace& space) {
  std::size_t trials = 1;
  for (const Round& round : rounds_of(space)) trials += round.size() + 1;
  return static_cast<int>(trials);
}

SearchResult search_offers(const SearchSpace& space, const OfferGoal& goal, const OfferTrial& trial) {
  Search search(goal, trial, {std::vector<TrialOffer::Terms>(space.prices.size())});
  for (const Round& round : rounds_of(space)) search.run(round);
  return search.result();
}

}  // namespace ersim
