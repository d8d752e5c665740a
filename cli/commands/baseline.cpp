#include <algorithm>
#include <fmt/core.h>

#include "analysis/report/terminal/baseline_text.hpp"
#include "cli/baseline_flags.hpp"
#include "cli/data_flags.hpp"

namespace ersim {
namespace {

MeteredSites metered_sites_of(const Arguments& arguments) {
  DataWarnings warnings;
  MeteredSites sites = read_metered_sites(meter_sources_of(arguments), warnings);
  if (arguments.has("--control")) warnings.push_back("--control: " + sites.control_group_scaling());
  print_warnings(warnings);
  return sites;
}

void measure_deployment(const Arguments& arguments) {
  const BaselineRequest request = baseline_request_of(arguments);
  const MeasuredDeployment measured = metered_sites_of(arguments).measure(request);
  fmt::print("{}", arguments.has("--csv") ? deployment_csv(measured) : deployment_text(measured, request));
}

void score_methods(const Arguments& arguments) {
  refuse_flags(arguments, {"--dispatched", "--recalled"},
               "does not go with --score; use --at and --hours, and --exclude for a real deployment");
  const std::vector<BaselineMethod> methods = baseline_methods_of(arguments);
  const MeteredSites sites = metered_sites_of(arguments);
  const BaselineTrial trial = baseline_trial_of(arguments, sites.days());
  const std::vector<MethodScore> scores = sites.score(methods, trial);
  for (const BaselineMethod method : methods) {
    if (std::ranges::find(scores, method, &MethodScore::method) != scores.end()) continue;
    print_warnings({fmt::format("{}: no day has the history and the data that it needs", name_of(method))});
  }
  if (scores.empty()) {
    throw NoBaseline(fmt::format("no day could be scored; the readings run from {}", iso(sites.days())));
  }
  fmt::print("{}", arguments.has("--csv") ? scores_csv(scores) : scores_text(scores, trial));
}

void run_baseline(const Arguments& arguments) {
  try {
    arguments.has("--score") ? score_methods(arguments) : measure_deployment(arguments);
  } catch (const NoBaseline& cause) {
    throw InputError({arguments.all("METER").front()}, cause.what());
  }
}

}  // namespace

Command baseline_command() {
  using enum Parameter::Takes;
  return {
      "baseline", "Estimate a meter's baseline for a deployment, or score the methods on days with none",
      "ersim baseline meter.csv --method middle-8-of-10 --dispatched 2022-08-10T16:00 --recalled "
      "2022-08-10T18:00\n"
      "  ersim baseline meter.csv --score --from 2022-06-01 --to 2022-09-30",
      with_series_flags({
          {"METER", "", "Meter files. Several sites are added up.", many, true},
          {"--method", "M", "middle-8-of-10, matching-day-pair, regression, control-group or alternate."},
          {"--dispatched", "TIME", "When the deployment was called, in Central time."},
          {"--recalled", "TIME", "When it ended."},
          {"--no-adjust", "", "Leave out the event-day adjustment.", nothing},
          {"--csv", "", "Print CSV: for a deployment, interval_start,baseline_kwh,actual_kwh.", nothing},
          {"--exclude", "DAY", "Days of other deployments and tests, which no method may learn from.", many},
          {"--weather", "FILE", "Temperatures, for regression.", many},
          {"--control", "FILE", "The control group's meter files, for control-group.", many},
          {"--sites", "N", "The sites that METER stands for, if it holds their sum."},
          {"--control-sites", "N", "The sites that --control stands for, if it holds their sum."},
          {"--alternate-kw", "KW", "The award plus the declared maximum base load, for alternate."},
          {"--score", "", "Measure each method's bias and error on a pretend deployment each day.", nothing},
          {"--from", "DAY", "The first day to score. Default: the meter's first."},
          {"--to", "DAY", "The last day to score. Default: the meter's last."},
          {"--at", "HH:MM", "When each pretend deployment starts. Default: 16:00."},
          {"--hours", "H", "How long it lasts. Default: 2."},
          {"--all-days", "", "Score weekends and holidays too.", nothing},
      }),
      run_baseline};
}

}  // namespace ersim
