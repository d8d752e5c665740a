#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/report/pages/html.hpp"

namespace ersim::report {

using Json = nlohmann::json;

/// A chart is drawn from this tidy table, and the reader downloads the same thing as `name`.csv.
struct Dataset {
  std::string name;
  std::vector<std::string> columns;
  /// A cell is a number or a text. It is null where there is nothing to give, such as the interval of one
  /// path.
  std::vector<std::vector<Json>> rows;
};

/// `chart` names the function that draws the figure: see `chartKinds` in assets/page.js. `extras` holds
/// whatever else that function needs, and is not offered for download. A figure with no rows is left out.
Html figure(std::string_view chart, const Html& caption, const std::vector<Dataset>& datasets,
            const Json& extras = {});

}  // namespace ersim::report
