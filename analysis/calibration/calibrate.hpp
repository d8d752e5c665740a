#pragma once

#include <string>
#include <vector>

#include "io/formats/world/calibration_file.hpp"
#include "io/series/series_file.hpp"

namespace ersim {

struct CalibrationRequest {
  DataFiles load;
  DataFiles weather;
  // Where these two have no files, the built-in calibration supplies their part.
  DataFiles wind;
  DataFiles prices;
  double gas_usd_per_mmbtu = EnergyOfferStack{}.gas_usd_per_mmbtu;  ///< On the days of the prices.
};

Calibration calibrate(const CalibrationRequest& request, DataWarnings& warnings);

}  // namespace ersim
