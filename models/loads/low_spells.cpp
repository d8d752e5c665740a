#include <algorithm>

#include "models/loads/standard_resource.hpp"

namespace ersim {
namespace {

constexpr double hours_per_year = 8760;

/// Returns the share of time that one cause takes. `per_year` counts over a year in service.
double share_of_time(const Interruptions& cause) {
  const double hours = cause.per_year * cause.mean_hours;
  return hours / (hours_per_year + hours);
}

/// Draws exponential times in and out of service, from a start that may itself fall in a spell.
std::vector<LowSpell> draw_spells(const StandardSpec& spec, const Interruptions& cause, Stream stream,
                                  TimeSpan span) {
  std::vector<LowSpell> spells;
  if (cause.per_year <= 0) return spells;
  const double mw = base_load_mw(spec) + cause.remaining_share * (normal_mw(spec) - base_load_mw(spec));
  const double span_hours = in_hours(span.length());
  const double hours_between = hours_per_year / cause.per_year;
  double hour = stream.chance(share_of_time(cause)) ? 0 : stream.exponential(hours_between);
  while (hour < span_hours) {
    const double end_hour = std::min(span_hours, hour + stream.exponential(cause.mean_hours));
    const LowSpell spell{span.start + from_hours(hour), span.start + from_hours(end_hour), mw,
                         stream.chance(cause.notified_share)};
    if (spell.from < spell.to) spells.push_back(spell);
    hour = end_hour + stream.exponential(hours_between);
  }
  return spells;
}

/// Adds the parts of `spells` that no lower spell of `covers` overlaps, nor an equal one if
/// `yields_to_equal`.
void add_uncovered(std::vector<LowSpell>& parts, std::span<const LowSpell> spells,
                   std::span<const LowSpell> covers, bool yields_to_equal) {
  for (LowSpell rest : spells) {
    for (const LowSpell& cover : covers) {
      const bool lower = cover.mw < rest.mw || (yields_to_equal && cover.mw == rest.mw);
      if (!lower || cover.to <= rest.from || cover.from >= rest.to) continue;
      if (rest.from < cover.from) parts.push_back({rest.from, cover.from, rest.mw, rest.notified});
      rest.from = cover.to;
    }
    if (rest.from < rest.to) parts.push_back(rest);
  }
}

/// Merges two lists. Where spells overlap, the lower one holds, and the first list wins a tie.
std::vector<LowSpell> lowest_of(std::vector<LowSpell> first, const std::vector<LowSpell>& second) {
  if (second.empty()) return first;
  std::vector<LowSpell> parts;
  add_uncovered(parts, first, second, false);
  add_uncovered(parts, second, first, true);
  std::ranges::sort(parts, {}, &LowSpell::from);
  return parts;
}

}  // namespace

std::vector<LowSpell> draw_low_spells(const StandardSpec& spec, PathKey key, TimeSpan span) {
  const Tag entity(spec.name);
  const std::int64_t start = interval_number(span.start);
  return lowest_of(
      draw_spells(spec, spec.reliability.outages, Stream(key, entity, "outages", start), span),
      draw_spells(spec, spec.reliability.shutdowns, Stream(key, entity, "shutdowns", start), span));
}

std::vector<LowSpell> with_price_response(const StandardSpec& spec, PathKey key, std::vector<LowSpell> spells,
                                          std::span<const TimeSpan> high_prices) {
  if (spec.kind == StandardKind::generator || spec.price_response_chance <= 0) return spells;
  const Tag entity(spec.name);
  std::vector<LowSpell> shed;
  for (const TimeSpan& high : high_prices) {
    Stream stream(key, entity, "price response", interval_number(high.start));
    if (!high.empty() && stream.chance(spec.price_response_chance)) {
      shed.push_back({high.start, high.end, base_load_mw(spec)});
    }
  }
  return lowest_of(std::move(spells), shed);
}

}  // namespace ersim
