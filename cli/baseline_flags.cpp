#include "cli/baseline_flags.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

#include "cli/data_flags.hpp"
#include "io/formats/loads/bindings.hpp"
#include "io/text/date_time.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

constexpr Days longest_deployment(7);

void require_flag(const Arguments& arguments, const std::string& flag, std::string_view by) {
  if (!arguments.has(flag)) throw InputError(fmt::format("{} needs {}; see ersim baseline --help", by, flag));
}

std::optional<double> number_flag(const Arguments& arguments, const std::string& flag, yaml::Range range) {
  std::optional<double> value;
  if (arguments.has(flag)) yaml::number(value.emplace(), range).read(arguments.node(flag));
  return value;
}

std::optional<int> sites_flag(const Arguments& arguments, const std::string& flag) {
  std::optional<int> sites;
  if (arguments.has(flag)) yaml::whole(sites.emplace(), yaml::between(1, 1e8)).read(arguments.node(flag));
  return sites;
}

/// Returns the flag that gives what a method needs beyond the meter, or METER if it needs no more.
std::string extra_flag(BaselineMethod method) {
  if (method == BaselineMethod::regression) return "--weather";
  if (method == BaselineMethod::control_group) return "--control";
  return method == BaselineMethod::alternate ? "--alternate-kw" : "METER";
}

Seconds time_of_day(const Node& node) {
  const auto stamp = parse_stamp(node.text, DateOrder::month_first);
  if (!stamp || stamp->day || stamp->utc_offset || *stamp->time >= Hours(24))
    node.fail("expected a time of day such as 16:00");
  return *stamp->time;
}

}  // namespace

void refuse_flags(const Arguments& arguments, const std::vector<std::string>& flags, std::string_view cause) {
  for (const std::string& flag : flags) {
    if (arguments.has(flag)) throw InputError({flag}, cause);
  }
}

std::vector<BaselineMethod> baseline_methods_of(const Arguments& arguments) {
  std::vector<BaselineMethod> methods;
  for (const auto& [name, method] : baseline_methods) {
    if (arguments.has(extra_flag(method))) methods.push_back(method);
  }
  if (!arguments.has("--method")) return methods;
  BaselineMethod chosen{};
  describe(chosen).read(arguments.node("--method"));
  require_flag(arguments, extra_flag(chosen), fmt::format("--method {}", name_of(chosen)));
  return {chosen};
}

MeterSources meter_sources_of(const Arguments& arguments) {
  const auto files = [&](const std::string& name) {
    return DataFiles{arguments.all(name), data_options(arguments, name)};
  };
  MeterSources sources{files("METER"),
                       files("--weather"),
                       files("--control"),
                       sites_flag(arguments, "--sites"),
                       sites_flag(arguments, "--control-sites"),
                       number_flag(arguments, "--alternate-kw", yaml::up_to(1e9)).value_or(0)};
  for (const std::string& list : arguments.all("--exclude")) {
    std::istringstream days(list);
    for (std::string day; std::getline(days, day, ',');)
      sources.deployment_days.push_back(read_day(flag_value("--exclude", day)));
  }
  return sources;
}

BaselineRequest baseline_request_of(const Arguments& arguments) {
  for (const char* flag : {"--method", "--dispatched", "--recalled"})
    require_flag(arguments, flag, "without --score, baseline");
  refuse_flags(arguments, {"--from", "--to", "--at", "--hours", "--all-days"}, "goes with --score");
  const TimeSpan span{read_instant(arguments.node("--dispatched")),
                      read_instant(arguments.node("--recalled"))};
  if (span.empty() || span.length() > longest_deployment) {
    arguments.node("--recalled")
        .fail("must be after --dispatched, by at most {} days", longest_deployment.count());
  }
  return {baseline_methods_of(arguments).front(), span.start, span, !arguments.has("--no-adjust")};
}

BaselineTrial baseline_trial_of(const Arguments& arguments, Term days) {
  BaselineTrial trial{.days = days,
                      .business_days_only = !arguments.has("--all-days"),
                      .adjust = !arguments.has("--no-adjust")};
  if (arguments.has("--from"))
    trial.days.first_day = std::max(days.first_day, read_day(arguments.node("--from")));
  if (arguments.has("--to")) trial.days.last_day = std::min(days.last_day, read_day(arguments.node("--to")));
  if (arguments.has("--at")) trial.dispatched_at = time_of_day(arguments.node("--at"));
  if (const auto hours = number_flag(arguments, "--hours", yaml::between(0.25, 24)))
    trial.length = from_hours(*hours);
  return trial;
}

}  // namespace ersim
