#include <algorithm>
#include <fmt/core.h>
#include <memory>

#include "io/formats/cases/meter_format.hpp"
#include "io/series/series_file.hpp"

namespace ersim::case_format {
namespace {

const LoadSpell* spell_at(const std::vector<LoadSpell>& spells, Instant time) {
  const auto found =
      std::ranges::upper_bound(spells, time, {}, [](const LoadSpell& spell) { return spell.span.end; });
  return found != spells.end() && found->span.contains(time) ? &*found : nullptr;
}

void add_prices(const DataFiles& source, const Node& node, const Context& context,
                std::vector<PricedSpan>& prices) {
  const SeriesData data = read_series(source, Quantity::price, context.warnings);
  const Series by_interval = averaged_to(data.series, interval_length);
  const TimeSpan term = context.calendar.span();
  Seconds missing(0);
  for (Instant start = term.start; start < term.end; start += interval_length) {
    if (const auto price = by_interval.at(start)) {
      prices.push_back({{start, start + interval_length}, *price});
    } else {
      missing += interval_length;
    }
  }
  if (missing == Seconds(0)) return;
  context.warn(
      node,
      fmt::format("has no price for {} of the term's {} hours, so none of those is left out for its price",
                  in_hours(missing), in_hours(term.length())));
}

}  // namespace

yaml::Binding describe_excuse(Excuse& excuse) {
  return yaml::choice(
      excuse,
      {{"none", Excuse::none}, {"notified", Excuse::notified}, {"unverifiable", Excuse::unverifiable}});
}

yaml::Binding describe_outages(std::vector<Outage>& outages) {
  return yaml::list(outages, [](Outage& outage) {
    outage.spell.excuse = Excuse::notified;
    return spanned(outage.spell.span,
                   {{"excuse", describe_excuse(outage.spell.excuse),
                     "notified, the default, or unverifiable: a fault of the wires company."},
                    {"sites", yaml::maybe(outage.sites, site_count),
                     "How many of a weather-sensitive load's sites it hit. By default, all."}});
  });
}

std::vector<LoadSpell> with_outages(const std::vector<LoadSpell>& spells,
                                    const std::vector<LoadSpell>& outages) {
  std::vector<Instant> edges;
  for (const auto* const list : {&spells, &outages}) {
    for (const LoadSpell& spell : *list) edges.insert(edges.end(), {spell.span.start, spell.span.end});
  }
  std::ranges::sort(edges);
  std::vector<LoadSpell> pieces;
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const TimeSpan span{edges[i - 1], edges[i]};
    const LoadSpell* const spell = spell_at(spells, span.start);
    const LoadSpell* const outage = spell_at(outages, span.start);
    if (span.empty() || (spell == nullptr && outage == nullptr)) continue;
    pieces.push_back({span, spell == nullptr ? 0 : spell->mw, (outage == nullptr ? spell : outage)->excuse});
  }
  return pieces;
}

yaml::Binding describe_price_file(std::vector<PricedSpan>& prices, const Context& context) {
  const auto source = std::make_shared<DataFiles>();
  return yaml::checked(describe_files(*source),
                       [&, source](const Node& node) { add_prices(*source, node, context, prices); });
}

}  // namespace ersim::case_format
