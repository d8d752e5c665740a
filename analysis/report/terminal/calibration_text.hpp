#pragma once

#include <string>
#include <vector>

#include "analysis/calibration/adequacy_estimate.hpp"
#include "analysis/calibration/backtest.hpp"
#include "io/formats/world/calibration_file.hpp"

namespace ersim {

/// Says what a new calibration rests on, and that it was written to `file`.
std::string calibration_text(const Calibration& model, const std::string& file);
std::string backtest_text(const BacktestErrors& errors, const Calibration& model, bool out_of_sample);
std::string monthly_load_text(const std::vector<MonthlyLoad>& months);
std::string hourly_load_csv(const Series& load_mw);

std::string adequacy_text(const AdequacyEstimate& adequacy);
std::string adequacy_csv(const AdequacyEstimate& adequacy);

}  // namespace ersim
