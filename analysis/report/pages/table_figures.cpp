#include "analysis/report/pages/table_figures.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/statistics/offer_stacks.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// Copies these columns of the rows, of which "variant" and "interval_start" are not the table's own.
Dataset dataset_of(std::string name, const std::vector<std::string>& variants,
                   const std::vector<TableRow>& rows, std::vector<std::string> columns) {
  const auto cell_of = [&](const TableRow& row, const std::string& column) -> Json {
    if (column == "variant") return variants[row.variant];
    if (column == "interval_start") return iso(row.instant("start_unix_s"));
    return row.column(column).labels.empty() ? Json(row[column]) : Json(row.label(column));
  };
  Dataset data{std::move(name), std::move(columns)};
  for (const TableRow& row : rows) {
    std::vector<Json>& cells = data.rows.emplace_back();
    for (const std::string& column : data.columns) cells.push_back(cell_of(row, column));
  }
  return data;
}

/// A page holds thousands of steps, so each is a short list, which `stackOf` in assets/stacks.js reads.
Json packed(const std::vector<StackStep>& steps) {
  Json lists = Json::array();
  for (const auto& [type, from_mw, mw, price, mean_price] : steps)
    lists.push_back({type, std::round(1e6 * from_mw) / 1e6, mw, price, mean_price});
  return lists;
}

/// The offer at the margin is often prorated, and that alone is not named.
const char* label_of_refused(const OfferStack& stack) {
  if (stack.prorated > 0 && stack.prorated == stack.refused.size()) return "Prorated away";
  return stack.prorated > 1 ? "Prorated away or refused" : "Not accepted";
}

}  // namespace

Html auctions_figure(const std::vector<std::string>& variants, const ExampleAuctions& auctions) {
  const auto& [path, term, offers, periods] = auctions;
  if (offers.empty()) {
    return empty_notice(
        html("This result holds no priced offers. They are kept for the first "
             "<code>detail.offer_paths</code> paths of a run."));
  }
  Json stacks = Json::array();
  for (const OfferStack& stack : offer_stacks(periods, offers)) {
    stacks.push_back({{"row", stack.period_row},
                      {"types", stack.types},
                      {"self_provided_mw", stack.self_provided_mw},
                      {"awarded_mw", stack.awarded_mw},
                      {"offered_mw", stack.offered_mw},
                      {"accepted", packed(stack.accepted)},
                      {"refused", packed(stack.refused)},
                      {"refused_label", label_of_refused(stack)}});
  }
  return figure(
      "stacks",
      html("One term's auctions, from path {}{}: an example, not a mean. Accepted offers come first, "
           "cheapest on the left, and the shaded area is what they are promised per hour. A spending limit "
           "is a demand curve: price times MW may not pass it. A clearing price stops where the offers meet "
           "it, and pay-as-bid where their running mean does.",
           {std::to_string(path), term == 0 ? "" : ", term " + grouped(term) + " (counting from 0)"}),
      {dataset_of("offers", variants, offers,
                  {"variant", "time_period", "type", "price_usd_per_mw_h", "offered_mw", "awarded_mw"}),
       dataset_of("auctions", variants, periods,
                  {"variant", "time_period", "type", "auction", "clearing_price", "hours", "limit_usd",
                   "limit_mw", "self_provided_mw"})},
      stacks);
}

Html payments_figure(const std::vector<std::string>& variants, const std::vector<QsePayments>& payments) {
  if (payments.empty()) return {};
  DisplayUnit unit{"$ thousand", 1e-3};
  for (const QsePayments& own : payments)
    unit.magnitude =
        std::max(unit.magnitude, std::ranges::max(own.paid, {}, &Estimate::mean).mean * unit.factor);
  Dataset bars = estimate_dataset("qse-payments", {"qse"});
  std::vector<HtmlRow> rows;
  for (const auto& [qse, paid, charged, net] : payments) {
    rows.push_back({qse});
    for (std::size_t i = 0; i < variants.size(); ++i) {
      add_estimate(bars, {qse}, "Paid for its resources", unit, variants[i], paid[i]);
      add_estimate(bars, {qse}, "Charged for its load", unit, variants[i], charged[i]);
      rows.back().push_back(estimate_cell(net[i], unit, i == 0));
    }
  }
  const Html caption =
      "Each QSE's mean per term. QSEs are paid for the service that they provide, and charged by their share "
      "of load.";
  const Html corner = html(R"(Paid less charged <span class="unit">{}</span>)", {unit.name});
  return html("{}{}{}", {figure("means", caption, {bars}), variant_table(corner, variants, rows),
                         table_note(variants)});
}

Html emergency_figure(const std::vector<std::string>& variants, const EmergencyDay& emergency) {
  const auto& [path, day, intervals, chosen_among] = emergency;
  if (intervals.empty()) {
    return empty_notice(
        html("There is no emergency day to draw: ERS is not deployed in the paths that keep their "
             "intervals, which are the first <code>detail.paths</code> of a run."));
  }
  const Html choice =
      html(" By the relief from ERS, it is the middle one of the heaviest days of {} with a deployment.",
           {counted(chosen_among, "path")});
  return figure(
      "emergency",
      html("A simulated day: {} in path {}.{} Only intervals with low reserves or ERS at work are recorded. "
           "Where the price lies under the price without ERS, the gap is price reversal.",
           {iso(day), std::to_string(path), chosen_among == 1 ? Html() : choice}),
      {dataset_of("emergency-day", variants, intervals,
                  {"variant", "interval_start", "level", "margin_mw", "reserves_mw", "ers_mw",
                   "load_resources_mw", "shed_mw", "price_usd_per_mwh", "price_without_ers_usd_per_mwh"})},
      {{"levels", intervals.front().column("level").labels}});
}

Html temperature_figure(const std::vector<std::string>& variants, const std::vector<TemperatureBand>& bands) {
  if (bands.empty()) {
    return empty_notice(
        html("There is no weather-sensitive capacity to draw: none is awarded in the paths that keep this "
             "table, which are the first <code>detail.paths</code> of a run."));
  }
  Dataset data{"capacity-by-temperature",
               {"variant", "from_f", "share_of_hours", "available_mw", "awarded_mw"}};
  for (const auto& [variant, from_f, share_of_hours, available_mw, awarded_mw] : bands)
    data.rows.push_back({variants[variant], from_f, share_of_hours, available_mw, awarded_mw});
  return figure("temperature",
                html("What the enrolled sites would shed in a one-hour event, beside what they were awarded, "
                     "in bands of "
                     "{} °F. The second chart shows how the awarded hours fall among those bands.",
                     {grouped(temperature_band_f)}),
                {data}, {{"band_f", temperature_band_f}});
}

}  // namespace ersim::report
