#include <algorithm>
#include <map>
#include <set>

#include "analysis/report/pages/exhibit.hpp"
#include "analysis/report/pages/figure.hpp"
#include "io/text/format.hpp"
#include "models/calendar/time.hpp"

namespace ersim::report {
namespace {

constexpr std::size_t most_candidates = 51;

Instant start_of_row(const TableRow& row) {
  return Instant(Seconds(static_cast<std::int64_t>(row["start_unix_s"])));
}

struct DeployedDay {
  std::set<std::size_t> deploying_variants;
  double relief_mwh = 0;  ///< Summed over the variants.
  std::uint64_t path = 0;
  Day day;
  std::vector<std::vector<Cell>> intervals;

  std::pair<std::size_t, double> rank() const { return {deploying_variants.size(), relief_mwh}; }
};

/// A day of middling size, among those on which the most variants deploy ERS. A path offers its heaviest.
class EmergencyDay : public Exhibit {
 public:
  explicit EmergencyDay(const ResultLayout& layout)
      : variants_(layout.variants),
        table_(layout, "emergency_intervals",
               {"start_unix_s", "level", "ers_deployed", "margin_mw", "reserves_mw", "ers_mw",
                "load_resources_mw", "shed_mw", "price_usd_per_mwh", "price_without_ers_usd_per_mwh"}) {}

  void add(const PathResult& path) override {
    if (candidates_.size() == most_candidates && deploying() == variants_.size()) return;
    DeployedDay heaviest = heaviest_day(path);
    const std::size_t count = heaviest.deploying_variants.size();
    if (count > deploying()) candidates_.clear();
    if (count == 0 || count < deploying() || candidates_.size() == most_candidates) return;
    heaviest.intervals = intervals_of(path, heaviest.day);
    candidates_.insert(std::ranges::upper_bound(candidates_, heaviest.rank(), {}, &DeployedDay::rank),
                       std::move(heaviest));
  }

  Html shown() const override {
    if (candidates_.empty()) {
      return absence(
          html("There is no emergency day to draw: ERS is not deployed in the paths that keep their "
               "intervals, which are the first <code>detail.paths</code> of a run."));
    }
    const DeployedDay& chosen = candidates_[candidates_.size() / 2];
    const Html choice = candidates_.size() == 1 ? Html()
                                                : html(
                                                      " By the relief from ERS, it is the middle one of "
                                                      "the heaviest days of {} with a deployment.",
                                                      {counted(candidates_.size(), "path")});
    return figure(
        "emergency",
        html(
            "A simulated day: {} in path {}.{} Only intervals with low reserves or ERS at work are recorded. "
            "Where the price lies under the price without ERS, the gap is price reversal.",
            {iso(chosen.day), std::to_string(chosen.path), choice}),
        {{"emergency-day",
          {"variant", "interval_start", "level", "margin_mw", "reserves_mw", "ers_mw", "load_resources_mw",
           "shed_mw", "price_usd_per_mwh", "price_without_ers_usd_per_mwh"},
          chosen.intervals}});
  }

 private:
  std::size_t deploying() const { return candidates_.empty() ? 0 : candidates_[0].deploying_variants.size(); }

  DeployedDay heaviest_day(const PathResult& path) const {
    std::map<Day, DeployedDay> days;
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      for (const TableRow& row : table_.rows(path, variant)) {
        if (row["ers_deployed"] == 0) continue;
        const Day date = day_of(start_of_row(row));
        DeployedDay& day = days.try_emplace(date, DeployedDay{.path = path.path, .day = date}).first->second;
        day.deploying_variants.insert(variant);
        day.relief_mwh += row["ers_mw"] / intervals_per_hour;
      }
    }
    DeployedDay heaviest{};
    for (const auto& [date, day] : days) {
      if (day.rank() > heaviest.rank()) heaviest = day;
    }
    return heaviest;
  }

  std::vector<std::vector<Cell>> intervals_of(const PathResult& path, Day day) const {
    const TimeSpan span{start_of(day), start_of(day + Days(1))};
    std::vector<std::vector<Cell>> intervals;
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      for (const TableRow& row : table_.rows(path, variant)) {
        if (!span.contains(start_of_row(row))) continue;
        intervals.push_back({variants_[variant], iso(start_of_row(row)), row.label("level"), row["margin_mw"],
                             row["reserves_mw"], row["ers_mw"], row["load_resources_mw"], row["shed_mw"],
                             row["price_usd_per_mwh"], row["price_without_ers_usd_per_mwh"]});
      }
    }
    return intervals;
  }

  const std::vector<std::string>& variants_;
  TableReader table_;
  std::vector<DeployedDay> candidates_;  ///< From the least relief to the most.
};

}  // namespace

std::unique_ptr<Exhibit> emergency_day(const ResultLayout& layout) {
  return std::make_unique<EmergencyDay>(layout);
}

}  // namespace ersim::report
