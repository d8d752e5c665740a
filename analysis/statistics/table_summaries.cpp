#include "analysis/statistics/table_summaries.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

ExampleAuctions auctions_of(const ResultLayout& layout, const PathResult& path) {
  std::vector<TableRow> offers = table_rows(
      layout, path, "offers",
      {"term", "type", "time_period", "self_provided", "offered_mw", "price_usd_per_mw_h", "awarded_mw"});
  if (offers.empty()) return {};
  std::vector<TableRow> periods = table_rows(layout, path, "time_periods",
                                             {"term", "type", "time_period", "auction", "clearing_price",
                                              "hours", "limit_usd", "limit_mw", "self_provided_mw"});
  std::map<double, std::size_t> counts;
  for (const TableRow& offer : offers) ++counts[offer["term"]];
  const double term = std::ranges::max_element(counts, {}, [](const auto& one) { return one.second; })->first;
  std::erase_if(offers,
                [=](const TableRow& row) { return row["term"] != term || row["self_provided"] != 0; });
  std::erase_if(periods, [=](const TableRow& row) { return row["term"] != term; });
  return {path.path, term, offers, periods};
}

class PaymentMeans {
 public:
  void add(const ResultLayout& layout, const PathResult& path) {
    const auto rows = table_rows(layout, path, "qses", {"term", "qse", "payment_usd", "charge_usd"});
    std::map<std::string, std::vector<Amounts>> per_term;
    for (const TableRow& row : rows) {
      const double terms = rows.back()["term"] - rows.front()["term"] + 1;
      Amounts& own = per_term.try_emplace(row.label("qse"), path.variants.size()).first->second[row.variant];
      own.paid_usd += row["payment_usd"] / terms;
      own.charged_usd += row["charge_usd"] / terms;
    }
    for (const auto& [qse, amounts] : per_term) {
      std::vector<Means>& means = qses_.try_emplace(qse, amounts.size()).first->second;
      for (std::size_t i = 0; i < amounts.size(); ++i) {
        means[i].paid.add(amounts[i].paid_usd);
        means[i].charged.add(amounts[i].charged_usd);
        means[i].net.add(amounts[i].net_usd());
        means[i].net_difference.add(amounts[i].net_usd() - amounts[0].net_usd());
      }
    }
  }

  std::vector<QsePayments> result() const {
    std::vector<QsePayments> all;
    for (const auto& [qse, variants] : qses_) {
      QsePayments& own = all.emplace_back(QsePayments{qse});
      for (const Means& means : variants) {
        own.paid.push_back(means.paid.estimate());
        own.charged.push_back(means.charged.estimate());
        const Estimate difference = means.net_difference.estimate();
        // A difference of less than a cent is only rounding.
        const bool is_clear = difference.excludes_zero() && std::abs(difference.mean) >= 0.01;
        own.net.push_back(
            {.value = means.net.estimate(), .difference = difference, .clearly_differs = is_clear});
      }
    }
    std::ranges::stable_sort(all, {}, [](const QsePayments& own) { return -own.net[0].value.mean; });
    return all;
  }

 private:
  struct Amounts {
    double paid_usd = 0;
    double charged_usd = 0;

    double net_usd() const { return paid_usd - charged_usd; }
  };
  struct Means {
    RunningMean paid, charged, net, net_difference;
  };

  std::map<std::string, std::vector<Means>> qses_;
};

class EmergencyDayChoice {
 public:
  void add(const ResultLayout& layout, const PathResult& path) {
    if (candidates_.size() == max_candidates && most_deploying() == path.variants.size()) return;
    std::vector<TableRow> rows =
        table_rows(layout, path, "emergency_intervals",
                   {"start_unix_s", "level", "ers_deployed", "margin_mw", "reserves_mw", "ers_mw",
                    "load_resources_mw", "shed_mw", "price_usd_per_mwh", "price_without_ers_usd_per_mwh"});
    const auto day_of_row = [](const TableRow& row) { return day_of(row.instant("start_unix_s")); };
    std::map<Day, Deployment> days;
    for (const TableRow& row : rows) {
      if (row["ers_deployed"] == 0) continue;
      Deployment& day = days[day_of_row(row)];
      day.deploying_variants.insert(row.variant);
      day.relief_mwh += row["ers_mw"] / intervals_per_hour;
    }
    if (days.empty()) return;
    const auto heaviest =
        std::ranges::max_element(days, {}, [](const auto& day) { return day.second.rank(); });
    const Rank rank = heaviest->second.rank();
    if (rank.first > most_deploying()) candidates_.clear();
    if (rank.first < most_deploying() || candidates_.size() == max_candidates) return;
    std::erase_if(rows, [&](const TableRow& row) { return day_of_row(row) != heaviest->first; });
    candidates_.emplace(rank, EmergencyDay{path.path, heaviest->first, std::move(rows)});
  }

  EmergencyDay result() const {
    if (candidates_.empty()) return {};
    EmergencyDay median = std::next(candidates_.begin(), std::ssize(candidates_) / 2)->second;
    median.chosen_among = candidates_.size();
    return median;
  }

 private:
  static constexpr std::size_t max_candidates = 51;

  /// Days rank by how many variants deploy, and then by the relief summed over the variants.
  using Rank = std::pair<std::size_t, double>;
  struct Deployment {
    std::set<std::size_t> deploying_variants;
    double relief_mwh = 0;

    Rank rank() const { return {deploying_variants.size(), relief_mwh}; }
  };

  std::size_t most_deploying() const { return candidates_.empty() ? 0 : candidates_.begin()->first.first; }

  std::multimap<Rank, EmergencyDay> candidates_;
};

class TemperatureMeans {
 public:
  void add(const ResultLayout& layout, const PathResult& path) {
    for (const TableRow& row : table_rows(layout, path, "homes_by_temperature",
                                          {"from_f", "hours", "available_mw", "awarded_mw"})) {
      Means& band = variants_[row.variant][row["from_f"]];
      band.available_mw.add(row["available_mw"], row["hours"]);
      band.awarded_mw.add(row["awarded_mw"], row["hours"]);
    }
  }

  std::vector<TemperatureBand> result() const {
    std::vector<TemperatureBand> all;
    for (const auto& [variant, bands] : variants_) {
      double hours = 0;
      for (const auto& [from_f, band] : bands) hours += band.awarded_mw.weight();
      for (const auto& [from_f, band] : bands) {
        all.push_back({variant, from_f, band.awarded_mw.weight() / hours, band.available_mw.value_or(0),
                       band.awarded_mw.value_or(0)});
      }
    }
    return all;
  }

 private:
  struct Means {
    WeightedMean available_mw, awarded_mw;
  };

  /// Each variant's bands are keyed by their lowest temperature.
  std::map<std::size_t, std::map<double, Means>> variants_;
};

}  // namespace

TableSummaries summarise_tables(const ResultFile& results) {
  ExampleAuctions auctions;
  PaymentMeans payments;
  EmergencyDayChoice emergency;
  TemperatureMeans bands;
  results.each_path([&](const PathResult& path) {
    if (auctions.offers.empty()) auctions = auctions_of(results.layout(), path);
    payments.add(results.layout(), path);
    emergency.add(results.layout(), path);
    bands.add(results.layout(), path);
  });
  return {auctions, payments.result(), emergency.result(), bands.result()};
}

}  // namespace ersim
