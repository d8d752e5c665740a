#include "io/formats/bidding/own_offers_file.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "io/formats/offers/offer_columns.hpp"
#include "io/tables/table.hpp"

namespace ersim {
namespace {

constexpr double highest_price = 1e6;
constexpr double max_mw = 1e5;
constexpr std::int64_t max_sites = 40'000'000;

ColumnNames resource_or_load() {
  ColumnNames names = offer_columns::resource();
  names.emplace_back("load");
  return names;
}

class OffersTable {
 public:
  explicit OffersTable(const std::string& file)
      : table_(file, offer_columns::header()),
        price_(table_.column(offer_columns::price())),
        resource_(table_.find_column(resource_or_load())),
        period_(table_.find_column(offer_columns::period())),
        mw_(table_.find_column(offer_columns::mw())),
        sites_(table_.find_column({"projected_sites", "projected_max", "sites"})),
        at_least_cost_(table_.find_column({"at_least_cost"})) {
    refuse_other_columns(file);
  }

  std::size_t row_count() const { return table_.row_count(); }

  OwnOffer offer(std::size_t row) const {
    OwnOffer offer{.resource = text(row, resource_),
                   .period = text(row, period_),
                   .price = table_.number(row, price_, 0, highest_price),
                   .line = table_.where(row, price_).line};
    if (!text(row, mw_).empty()) {
      if (offer.resource.empty()) table_.fail(row, *mw_, "a row that gives MW must name its resource");
      offer.mw = table_.number(row, *mw_, 0, max_mw);
    }
    if (!text(row, sites_).empty()) {
      if (offer.resource.empty()) table_.fail(row, *sites_, "a row that gives sites must name its resource");
      offer.projected_sites = static_cast<double>(table_.whole(row, *sites_, 1, max_sites));
    }
    if (!text(row, at_least_cost_).empty()) offer.at_least_cost = table_.flag(row, *at_least_cost_);
    return offer;
  }

 private:
  std::string text(std::size_t row, std::optional<std::size_t> column) const {
    return column ? table_.text(row, *column) : "";
  }

  /// Every column but the price is optional, so a misnamed one would otherwise be ignored in silence. Only
  /// remarks are ignored, which are text under a name that is not close to a known one.
  void refuse_other_columns(const std::string& file) const {
    for (std::size_t column = 0; column < table_.header().size(); ++column) {
      const std::string& name = table_.header()[column];
      if (name.empty() || column == price_ || column == resource_ || column == period_ || column == mw_ ||
          column == sites_ || column == at_least_cost_) {
        continue;
      }
      const std::string hint =
          suggest(name, {"resource", "time_period", "price", "offer_mw", "projected_sites", "at_least_cost"});
      if (!hint.starts_with("did you mean") && !holds_a_number(column)) continue;
      throw InputError({.file = file}, "unknown column \"{:.60}\"; {}", name, hint);
    }
  }

  bool holds_a_number(std::size_t column) const {
    for (std::size_t row = 0; row < row_count(); ++row) {
      const std::string& cell = table_.text(row, column);
      if (!cell.empty() && cell.find_first_not_of("0123456789.,$ ") == std::string::npos) return true;
    }
    return false;
  }

  DataTable table_;
  std::size_t price_;
  std::optional<std::size_t> resource_;
  std::optional<std::size_t> period_;
  std::optional<std::size_t> mw_;
  std::optional<std::size_t> sites_;
  std::optional<std::size_t> at_least_cost_;
};

void check_name(const std::string& name, const std::vector<std::string>& known, const Location& where,
                std::string_view what) {
  if (name.empty() || std::ranges::find(known, name) != known.end()) return;
  throw InputError(where, "\"{:.60}\" is not {}; {}", name, what, suggest(name, known));
}

}  // namespace

std::vector<OwnOffer> read_own_offers(const std::string& file) {
  const OffersTable table(file);
  if (table.row_count() == 0) throw InputError({.file = file}, "there are no offers below the header");
  std::vector<OwnOffer> offers;
  std::map<std::pair<std::string, std::string>, int> lines;
  for (std::size_t row = 0; row < table.row_count(); ++row) {
    const OwnOffer& offer = offers.emplace_back(table.offer(row));
    const auto [earlier, is_new] = lines.emplace(std::pair(offer.resource, offer.period), offer.line);
    if (is_new) continue;
    throw InputError({file, offer.line}, "line {} already has this resource and time period",
                     earlier->second);
  }
  return offers;
}

void check_own_offers(const Strategy& strategy, const std::vector<std::string>& resources,
                      const std::vector<std::string>& periods) {
  for (const OwnOffer& offer : strategy.offers) {
    const Location where{strategy.offers_file, offer.line};
    check_name(offer.resource, resources, where, "one of this QSE's resources");
    check_name(offer.period, periods, where, "a time period");
  }
}

}  // namespace ersim
