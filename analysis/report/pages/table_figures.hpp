#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"
#include "analysis/statistics/table_summaries.hpp"

// These show what the tables of a run hold.
namespace ersim::report {

Html auctions_figure(const std::vector<std::string>& variants, const ExampleAuctions& auctions);
Html payments_figure(const std::vector<std::string>& variants, const std::vector<QsePayments>& payments);
Html emergency_figure(const std::vector<std::string>& variants, const EmergencyDay& emergency);
Html temperature_figure(const std::vector<std::string>& variants, const std::vector<TemperatureBand>& bands);

}  // namespace ersim::report
