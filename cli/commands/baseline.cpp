#include <algorithm>
#include <fmt/core.h>
#include <sstream>

#include "analysis/report/terminal/baseline_text.hpp"
#include "cli/data_flags.hpp"
#include "io/series/stamp.hpp"
#include "io/yaml/binding.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

constexpr Days longest_deployment(7);

void require(const Arguments& arguments, const std::string& flag, std::string_view by) {
  if (!arguments.has(flag)) throw InputError(fmt::format("{} needs {}; see ersim baseline --help", by, flag));
}

void refuse(const Arguments& arguments, const std::vector<std::string>& flags, std::string_view cause) {
  for (const std::string& flag : flags) {
    if (arguments.has(flag)) throw InputError({flag}, cause);
  }
}

std::optional<double> number_of(const Arguments& arguments, const std::string& flag, yaml::Range range) {
  std::optional<double> value;
  if (arguments.has(flag)) yaml::number(value.emplace(), range).read(arguments.node(flag));
  return value;
}

std::optional<int> sites_of(const Arguments& arguments, const std::string& flag) {
  std::optional<int> sites;
  if (arguments.has(flag)) yaml::whole(sites.emplace(), yaml::between(1, 1e8)).read(arguments.node(flag));
  return sites;
}

/// The flag that gives what a method needs beyond the meter, if it needs more.
std::string extra_flag(BaselineMethod method) {
  if (method == BaselineMethod::regression) return "--weather";
  if (method == BaselineMethod::control_group) return "--control";
  return method == BaselineMethod::alternate ? "--alternate-kw" : "METER";
}

/// The one asked for, or else all that the flags provide for.
std::vector<BaselineMethod> methods_of(const Arguments& arguments) {
  std::vector<BaselineMethod> methods;
  for (const auto& [name, method] : baseline_methods) {
    if (arguments.has(extra_flag(method))) methods.push_back(method);
  }
  if (!arguments.has("--method")) return methods;
  BaselineMethod chosen{};
  yaml::choice(chosen, {baseline_methods.begin(), baseline_methods.end()}).read(arguments.node("--method"));
  require(arguments, extra_flag(chosen), fmt::format("--method {}", name_of(chosen)));
  return {chosen};
}

MeteredLoad load_of(const Arguments& arguments) {
  const auto files = [&](const std::string& name) {
    return DataFiles{arguments.all(name), data_options(arguments, name)};
  };
  MeterSources sources{files("METER"),
                       files("--weather"),
                       files("--control"),
                       sites_of(arguments, "--sites"),
                       sites_of(arguments, "--control-sites"),
                       number_of(arguments, "--alternate-kw", yaml::up_to(1e9)).value_or(0)};
  for (const std::string& list : arguments.all("--exclude")) {
    std::istringstream days(list);
    for (std::string day; std::getline(days, day, ',');)
      sources.deployment_days.push_back(read_day(flag_value("--exclude", day)));
  }
  DataWarnings warnings;
  MeteredLoad load(std::move(sources), warnings);
  if (arguments.has("--control")) warnings.push_back("--control: " + load.control_group_scaling());
  print_warnings(warnings);
  return load;
}

void measure_deployment(const Arguments& arguments) {
  for (const char* flag : {"--method", "--dispatched", "--recalled"})
    require(arguments, flag, "without --score, baseline");
  refuse(arguments, {"--from", "--to", "--at", "--hours", "--all-days"}, "goes with --score");
  const TimeSpan span{read_instant(arguments.node("--dispatched")),
                      read_instant(arguments.node("--recalled"))};
  if (span.empty() || span.length() > longest_deployment) {
    arguments.node("--recalled")
        .fail(fmt::format("must be after --dispatched, by at most {} days", longest_deployment.count()));
  }
  const BaselineRequest request{methods_of(arguments).front(), span.start, span,
                                !arguments.has("--no-adjust")};
  const MeasuredDeployment measured = load_of(arguments).measure(request);
  fmt::print("{}", arguments.has("--csv") ? deployment_csv(measured) : deployment_text(measured, request));
}

Seconds time_of_day(const Node& node) {
  const auto stamp = datafile::parse_stamp(node.text, DateOrder::month_first);
  if (!stamp || stamp->day || stamp->utc_offset || *stamp->time >= Hours(24))
    node.fail("expected a time of day such as 16:00");
  return *stamp->time;
}

BaselineTrial trial_of(const Arguments& arguments, Term days) {
  BaselineTrial trial{.days = days, .business_days_only = !arguments.has("--all-days")};
  if (arguments.has("--from"))
    trial.days.first_day = std::max(days.first_day, read_day(arguments.node("--from")));
  if (arguments.has("--to")) trial.days.last_day = std::min(days.last_day, read_day(arguments.node("--to")));
  if (arguments.has("--at")) trial.dispatched_at = time_of_day(arguments.node("--at"));
  if (const auto hours = number_of(arguments, "--hours", yaml::between(0.25, 24)))
    trial.length = from_hours(*hours);
  return trial;
}

void score_methods(const Arguments& arguments) {
  refuse(arguments, {"--dispatched", "--recalled"},
         "does not go with --score; use --at and --hours, and --exclude for a real deployment");
  const std::vector<BaselineMethod> methods = methods_of(arguments);
  const MeteredLoad load = load_of(arguments);
  BaselineTrial trial = trial_of(arguments, load.days());
  std::vector<MethodScore> scores;
  for (const BaselineMethod method : methods) {
    trial.method = method;
    for (const bool adjust : {true, false}) {
      if (adjust && (!uses_history(method) || arguments.has("--no-adjust"))) continue;
      trial.adjust = adjust;
      const BaselineAccuracy accuracy = load.score(trial);
      if (accuracy.days > 0) scores.push_back({method, adjust, accuracy});
    }
    if (!scores.empty() && scores.back().method == method) continue;
    print_warnings({fmt::format("{}: no day has the history and the data that it needs", name_of(method))});
  }
  if (scores.empty()) {
    throw NoBaseline(fmt::format("no day could be scored; the readings run from {}", iso(load.days())));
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
