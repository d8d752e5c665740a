#pragma once

#include <string>
#include <vector>

#include "io/text/error.hpp"
#include "models/grid/energy_price.hpp"
#include "models/grid/system_load.hpp"
#include "models/grid/wind.hpp"
#include "models/weather/climate.hpp"

namespace ersim {

inline constexpr const char* builtin_calibration_file = "built-in:scenarios/calibration/ercot.yaml";

/// Everything that `ersim calibrate` fits.
struct Calibration {
  std::vector<std::string> fitted_to;  ///< A line for each part, for people.
  Climate climate;
  SystemLoadModel load;
  WindModel wind;
  EnergyOfferStack offers;
};

/// The file that a path or a built-in name means.
std::string find_calibration(const std::string& name, const Location& where);
Calibration read_calibration(const std::string& file);

/// The text of a calibration file, to five significant digits. Refuses one that could not be read back.
std::string calibration_yaml(Calibration calibration);

}  // namespace ersim
