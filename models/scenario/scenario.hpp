#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "models/grid/grid_spec.hpp"
#include "models/market/market.hpp"
#include "models/weather/weather.hpp"

namespace ersim {

/// The schedule lists the contract terms that each path simulates.
struct Schedule {
  std::vector<Term> listed{{make_day(2013, 6, 1), make_day(2013, 9, 30)}};
  int years = 1;  ///< The listed terms come again each year.
  int warm_up_terms = 0;

  std::vector<Term> terms() const;
  /// Returns the span from the first day of the first term to the last day of the last.
  Term whole() const;
};

/// The tables that would swamp a large run are kept for its first paths alone.
struct Detail {
  std::int64_t paths = 500;
  std::int64_t offer_paths = 3;
};

struct Variant {
  std::string name;
  Market market;
};

/// All variants share the weather and the grid.
struct WorldSpec {
  WeatherSpec weather;
  GridSpec grid;
};

/// A scenario holds everything that decides the numbers of a run.
struct Scenario {
  std::string name;
  std::string description;
  std::int64_t paths = 1000;
  std::int64_t seed = 1;
  Schedule schedule;
  Detail detail;
  /// This maps a metric's name to its heading. Empty keeps the usual headlines.
  std::map<std::string, std::string> headlines;
  WorldSpec world;
  std::vector<Variant> variants;
};

}  // namespace ersim
