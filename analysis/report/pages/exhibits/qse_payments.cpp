#include <algorithm>
#include <cmath>
#include <map>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/exhibit.hpp"

namespace ersim::report {
namespace {

struct Money {
  double payment_usd = 0;
  double charge_usd = 0;

  double net_usd() const { return payment_usd - charge_usd; }
};

/// Of one QSE under one variant, over paths.
struct MoneyMeans {
  RunningMean payment;
  RunningMean charge;
  RunningMean net;
  RunningMean net_difference;

  VariantSummary net_summary() const {
    const Estimate difference = net_difference.estimate();
    return {.value = net.estimate(),
            .difference = difference,
            .clearly_differs = difference.excludes_zero() && std::abs(difference.mean) >= 0.01};
  }
};

class QsePayments : public Exhibit {
 public:
  explicit QsePayments(const ResultLayout& layout)
      : variants_(layout.variants), table_(layout, "qses", {"term", "qse", "payment_usd", "charge_usd"}) {}

  void add(const PathResult& path) override {
    std::map<std::string, std::vector<Money>> per_term;
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      const std::vector<TableRow> rows = table_.rows(path, variant);
      for (const TableRow& row : rows) {
        const double terms = rows.back()["term"] - rows.front()["term"] + 1;
        Money& money = per_term.try_emplace(row.label("qse"), variants_.size()).first->second[variant];
        money.payment_usd += row["payment_usd"] / terms;
        money.charge_usd += row["charge_usd"] / terms;
      }
    }
    for (const auto& [qse, money] : per_term) {
      std::vector<MoneyMeans>& means = qses_.try_emplace(qse, variants_.size()).first->second;
      for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
        means[variant].payment.add(money[variant].payment_usd);
        means[variant].charge.add(money[variant].charge_usd);
        means[variant].net.add(money[variant].net_usd());
        means[variant].net_difference.add(money[variant].net_usd() - money[0].net_usd());
      }
    }
  }

  Html shown() const override {
    if (qses_.empty()) return {};
    const DisplayUnit unit{"$ thousand", 1e-3, largest_usd() * 1e-3};
    Dataset bars = estimate_dataset("qse-payments", {"qse"});
    std::vector<HtmlRow> rows;
    for (const std::string& qse : by_net_payment()) {
      rows.push_back({qse});
      for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
        const MoneyMeans& means = qses_.at(qse)[variant];
        add_estimate(bars, {qse}, "Paid for its resources", unit, variants_[variant],
                     means.payment.estimate());
        add_estimate(bars, {qse}, "Charged for its load", unit, variants_[variant], means.charge.estimate());
        rows.back().push_back(estimate_cell(means.net_summary(), unit, variant == 0));
      }
    }
    return html("{}{}{}",
                {figure("means",
                        "Each QSE's mean per term. QSEs are paid for the service that they provide, and "
                        "charged by their share of load.",
                        {bars}),
                 variant_table(html(R"(Paid less charged <span class="unit">{}</span>)", {unit.name}),
                               variants_, rows),
                 table_note(variants_)});
  }

 private:
  double largest_usd() const {
    double largest = 0;
    for (const auto& [qse, means] : qses_) {
      for (const MoneyMeans& variant : means) largest = std::max(largest, variant.payment.estimate().mean);
    }
    return largest;
  }

  std::vector<std::string> by_net_payment() const {
    std::vector<std::string> names;
    for (const auto& [qse, means] : qses_) names.push_back(qse);
    std::ranges::stable_sort(
        names, {}, [this](const std::string& qse) { return -qses_.at(qse)[0].net.estimate().mean; });
    return names;
  }

  const std::vector<std::string>& variants_;
  TableReader table_;
  std::map<std::string, std::vector<MoneyMeans>> qses_;
};

}  // namespace

std::unique_ptr<Exhibit> qse_payments(const ResultLayout& layout) {
  return std::make_unique<QsePayments>(layout);
}

}  // namespace ersim::report
