#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "models/auction/auction.hpp"
#include "models/grid/trigger.hpp"
#include "models/settlement/case.hpp"

/// This file holds every message that the agents send each other in a term.
namespace ersim {

// ERCOT sends these to a QSE.

struct RequestForOffers {};

struct AwardNotice {
  struct Entry {
    std::size_t resource = 0;
    ByPeriod<Award> awards{};
    double most_added_sites = 0;
  };
  std::vector<Entry> entries;
};

/// ERCOT sends this at the moment when the ramp starts.
struct DispatchInstruction {
  DeploymentKind kind = DeploymentKind::event;
  std::size_t type = 0;
  std::vector<std::size_t> resources;
  /// A test of an aggregation calls only this half, 0 or 1. Empty means all sites.
  std::optional<int> half;
};

struct RecallInstruction {
  std::vector<std::size_t> resources;
};

struct EndOfTerm {};

using ToQse = std::variant<RequestForOffers, AwardNotice, DispatchInstruction, RecallInstruction, EndOfTerm>;

// The QSEs and the grid send these to ERCOT.

struct OfferSubmission {
  std::size_t qse = 0;
  std::vector<Offer> offers;
};

/// A QSE reports each aggregation's enrolled sites, from the first of this month.
struct SiteUpdate {
  std::vector<std::pair<std::size_t, double>> sites_by_resource;
};

struct MeterData {
  std::vector<std::pair<std::size_t, Deployment>> deployments_by_resource;
};

/// A QSE's last message says what its resources on standard terms drew through the term.
struct LoadData {
  std::vector<std::pair<std::size_t, LoadRecord>> records_by_resource;
};

/// The grid sends this at the start of each interval that needs attention.
struct GridStatus {
  AlertLevel level = AlertLevel::normal;
  double relief_mw = 0;                ///< ERS gave this much in the interval before.
  std::vector<TriggerSignal> signals;  ///< Each service type has an entry.
};

/// The grid sends this last, when the term ends.
struct GridHistory {
  std::vector<TimeSpan> alerts;
  std::vector<PricedSpan> prices;
};

using ToErcot = std::variant<OfferSubmission, SiteUpdate, MeterData, LoadData, GridStatus, GridHistory>;

}  // namespace ersim
