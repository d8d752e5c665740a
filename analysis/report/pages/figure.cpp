#include "analysis/report/pages/figure.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace ersim::report {
namespace {

/// With no "<" in the text, no name can end the script element that holds it.
Html script_text(const Json& value) {
  const std::string text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
  return Html::trusted(boost::replace_all_copy(text, "<", "\\u003c"));
}

}  // namespace

Html figure(std::string_view chart, const Html& caption, const std::vector<Dataset>& datasets,
            const Json& extras) {
  if (datasets.front().rows.empty()) return {};
  Json data;
  for (const auto& [name, columns, rows] : datasets)
    data.push_back({{"name", name}, {"columns", columns}, {"rows", rows}});
  Html scripts = html(R"(<script type="application/json">{}</script>)", {script_text(data)});
  if (!extras.is_null())
    scripts += html(R"(<script type="application/json" class="extras">{}</script>)", {script_text(extras)});
  return html("<figure data-chart=\"{}\"><figcaption>{}</figcaption>\n{}</figure>\n",
              {chart, caption, scripts});
}

}  // namespace ersim::report
