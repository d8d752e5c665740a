#pragma once

#include <cstddef>
#include <vector>

#include "models/bidding/offers.hpp"
#include "models/grid/outcome.hpp"
#include "models/settlement/settlement.hpp"

namespace ersim {

/// This is what one resource really did in one event or test. ERCOT sees only the Deployment.
struct TrueResponse {
  std::size_t resource = 0;
  DeploymentKind kind = DeploymentKind::event;
  Instant dispatched;
  Instant instructed;
  Instant recalled;
  // These two cover the Sustained Response Period.
  double true_mwh = 0;
  double measured_mwh = 0;
  // Only an aggregation sets the rest.
  double sites_dispatched = 0;
  double degree_hours_per_site = 0;
  double opted_out_share = 0;
};

/// An account totals one resource's term.
struct Account {
  double awarded_mwh = 0;  ///< This is the awarded MW times hours.
  double delivered_mwh = 0;
  double curtailed_mwh = 0;
  double withheld_usd = 0;  ///< This is the value of what was awarded and not delivered.
  double payment_usd = 0;   ///< This includes energy payments, and is net of claw-backs.
  ByPeriod<double> cost_usd{};
  double total_cost_usd = 0;
};

/// A record holds all that happened in one variant's term.
struct TermRecord {
  std::vector<Offer> offers;
  ResponseGap response_gap;
  AuctionDemand demand;
  AuctionResult auction;
  std::vector<TrueResponse> responses;  ///< They are in the order of their recalls.
  std::vector<EmergencyInterval> emergency_log;
  GridOutcome grid;
  SettlementCase facts;  ///< The case lists every resource, in the population's order.
  Settlement settlement;
  std::vector<Account> accounts;  ///< Each resource has one.
  double sites_lost = 0;
  std::size_t messages = 0;
};

}  // namespace ersim
