#pragma once

#include <cstdint>
#include <functional>

#include "analysis/offer_search/offer_space.hpp"
#include "analysis/offer_search/outcomes.hpp"
#include "io/results/run_info.hpp"

namespace ersim {

struct Setup;

/// How one QSE's offers are tried, in a Setup of one variant and one term.
struct TrialBench {
  const Setup& setup;
  std::size_t qse = 0;
  std::vector<OfferBlock> blocks;
  int workers = 1;
  std::function<void()> on_path;
};

/// Simulates whole terms in which the QSE follows its own strategy.
OfferOutcomes try_present_offer(const TrialBench& bench, PathRange paths);
/// Likewise with these rows. Its rivals offer just as they did before.
OfferOutcomes try_offer(const TrialBench& bench, std::vector<OwnOffer> rows, PathRange paths);

}  // namespace ersim
