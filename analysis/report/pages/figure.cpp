#include "analysis/report/pages/figure.hpp"

#include <nlohmann/json.hpp>

namespace ersim::report {
namespace {

using nlohmann::json;

json cell_json(const Cell& cell) {
  if (cell.kind == Cell::Kind::empty) return nullptr;
  return cell.kind == Cell::Kind::number ? json(cell.number) : json(cell.text);
}

json dataset_json(const Dataset& dataset) {
  json rows = json::array();
  for (const std::vector<Cell>& row : dataset.rows) {
    json& cells = rows.emplace_back(json::array());
    for (const Cell& cell : row) cells.push_back(cell_json(cell));
  }
  return {{"name", dataset.name}, {"columns", dataset.columns}, {"rows", std::move(rows)}};
}

/// With no "<" in it, no name can end the script element that holds it.
Html script_text(const json& value) {
  std::string text;
  for (const char letter : value.dump(-1, ' ', false, json::error_handler_t::replace)) {
    text += letter == '<' ? std::string_view("\\u003c") : std::string_view(&letter, 1);
  }
  return Html::trusted(text);
}

}  // namespace

Html figure(std::string_view chart, const Html& caption, const std::vector<Dataset>& datasets) {
  json data = json::array();
  for (const Dataset& dataset : datasets) data.push_back(dataset_json(dataset));
  return html(R"(<figure data-chart="{}"><figcaption>{}</figcaption>
<script type="application/json">{}</script></figure>
)",
              {chart, caption, script_text(data)});
}

}  // namespace ersim::report
