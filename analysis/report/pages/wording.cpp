#include "analysis/report/pages/wording.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

namespace ersim::report {
namespace {

constexpr std::size_t max_listed = 5;

struct Title {
  std::string_view key;
  std::string_view words;
};

/// These replace the terminal's headings where those are too terse for a sentence.
constexpr auto spelled_out_headings = std::to_array<Title>({
    {"Cost", "Total cost"},
    {"Delivered, all hours", "Delivered capacity"},
    {"Awarded, peak hour", "Capacity in the peak hour"},
    {"Weather-sensitive", "Weather-sensitive capacity"},
    {"Payments withheld", "Pay withheld for shortfalls"},
    {"Deployments", "Number of deployments"},
    {"Revenue moved", "Revenue moved from generators"},
});

/// A page shows these metrics even if they are not headlines.
constexpr auto titles = std::to_array<Title>({
    {"cost_usd_per_delivered_mw_h", "Cost per delivered MW"},
    {"cost_usd", "Total cost"},
    {"delivered_mw", "Delivered capacity"},
    {"weather_sensitive_mw", "Weather-sensitive capacity"},
    {"weather_sensitive_cost_usd", "Weather-sensitive payments"},
    {"weather_sensitive_paid_share", "Weather-sensitive awards credited"},
    {"withheld_usd", "Pay withheld for shortfalls"},
    {"squared_share", "Loads with a squared factor"},
    {"cubed_share", "Loads with a cubed factor"},
    {"slow_start_share", "Loads with a slow start"},
    {"qse_violations", "QSEs with a violation"},
    {"suspended_resources", "Resources suspended"},
    {"deployed_term_share", "Terms with a deployment"},
    {"deployed_hours", "Time deployed"},
    {"relief_mwh", "Relief from ERS"},
    {"avoided_unserved_mwh", "Unserved energy avoided"},
    {"avoided_unserved_value_usd", "Value of lost load avoided"},
    {"revenue_moved_usd", "Revenue moved from generators"},
    {"peaker_margin_lost_to_ers_usd_per_mw", "Peaker net margin lost"},
    {"best_response_gap", "Gap to best response"},
});

/// Returns the key itself if the table lacks it.
std::string words_for(const std::string& key, std::span<const Title> table) {
  const auto found = std::ranges::find(table, key, &Title::key);
  return found == table.end() ? key : std::string(found->words);
}

std::string with_unit(const std::string& number, const std::string& unit) {
  if (unit.starts_with('$'))
    return (number.starts_with('-') ? "-$" + number.substr(1) : "$" + number) + unit.substr(1);
  return unit.empty() || unit == "%" ? number + unit : number + " " + unit;
}

}  // namespace

std::string priced_period(const Column& metric) {
  constexpr std::string_view start = "price_";
  constexpr std::string_view end = "_usd_per_mw_h";
  const std::string& name = metric.name;
  if (name.size() <= start.size() + end.size() || !name.starts_with(start) || !name.ends_with(end)) return "";
  return name.substr(start.size(), name.size() - start.size() - end.size());
}

std::string title_of(const Column& metric) {
  if (!metric.headline.empty()) return words_for(metric.headline, spelled_out_headings);
  const std::string period = priced_period(metric);
  return period.empty() ? words_for(metric.name, titles) : "Price in " + period;
}

std::string noun_of(const Column& metric) {
  std::string noun = title_of(metric);
  const auto letter = [&](std::size_t i) { return static_cast<unsigned char>(noun[i]); };
  if (noun.size() > 1 && std::islower(letter(1)) != 0) noun[0] = static_cast<char>(std::tolower(letter(0)));
  return noun;
}

std::string amount(const Estimate& estimate, const DisplayUnit& unit) {
  const auto [mean, margin] = rounded(estimate, unit);
  return with_unit(mean, unit.name) + (margin.empty() ? "" : " (±\u00a0" + margin + ")");
}

Html plus_or_minus(const RoundedEstimate& estimate) {
  if (estimate.margin.empty()) return estimate.mean;
  return html(R"({} <span class="margin">± {}</span>)", {estimate.mean, estimate.margin});
}

Html listed(const std::vector<Html>& items) {
  std::vector<Html> shown = items;
  if (items.size() > max_listed) {
    shown.resize(max_listed);
    shown.back() = std::to_string(items.size() - max_listed + 1) + " more";
  }
  Html list;
  for (std::size_t i = 0; i < shown.size(); ++i) {
    if (i > 0) list += i + 1 == shown.size() ? " and " : ", ";
    list += shown[i];
  }
  return list;
}

Html sentence(const char* markup, std::initializer_list<Html> parts) {
  return html(R"(<span class="sentence">{}</span> )", {html(markup, parts)});
}

Html finding(const Html& headline, const Html& detail) {
  return html("<li><h3>{}</h3><p>{}</p></li>\n", {headline, detail});
}

}  // namespace ersim::report
