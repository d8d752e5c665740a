#include "io/formats/offers/offer_file.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/core.h>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "io/formats/offers/offer_columns.hpp"
#include "io/formats/rules/cited.hpp"
#include "io/tables/table.hpp"
#include "io/text/words.hpp"

namespace ersim {
namespace {

using Column = std::optional<std::size_t>;

constexpr double max_offer_mw = 1e4;
constexpr double max_sites = 1e9;

class OfferReader {
 public:
  OfferReader(const std::string& file, const RuleSet& rules, const DataOptions& options)
      : file_(file), table_(file, offer_columns::header(), options), rules_(rules) {
    for (std::size_t column = 0; column < table_.header().size(); ++column) {
      if (used_.contains(column) || table_.header()[column].empty()) continue;
      result_.warnings.push_back(fmt::format("{}: the column \"{:.60}\" is not read; {}", file,
                                             table_.header()[column],
                                             suggest(table_.header()[column], known_)));
    }
    if (table_.row_count() == 0) throw InputError({file}, "has no offers below its header");
  }

  OfferFile read() && {
    for (row_ = 0; row_ < table_.row_count(); ++row_) read_row();
    for (Offer& offer : result_.offers) offer.kind = result_.resources[offer.resource].kind;
    warn_of_absent_kinds();
    return std::move(result_);
  }

 private:
  Column optional(const ColumnNames& names) {
    known_.push_back(names.front());
    const Column column = table_.find_column(names);
    if (column) used_.insert(*column);
    return column;
  }
  std::size_t required(const ColumnNames& names) {
    optional(names);
    return table_.column(names);
  }

  bool filled(Column column) const { return column && !table_.text(row_, *column).empty(); }
  bool flag(Column column, bool otherwise) const {
    return filled(column) ? table_.flag(row_, *column) : otherwise;
  }
  double number(Column column, double most) const {
    return filled(column) ? table_.number(row_, *column, 0, most) : 0;
  }

  std::string name(std::size_t column) const {
    std::string text = table_.text(row_, column);
    std::ranges::replace_if(
        text, [](unsigned char letter) { return std::iscntrl(letter) != 0; }, ' ');
    return text;
  }

  /// Rounds a cell to whole kW or cents, with a warning if that changes it.
  double rounded(std::size_t column, double most, double steps_per_unit) {
    const double value = table_.number(row_, column, 0, most);
    const double whole = std::round(value * steps_per_unit) / steps_per_unit;
    if (std::abs(whole - value) > 1e-9) {
      result_.warnings.push_back(
          message_at(table_.where(row_, column),
                     fmt::format("{} is taken as {}: auctions clear in whole kW and cents", value, whole)));
    }
    return whole;
  }

  std::size_t one_of(std::size_t column, const std::vector<std::string>& known, std::string_view what) const {
    const std::string& text = table_.text(row_, column);
    auto found = std::ranges::find(known, text);
    if (found == known.end()) found = std::ranges::find(known, name_key(text), name_key);
    if (found == known.end()) {
      table_.fail(row_, column,
                  fmt::format("{} has no {} \"{:.60}\"; {}", rules_.name, what, text, suggest(text, known)));
    }
    return static_cast<std::size_t>(found - known.begin());
  }

  void read_resource(Offer& offer) {
    if (!filled(resource_)) table_.fail(row_, resource_, "is empty; each offer names its resource");
    OfferingResource owner{qse_ ? name(*qse_) : "", name(resource_)};
    const std::string key = owner.qse + "\n" + owner.name;
    const auto [entry, is_new] = resource_indices_.emplace(key, result_.resources.size());
    if (is_new) result_.resources.push_back(std::move(owner));
    offer.resource = entry->second;
    offer.name = key;
  }

  /// One row's kind serves for all the resource's rows.
  void read_kind(OfferingResource& owner) const {
    if (!filled(kind_)) return;
    const std::string kind = as_the_rules_spell(name(*kind_));
    if (!owner.kind.empty() && name_key(owner.kind) != name_key(kind))
      table_.fail(row_, *kind_, fmt::format("an earlier row gives {} the kind {}", owner.name, owner.kind));
    owner.kind = kind;
  }

  std::string as_the_rules_spell(const std::string& kind) const {
    std::string spelt = kind;
    for (const AuctionRules& auction : rules_.auctions) {
      for (const KindRules& named : auction.kinds) {
        if (named.name == kind) return kind;
        if (name_key(named.name) == name_key(kind)) spelt = named.name;
      }
    }
    return spelt;
  }

  void warn_of_absent_kinds() {
    for (std::size_t auction = 0; auction < rules_.auctions.size(); ++auction) {
      std::set<std::string> offered;
      for (const Offer& offer : result_.offers) {
        if (rules_.types[offer.type].auction == auction)
          offered.insert(result_.resources[offer.resource].kind);
      }
      offered.erase("");
      for (const KindRules& kind : rules_.auctions[auction].kinds) {
        if (offered.contains(kind.name)) continue;
        result_.warnings.push_back(fmt::format(
            "{}: auctions.{}.kinds.{} has no effect, because no offer in that auction is of this kind; {}",
            file_, rules_.auctions[auction].name, kind.name,
            offered.empty() ? "name each resource's in a column \"kind\""
                            : suggest(kind.name, {offered.begin(), offered.end()})));
      }
    }
  }

  void read_loads(Offer& offer) {
    if (filled(mean_load_mw_) && filled(base_load_mw_)) {
      const double above_base_mw = number(mean_load_mw_, max_offer_mw) - number(base_load_mw_, max_offer_mw);
      offer.validated_mw = std::max(0.0, std::floor(1000 * above_base_mw + 1e-6) / 1000);
    } else if ((filled(mean_load_mw_) || filled(base_load_mw_)) && !std::exchange(warned_of_loads_, true)) {
      result_.warnings.push_back(
          message_at(table_.where(row_, filled(mean_load_mw_) ? *mean_load_mw_ : *base_load_mw_),
                     "has no effect here, or in any like row: an offer is validated only if it has both "
                     "mean_load_mw and max_base_load_mw"));
    }
  }

  void read_sites(Offer& offer) const {
    if (filled(initial_sites_) != filled(projected_sites_)) {
      table_.fail(row_, filled(initial_sites_) ? *initial_sites_ : *projected_sites_,
                  "the growth limit needs both initial_sites and projected_sites");
    }
    offer.initial_sites = number(initial_sites_, max_sites);
    offer.projected_sites = number(projected_sites_, max_sites);
  }

  void refuse_repeat(const Offer& offer) {
    const ServiceType& type = rules_.types[offer.type];
    const auto own_type = type.offers.one_type_a_term ? std::optional(offer.type) : std::nullopt;
    const auto [entry, is_new] =
        rows_seen_.emplace(std::tuple(offer.resource, offer.period, type.weather_sensitive, own_type), row_);
    if (is_new) return;
    table_.fail(row_, resource_,
                fmt::format("{} already offers in {} on line {}; give each block of capacity its own name",
                            name(resource_), rules_.periods[offer.period].name,
                            table_.where(entry->second, resource_).line));
  }

  void read_row() {
    Offer offer;
    read_resource(offer);
    read_kind(result_.resources[offer.resource]);
    if (filled(type_)) offer.type = one_of(*type_, rule_format::names_of(rules_.types), "type");
    offer.period = one_of(period_, rule_format::names_of(rules_.periods), "time period");
    offer.mw = rounded(mw_, max_offer_mw, 1000);
    offer.self_provided = flag(self_provided_, false);
    if (!offer.self_provided) offer.price = rounded(price_, 1e6, 100);
    offer.may_prorate = flag(prorate_, true);
    offer.least_mw = number(minimum_mw_, max_offer_mw);
    if (to_kw(offer.least_mw) > to_kw(offer.mw))
      table_.fail(row_, *minimum_mw_, "is more than the offer's MW");
    read_sites(offer);
    read_loads(offer);
    offer.has_homes = flag(homes_, false);
    offer.suspended = flag(suspended_, false);
    offer.qualified = flag(qualified_, true);
    offer.in_other_program = flag(other_program_, false);
    refuse_repeat(offer);
    result_.offers.push_back(offer);
  }

  std::string file_;
  DataTable table_;
  const RuleSet& rules_;
  std::vector<std::string> known_;
  std::set<std::size_t> used_;

  std::size_t resource_ = required(offer_columns::resource());
  std::size_t period_ = required(offer_columns::period());
  std::size_t mw_ = required(offer_columns::mw());
  std::size_t price_ = required(offer_columns::price());
  Column qse_ = optional({"qse", "qse_name"});
  Column type_ = optional({"type", "service_type"});
  Column self_provided_ = optional({"self_provided", "self_provision"});
  Column prorate_ = optional({"prorate", "may_prorate", "allow_proration"});
  Column minimum_mw_ = optional({"minimum_mw", "min_mw", "least_mw"});
  Column initial_sites_ = optional({"initial_sites"});
  Column projected_sites_ = optional({"projected_sites", "projected_max"});
  Column suspended_ = optional({"suspended"});
  Column qualified_ = optional({"qualified"});
  Column other_program_ = optional({"other_program"});
  Column kind_ = optional({"kind", "resource_kind"});
  Column homes_ = optional({"homes", "residential"});
  Column mean_load_mw_ = optional({"mean_load_mw", "average_load_mw"});
  Column base_load_mw_ = optional({"max_base_load_mw", "maximum_base_load_mw", "base_load_mw"});

  std::size_t row_ = 0;
  std::map<std::string, std::size_t> resource_indices_;
  std::map<std::tuple<std::size_t, std::size_t, bool, std::optional<std::size_t>>, std::size_t> rows_seen_;
  bool warned_of_loads_ = false;
  OfferFile result_;
};

}  // namespace

OfferFile read_offer_file(const std::string& file, const RuleSet& rules, const DataOptions& options) {
  return OfferReader(file, rules, options).read();
}

}  // namespace ersim
