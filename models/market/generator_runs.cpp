#include "models/market/generator_runs.hpp"

#include <algorithm>

#include "models/settlement/scoring.hpp"

namespace ersim {
namespace {

TimeSpan first_whole_interval(Instant earliest) {
  const Instant start = interval_start(earliest + interval_length - Seconds(1));
  return {start, start + interval_length};
}

std::vector<TimeSpan> times_unable_to_run(const CaseResource& generator, double mw) {
  std::vector<TimeSpan> spans;
  for (const Deployment& deployment : generator.deployments) spans.push_back(deployment.span());
  for (const LoadSpell& spell : generator.load.spells) {
    if (spell.mw < mw) spans.push_back(spell.span);
  }
  std::ranges::sort(spans, {}, &TimeSpan::start);
  return spans;
}

}  // namespace

std::vector<LoadSpell> runs_after_failures(const CaseResource& generator, const RuleSet& rules,
                                           const PeriodCalendar& calendar, Seconds repair) {
  const double mw = std::ranges::max(generator.awards, {}, &Award::mw).mw;
  std::vector<LoadSpell> runs;
  for (std::size_t index = 0; index < generator.deployments.size(); ++index) {
    const auto scored = score_deployment(generator, index, rules, calendar, {});
    if (!scored || !scored->failed) continue;
    TimeSpan run = first_whole_interval(generator.deployments[index].recalled + repair);
    for (const TimeSpan unable : times_unable_to_run(generator, mw)) {
      if (!overlap(unable, run).empty()) run = first_whole_interval(unable.end);
    }
    if (run.end <= calendar.span().end && (runs.empty() || runs.back().span != run))
      runs.push_back({run, mw});
  }
  return runs;
}

}  // namespace ersim
