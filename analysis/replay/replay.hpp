#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "io/formats/scenario/scenario_file.hpp"
#include "sim/path/path.hpp"

namespace ersim {

struct ReplayRequest {
  std::string folder;
  std::int64_t path = 0;
  std::vector<std::string> variants;  ///< Leave this empty to replay all variants.
  std::optional<std::int64_t> term;   ///< Terms count from 0. Leave this empty to visit all of them.
};

/// Simulates one path of a stored run again, and visits each term that the request picks. Afterwards it
/// refuses a path whose cost is not the stored one, as happens when the model or an input file has changed.
void replay_path(const ReplayRequest& request,
                 const std::function<void(const LoadedScenario&, const SimulatedTerm&)>& visit);

}  // namespace ersim
