#include <map>

#include "analysis/report/pages/exhibit.hpp"
#include "analysis/report/pages/figure.hpp"

namespace ersim::report {
namespace {

struct Band {
  double hours = 0;
  double available_mwh = 0;
  double awarded_mwh = 0;
};

class CapacityByTemperature : public Exhibit {
 public:
  explicit CapacityByTemperature(const ResultLayout& layout)
      : variants_(layout.variants),
        table_(layout, "homes_by_temperature", {"from_f", "hours", "available_mw", "awarded_mw"}),
        bands_(variants_.size()) {}

  void add(const PathResult& path) override {
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      for (const TableRow& row : table_.rows(path, variant)) {
        Band& band = bands_[variant][row["from_f"]];
        band.hours += row["hours"];
        band.available_mwh += row["hours"] * row["available_mw"];
        band.awarded_mwh += row["hours"] * row["awarded_mw"];
      }
    }
  }

  Html shown() const override {
    Dataset data{"capacity-by-temperature",
                 {"variant", "from_f", "share_of_hours", "available_mw", "awarded_mw"}};
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      double hours = 0;
      for (const auto& [from_f, band] : bands_[variant]) hours += band.hours;
      for (const auto& [from_f, band] : bands_[variant]) {
        data.rows.push_back({variants_[variant], from_f, band.hours / hours, band.available_mwh / band.hours,
                             band.awarded_mwh / band.hours});
      }
    }
    if (data.rows.empty()) {
      return absence(
          html("There is no weather-sensitive capacity to draw: none is awarded in the paths that keep this "
               "table, which are the first <code>detail.paths</code> of a run."));
    }
    return figure(
        "temperature",
        "What the enrolled sites would shed in a one-hour event, beside what they were awarded, in bands of "
        "5 °F. The second chart shows how the awarded hours fall among those bands.",
        {data});
  }

 private:
  const std::vector<std::string>& variants_;
  TableReader table_;
  std::vector<std::map<double, Band>> bands_;  ///< By variant, then the band's lowest temperature.
};

}  // namespace

std::unique_ptr<Exhibit> capacity_by_temperature(const ResultLayout& layout) {
  return std::make_unique<CapacityByTemperature>(layout);
}

}  // namespace ersim::report
