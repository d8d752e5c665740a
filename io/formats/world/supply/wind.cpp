#include "io/formats/world/supply/asset_format.hpp"

namespace ersim {

AssetFormat asset_format(Wind& wind) {
  using namespace yaml;
  WindModel& model = wind.fitted;
  const Binding calibration =
      record({{"highest_share", number(model.highest_share, up_to(2)), "Of installed capacity.", required},
              {"loss_per_f_above_90", number(model.loss_per_f_above_90, share), "Of output.", required},
              {"memory", describe_memory(model.memory), "From hour to hour.", required},
              {"root_deviation", fixed_list(model.root_deviation, numbers(up_to(2))), "By month.", required},
              {"mean_root", fixed_list(model.mean_root, number_rows(up_to(2))),
               "The mean square root of output over capacity, by month and hour.", required}});
  const Field capacity{"wind_capacity_mw", number(wind.capacity_mw, system_mw), "Installed."};
  return {.capacity_keys = {capacity}, .can_replay = true, .calibration = calibration};
}

}  // namespace ersim
