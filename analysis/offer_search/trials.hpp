#pragma once

#include <functional>
#include <vector>

#include "analysis/offer_search/offer_space.hpp"
#include "analysis/offer_search/outcomes.hpp"
#include "io/results/run_info.hpp"

namespace ersim {

struct Setup;

/// Says how one QSE's offers are tried. The Setup has one variant and one term.
struct TrialSetup {
  const Setup& setup;
  std::size_t qse = 0;
  std::vector<OfferBlock> blocks;
  int workers = 1;
  std::function<void()> on_path;
};

/// Simulates whole terms in which the QSE offers these rows or, with none, follows its own strategy. Its
/// rivals offer alike either way.
OfferOutcomes try_offer(const TrialSetup& trials, PathRange paths, std::vector<OwnOffer> rows = {});

}  // namespace ersim
