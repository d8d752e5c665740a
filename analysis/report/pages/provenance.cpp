#include "analysis/report/pages/provenance.hpp"

#include <array>

#include "io/yaml/document.hpp"

namespace ersim::report {
namespace {

struct Setting {
  std::string_view key;
  std::string_view words;
};

/// The inputs that most often decide a comparison. Those that a scenario leaves empty are not shown.
constexpr auto leading_settings = std::to_array<Setting>({
    {"market.strategy.kind", "How QSEs price their offers, unless a QSE has a strategy of its own"},
    {"market.sizing", "Weather-sensitive offers, as multiples of an honest one"},
    {"market.participation", "Share of resources that offer in a term"},
    {"procurement.fixed_mw", "MW bought whatever they cost"},
    {"procurement.fixed_mw_by_period", "The same, by time period"},
    {"procurement.risk_weights", "Weights that split the yearly funds"},
    {"calibration", "Fitted models of weather, load, wind and prices"},
    {"weather.replay", "Weather replayed from"},
    {"weather.warmer_by_f", "Added to every temperature, °F"},
    {"weather.spells", "Scripted hot or cold spells"},
    {"grid.capacity_mw", "Generating capacity without wind, MW"},
    {"grid.load_factor", "Load, as a multiple of the fitted model's"},
    {"grid.outages", "Scripted outages"},
    {"grid.alerts", "Scripted alerts"},
    {"grid.value_of_lost_load_usd_per_mwh", "Value of lost load, $/MWh"},
    {"energy_prices.treatment", "What is done about price reversal"},
});

/// A page is still made from a scenario that this release cannot read.
Node parsed_or_empty(const std::string& yaml) {
  try {
    return parse_yaml(yaml, "the stored scenario");
  } catch (const InputError&) {
    return Node::map();
  }
}

std::string shard_name(Shard shard) {
  return std::to_string(shard.index) + "/" + std::to_string(shard.count);
}

Html setting_row_heading(const Setting& setting) {
  return html("{}<small><code>{}</code></small>", {setting.words, setting.key});
}

void add_costs(const Node& document, std::string_view kinds, const std::string& key, std::string_view words,
               std::vector<HtmlRow>& rows) {
  const Node* const found = node_at(document, kinds);
  if (found == nullptr || found->children.empty()) return;
  Node costs = Node::map();
  for (const Node& kind : found->children) costs.set(kind.key, Node::scalar(text_at(kind, key)));
  rows.push_back({setting_row_heading({std::string(kinds) + ".*." + key, words}), one_line(costs)});
}

}  // namespace

std::string as_command(const std::string& name, const std::string& run_line) {
  constexpr std::string_view start = "ersim run";
  return run_line.starts_with(start) ? "ersim " + name + run_line.substr(start.size()) : run_line;
}

std::string one_line(const Node& value) {
  if (value.kind == Node::Kind::scalar) return value.text;
  std::string text;
  for (const Node& child : value.children) {
    const std::string inner = child.children.empty() ? one_line(child) : "(" + one_line(child) + ")";
    if (inner.empty()) continue;
    text += (text.empty() ? "" : ", ") + (value.kind == Node::Kind::map ? child.key + ": " : "") + inner;
  }
  return text;
}

const Node* node_at(const Node& document, std::string_view dotted_key) {
  const std::size_t dot = dotted_key.find('.');
  const Node* const child = document.find(dotted_key.substr(0, dot));
  return child == nullptr || dot == std::string_view::npos ? child
                                                           : node_at(*child, dotted_key.substr(dot + 1));
}

std::string text_at(const Node& document, std::string_view dotted_key) {
  const Node* const node = node_at(document, dotted_key);
  return node == nullptr ? "" : one_line(*node);
}

StoredScenario::StoredScenario(RunInfo run)
    : run_(std::move(run)), document_(parsed_or_empty(run_.scenario_yaml)) {}

std::string StoredScenario::description() const { return text_at(document_, "description"); }

std::vector<std::string> StoredScenario::facts() const {
  std::vector<std::string> facts;
  if (const Node* const terms = document_.find("terms"); terms != nullptr && !terms->children.empty()) {
    const std::size_t count = terms->children.size();
    facts.push_back((count == 1 ? "" : std::to_string(count) + " terms, ") +
                    text_at(terms->children.front(), "start") + " to " +
                    text_at(terms->children.back(), "end"));
  }
  const std::string years = text_at(document_, "years");
  if (!years.empty() && years != "1") facts.push_back("repeated over " + years + " years");
  const std::string warm_up = text_at(document_, "warm_up_terms");
  if (!warm_up.empty() && warm_up != "0") facts.push_back("warm-up terms left out: " + warm_up);
  facts.push_back("seed " + std::to_string(run_.seed));
  if (run_.shard.count > 1) facts.push_back("only shard " + shard_name(run_.shard) + " of the run");
  return facts;
}

Html StoredScenario::assumptions() const {
  std::vector<HtmlRow> rows;
  add_costs(document_, "market.resource_kinds", "cost_usd_per_mw_h", "Typical cost of standing ready, $/MW/h",
            rows);
  add_costs(document_, "market.aggregation_kinds", "cost_usd_per_site_h",
            "The same for aggregations, $ per site and hour", rows);
  for (const Setting& setting : leading_settings) {
    const std::string value = text_at(document_, setting.key);
    if (!value.empty()) rows.push_back({setting_row_heading(setting), value});
  }
  return html(
      R"(<p>These are results of a model, not a forecast. ERS offers and costs are not public, so what resources
cost and how QSEs bid are assumptions, and a ranking of pricing rules can turn on them. <code>ersim sweep</code>
shows whether a finding survives other values.</p>
{}{})",
      {rows.empty() ? Html() : table("words", {"Assumption", "Value"}, rows),
       appendix("The whole scenario, with every default and rule",
                html("<pre>{}</pre>", {run_.scenario_yaml}))});
}

Html StoredScenario::reproduction(const std::string& command) const {
  std::vector<HtmlRow> files;
  for (std::size_t i = 0; i < run_.input_files.size(); ++i)
    files.push_back({run_.input_files[i], html("<code>{}</code>", {run_.input_digests[i]})});
  return html(R"(<pre class="command">{}{} --out reproduced</pre>
<p class="note">With ersim {} (model {}) and the same input files, this gives the same numbers on any number of cores.</p>{})",
              {command, run_.shard.count == 1 ? "" : " --shard " + shard_name(run_.shard),
               run_.program_version, run_.model_version,
               files.empty() ? Html() : table("words", {"Input file", "Digest of its contents"}, files)});
}

}  // namespace ersim::report
