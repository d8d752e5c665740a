#include "analysis/report/pages/provenance.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

#include "analysis/report/pages/page.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// A longer table is folded.
constexpr std::size_t max_open_rows = 12;

struct Setting {
  std::string_view key;
  std::string_view words;
};

/// These inputs most often decide a comparison. Those that a scenario leaves empty are not shown.
constexpr auto leading_settings = std::to_array<Setting>({
    {"market.resource_kinds.*.cost_usd_per_mw_h", "Typical cost of standing ready, $/MW/h"},
    {"market.aggregation_kinds.*.cost_usd_per_site_h", "The same for aggregations, $ per site and hour"},
    {"market.strategy.kind", "How QSEs price their offers, unless a QSE has a strategy of its own"},
    {"market.sizing", "Weather-sensitive offers, as multiples of an honest one"},
    {"market.participation", "Share of resources that offer in a term"},
    {"procurement.fixed_mw", "MW bought whatever they cost"},
    {"procurement.fixed_mw_by_period", "The same, by time period"},
    {"procurement.demand_curve", "Demand curve, in place of the spending limits"},
    {"procurement.demand_curve_by_period", "The same, by time period"},
    {"procurement.within_funds", "Whether the spending limits hold as well"},
    {"procurement.limits_usd", "Spending limits stated by term, $"},
    {"procurement.weather_sensitive_periods", "Weather-sensitive time periods, by term"},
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

std::string shard_name(Shard shard) { return fmt::format("{}/{}", shard.index, shard.count); }

Html change_table(const std::vector<RuleChange>& changes, const Html& base, const Html& variant,
                  const std::string& thing) {
  if (changes.empty()) return {};
  const auto value = [](const RuleLine& line) { return line.value.empty() ? "–" : line.value; };
  std::vector<HtmlRow> rows;
  for (const auto& [before, after] : changes) {
    const Html source = html(after.basis == "assumed" ? "<b>Assumed.</b> {}" : "{}", {after.ref});
    rows.push_back({html("<code>{}</code>", {after.key}), value(before), value(after), source});
  }
  const Html whole = table("words", {"Key", base, variant, "Source"}, rows);
  return rows.size() <= max_open_rows ? whole : folded(counted(rows.size(), thing), whole);
}

Html changes_from_base(const StoredVariant& variant, const Html& base_tag, const Html& tag) {
  std::vector<RuleChange> changed = variant.setting_changes;
  std::vector<RuleChange> one_sided;
  for (const RuleChange& change : variant.rule_changes)
    (change.before.value.empty() || change.after.value.empty() ? one_sided : changed).push_back(change);
  if (changed.empty() && one_sided.empty())
    return html("<p>Its rules and settings are those of {}.</p>", {base_tag});
  return change_table(changed, base_tag, tag, "changed value") +=
         change_table(one_sided, base_tag, tag, "added or removed rule");
}

Html assumed_rules(const StoredVariant& variant) {
  std::vector<HtmlRow> rows;
  for (const RuleLine& line : variant.rules) {
    if (line.basis == "assumed") rows.push_back({html("<code>{}</code>", {line.key}), line.value, line.ref});
  }
  if (rows.empty()) return {};
  return folded(counted(rows.size(), "rule") + " assumed where the sources are silent",
                table("words", {"Key", "Value", "Why"}, rows));
}

}  // namespace

std::string as_command(const std::string& name, const std::string& run_line) {
  constexpr std::string_view start = "ersim run";
  return run_line.starts_with(start) ? "ersim " + name + run_line.substr(start.size()) : run_line;
}

std::vector<std::string> scenario_facts(const RunInfo& run, const StoredScenario& scenario) {
  std::vector<std::string> facts;
  if (const std::vector<StoredTerm> terms = scenario.terms(); !terms.empty()) {
    const std::string count = terms.size() == 1 ? "" : std::to_string(terms.size()) + " terms, ";
    facts.push_back(count + terms.front().start + " to " + terms.back().end);
  }
  const std::string years = scenario.text("years");
  if (!years.empty() && years != "1") facts.push_back("repeated over " + years + " years");
  const std::string warm_up = scenario.text("warm_up_terms");
  if (!warm_up.empty() && warm_up != "0") facts.push_back("warm-up terms left out: " + warm_up);
  facts.push_back("seed " + std::to_string(run.seed));
  if (run.shard.count > 1) facts.push_back("only shard " + shard_name(run.shard) + " of the run");
  return facts;
}

Html variant_differences(const StoredScenario& scenario, const std::vector<std::string>& coloured) {
  std::vector<StoredVariant> variants;
  try {
    variants = scenario.variants();
  } catch (const InputError& error) {
    return empty_notice(html("This release cannot read the stored rules: {}", {error.what()}));
  }
  const auto tag = [&](const StoredVariant& variant) {
    const auto place = static_cast<std::size_t>(std::ranges::find(coloured, variant.name) - coloured.begin());
    return place == coloured.size() ? Html(variant.name) : variant_tag(coloured, place);
  };
  Html all;
  for (const StoredVariant& variant : variants) {
    const StoredVariant& base = variants.front();
    all +=
        html("<h3>{}</h3><p>Rule set <i>{}</i>. {}</p>{}\n",
             {tag(variant), variant.rule_set, variant.rules_description,
              &variant == &base ? assumed_rules(base) : changes_from_base(variant, tag(base), tag(variant))});
  }
  return all;
}

Html assumptions(const RunInfo& run, const StoredScenario& scenario) {
  std::vector<HtmlRow> rows;
  for (const auto& [key, words] : leading_settings) {
    const std::string value = scenario.text(key);
    if (!value.empty()) rows.push_back({html("{}<small><code>{}</code></small>", {words, key}), value});
  }
  return html(
      R"(<p>These are results of a model, not a forecast. What resources cost and how QSEs bid are assumptions:
costs are not published, and the offers that ERCOT publishes were not used. A ranking of pricing rules can turn on these.
<code>ersim sweep</code> shows whether a finding survives other values.</p>
{}{})",
      {rows.empty() ? Html() : table("words", {"Assumption", "Value"}, rows),
       appendix("The whole scenario, with every default and rule",
                html("<pre>{}</pre>", {run.scenario_yaml}))});
}

Html reproduction(const RunInfo& run, const std::string& command) {
  std::vector<HtmlRow> files;
  for (std::size_t i = 0; i < run.input_files.size(); ++i)
    files.push_back({run.input_files[i], html("<code>{}</code>", {run.input_digests[i]})});
  return html(R"(<pre class="command">{}{} --out reproduced</pre>
<p class="note">With ersim {} (model {}) and the same input files, this gives the same numbers on any number of cores.</p>{})",
              {command, run.shard.count == 1 ? "" : " --shard " + shard_name(run.shard), run.program_version,
               run.model_version,
               files.empty() ? Html() : table("words", {"Input file", "Digest of its contents"}, files)});
}

}  // namespace ersim::report
