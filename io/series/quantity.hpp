#pragma once

namespace ersim {

/// What a series measures, which fixes its unit.
enum class Quantity {
  any,          ///< Whatever the file mainly holds. As a result: none of the others, in the file's own unit.
  load,         ///< MW
  temperature,  ///< Degrees F, always hourly.
  wind,         ///< MW of output
  wind_capacity,  ///< MW installed
  price,          ///< $/MWh
  meter_energy,   ///< kWh in each interval
};

}  // namespace ersim
