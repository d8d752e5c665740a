#pragma once

#include <string>
#include <vector>

#include "io/results/table_rows.hpp"

namespace ersim {

/// Holds the awarded part of an offer, or the rest of it. Prices are in $/MW/h.
struct StackStep {
  std::size_t type = 0;  ///< This is a position in the stack's `types`.
  double from_mw = 0;
  double mw = 0;
  double price = 0;
  /// An accepted step has the mean price of the accepted offers up to its end, weighted by MW.
  double mean_price = 0;
};

/// Lays out one auction of one time period: self-provided MW, then the accepted offers from the cheapest up,
/// then the rest. Service types that share an auction share its stack and its limits.
struct OfferStack {
  /// The first type's row of the table `time_periods` is at this position, and gives the limits and pricing.
  std::size_t period_row = 0;
  std::vector<std::string> types;
  double self_provided_mw = 0;
  double awarded_mw = 0;  ///< This and `offered_mw` include the self-provided MW.
  double offered_mw = 0;
  std::vector<StackStep> accepted;
  std::vector<StackStep> refused;
  /// This many of the refused steps belong to offers that are awarded in part.
  std::size_t prorated = 0;
};

/// Takes one term's rows of the table `time_periods`, and its priced offers.
std::vector<OfferStack> offer_stacks(const std::vector<TableRow>& periods, std::vector<TableRow> offers);

}  // namespace ersim
