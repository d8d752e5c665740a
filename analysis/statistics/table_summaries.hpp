#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "analysis/statistics/summary.hpp"
#include "io/results/table_rows.hpp"
#include "models/calendar/time.hpp"

namespace ersim {

/// Holds the auctions of the first path that kept its offers, in the term that has the most of them.
struct ExampleAuctions {
  std::uint64_t path = 0;
  double term = 0;
  std::vector<TableRow> offers;  ///< Self-provision is left out. There are none if no path kept any.
  std::vector<TableRow> periods;
};

/// Holds one QSE's means per term, in dollars, for each variant.
struct QsePayments {
  std::string qse;
  std::vector<Estimate> paid;
  std::vector<Estimate> charged;
  std::vector<VariantSummary> net;
};

/// Holds a day of middling relief, among those on which the most variants deploy ERS.
struct EmergencyDay {
  std::uint64_t path = 0;
  Day day;
  std::vector<TableRow> intervals;  ///< There are none if ERS is never deployed.
  std::size_t chosen_among = 0;     ///< This many paths each put forward their heaviest day.
};

/// Holds the means of weather-sensitive capacity over the awarded hours in a band of temperature.
struct TemperatureBand {
  std::size_t variant = 0;
  double from_f = 0;
  double share_of_hours = 0;
  double available_mw = 0;
  double awarded_mw = 0;
};

struct TableSummaries {
  ExampleAuctions auctions;
  std::vector<QsePayments> payments;  ///< The QSE that nets the most under the first variant comes first.
  EmergencyDay emergency;
  std::vector<TemperatureBand> bands;
};

/// Reads each path once, and keeps little of it. The rows refer to `results`, which must outlive them.
TableSummaries summarise_tables(const ResultFile& results);

}  // namespace ersim
