#include <algorithm>
#include <map>

#include "analysis/report/pages/exhibit.hpp"
#include "analysis/report/pages/figure.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// The auctions of the first path that kept its offers, in the term that has the most of them.
class OfferStacks : public Exhibit {
 public:
  explicit OfferStacks(const ResultLayout& layout)
      : variants_(layout.variants),
        offer_table_(layout, "offers",
                     {"term", "type", "time_period", "self_provided", "offered_mw", "price_usd_per_mw_h",
                      "awarded_mw"}),
        lot_table_(layout, "time_periods",
                   {"term", "type", "time_period", "auction", "clearing_price", "hours", "limit_usd",
                    "limit_mw", "self_provided_mw"}) {}

  void add(const PathResult& path) override {
    if (!offers_.rows.empty()) return;
    path_ = path.path;
    lots_.rows.clear();
    term_ = busiest_term(path);
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) add_variant(path, variant);
  }

  Html shown() const override {
    if (offers_.rows.empty()) {
      return absence(
          html("This result holds no priced offers. They are kept for the first "
               "<code>detail.offer_paths</code> paths of a run."));
    }
    return figure(
        "stacks",
        html(
            "One term's auctions, from path {}{}: an example, not a mean. Accepted offers come first, "
            "cheapest on the left, and the shaded area is what they are promised per hour. A spending limit "
            "is a demand curve: price times MW may not pass it. A clearing price stops where the offers meet "
            "it, and pay-as-bid where their running mean does.",
            {std::to_string(path_), term_ == 0 ? "" : ", term " + grouped(term_) + " (counting from 0)"}),
        {offers_, lots_});
  }

 private:
  double busiest_term(const PathResult& path) const {
    std::map<double, std::size_t> offers;
    for (std::size_t variant = 0; variant < variants_.size(); ++variant) {
      for (const TableRow& offer : offer_table_.rows(path, variant)) ++offers[offer["term"]];
    }
    return offers.empty()
               ? 0
               : std::ranges::max_element(offers, {}, [](const auto& term) { return term.second; })->first;
  }

  void add_variant(const PathResult& path, std::size_t variant) {
    for (const TableRow& lot : lot_table_.rows(path, variant)) {
      if (lot["term"] != term_) continue;
      lots_.rows.push_back({variants_[variant], lot.label("time_period"), lot.label("type"), lot["auction"],
                            lot["clearing_price"], lot["hours"], lot["limit_usd"], lot["limit_mw"],
                            lot["self_provided_mw"]});
    }
    for (const TableRow& offer : offer_table_.rows(path, variant)) {
      if (offer["term"] != term_ || offer["self_provided"] != 0) continue;
      offers_.rows.push_back({variants_[variant], offer.label("time_period"), offer.label("type"),
                              offer["price_usd_per_mw_h"], offer["offered_mw"], offer["awarded_mw"]});
    }
  }

  const std::vector<std::string>& variants_;
  TableReader offer_table_;
  TableReader lot_table_;
  std::uint64_t path_ = 0;
  double term_ = 0;
  Dataset offers_{"offers",
                  {"variant", "time_period", "type", "price_usd_per_mw_h", "offered_mw", "awarded_mw"}};
  Dataset lots_{"auctions",
                {"variant", "time_period", "type", "auction", "clearing_price", "hours", "limit_usd",
                 "limit_mw", "self_provided_mw"}};
};

}  // namespace

std::unique_ptr<Exhibit> offer_stacks(const ResultLayout& layout) {
  return std::make_unique<OfferStacks>(layout);
}

}  // namespace ersim::report
