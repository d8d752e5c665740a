#include "io/formats/world/supply/asset_format.hpp"

namespace ersim {

AssetFormat asset_format(Imports& imports) {
  using namespace yaml;
  const Binding range = record({{"least_mw", number(imports.least_mw, system_mw), "On the worst day."},
                                {"most_mw", number(imports.most_mw, system_mw), "On the best."}});
  return {
      .other_keys = {{"imports", in_order(range, "least_mw", imports.least_mw, "most_mw", imports.most_mw),
                      "Over the DC ties, drawn for each day. An assumption."}}};
}

}  // namespace ersim
