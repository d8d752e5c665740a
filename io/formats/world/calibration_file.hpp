#pragma once

#include <string>
#include <vector>

#include "io/text/error.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

inline constexpr const char* builtin_calibration_file = "built-in:scenarios/calibration/ercot.yaml";

/// A calibration file holds the parts of a world that `ersim calibrate` fits, and no others.
struct Calibration {
  std::vector<std::string> fitted_to;  ///< Each line tells people which data lie behind one part.
  WorldSpec world;
};

/// Returns the file that a path or a built-in name means.
std::string find_calibration(const std::string& name, const Location& where);

/// Reads the file's models into a copy of `world`. An asset that the file lacks, as one written before the
/// asset was added does, gets the built-in calibration's model.
Calibration read_calibration(const std::string& file, const WorldSpec& world = {});

/// Writes a line of `fitted_to`, such as "load from a.csv, b.csv (2012-01-01 to 2013-12-31)".
std::string fitted_to_line(const std::string& part, const std::vector<std::string>& files, Term days);

/// Writes a calibration file, to five significant digits. Refuses one that could not be read back.
std::string calibration_yaml(Calibration calibration);

}  // namespace ersim
