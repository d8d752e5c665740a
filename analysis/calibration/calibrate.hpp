#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/formats/world/calibration_file.hpp"
#include "io/series/series_file.hpp"

namespace ersim {

struct CalibrationRequest {
  DataFiles load;
  DataFiles weather;
  // The built-in calibration supplies each of these parts for which there are no files.
  DataFiles prices;
  std::map<std::string, DataFiles> output;  ///< The key is one of `fitted_asset_names()`.
  /// Gas had this price on the days of `prices`.
  double gas_usd_per_mmbtu = EnergyOfferStack{}.gas_usd_per_mmbtu;
};

std::vector<std::string> fitted_asset_names();

/// The result's world also replays the real series that were read.
Calibration calibrate(const CalibrationRequest& request, DataWarnings& warnings);

}  // namespace ersim
