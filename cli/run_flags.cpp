#include "cli/run_flags.hpp"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <fmt/format.h>
#include <sstream>

#include "io/text/text_file.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

using Takes = Parameter::Takes;

constexpr std::uint64_t default_ceiling = 100'000;

std::vector<std::string> variant_names(const std::string& list) {
  std::vector<std::string> names;
  std::istringstream stream(list + ",");
  for (std::string name; std::getline(stream >> std::ws, name, ',');) {
    if (name.empty()) throw InputError({"--variants"}, "a name is empty; write them as A,B");
    names.push_back(name.erase(name.find_last_not_of(' ') + 1));
  }
  return names;
}

Shard read_shard(const std::string& text) {
  Shard shard;
  const char* const end = text.data() + text.size();
  const auto index = std::from_chars(text.data(), end, shard.index);
  const bool has_index = index.ec == std::errc{} && *index.ptr == '/';
  const auto count = has_index ? std::from_chars(index.ptr + 1, end, shard.count) : index;
  if (!has_index || count.ec != std::errc{} || count.ptr != end || shard.count == 0)
    throw InputError({"--shard " + text}, "write I/N, such as 0/4 for the first of four shards");
  if (shard.index >= shard.count) {
    throw InputError({"--shard " + text}, "shards count from 0, so the last of {} is {}", shard.count,
                     shard.count - 1);
  }
  return shard;
}

PrecisionGoal read_precision(const Arguments& arguments) {
  if (arguments.has("--shard"))
    throw InputError({"--precision"}, "cannot be used with --shard, as no shard sees all the paths");
  PrecisionGoal goal;
  yaml::number(goal.share, yaml::positive(1)).read(arguments.node("--precision"));
  if (arguments.has("--min-paths"))
    goal.min_paths = static_cast<std::uint64_t>(count_flag(arguments, "--min-paths", max_paths));
  return goal;
}

bool sets_paths(const Arguments& arguments) {
  const auto names_paths = [](const std::string& setting) { return setting.starts_with("paths="); };
  return arguments.has("--paths") || std::ranges::any_of(arguments.all("--set"), names_paths) ||
         std::ranges::any_of(arguments.all("--vary"), names_paths);
}

}  // namespace

std::vector<Parameter> with_scenario_flags(const std::vector<Parameter>& own) {
  std::vector<Parameter> all{
      {"SCENARIO", "",
       fmt::format("A scenario file, or a built-in one: {}", fmt::join(builtin_names(""), ", ")), Takes::one,
       true},
      {"--out", "DIR", "The folder for the results (default: one in results/, named after SCENARIO)"},
      {"--paths", "N", "How many paths to simulate, in place of the scenario's number"},
      {"--seed", "S", "The seed, in place of the scenario's"},
      {"--variants", "A,B",
       "Compare these: the scenario's variants, rule sets or rule files. Differences are from the first"},
      {"--set", "KEY=VALUE", "Change a key of the scenario; may be repeated", Takes::many},
      {"--resume", "", "Keep the paths that DIR holds, and add the rest", Takes::nothing},
      {"--force", "", "Replace the results that DIR holds", Takes::nothing}};
  all.insert(all.end(), own.begin(), own.end());
  return all;
}

std::vector<Parameter> with_run_flags(const std::vector<Parameter>& own) {
  std::vector<Parameter> all = with_scenario_flags(own);
  all.insert(all.end(),
             {{"--workers", "W", "Worker processes (default: one for each core)"},
              {"--shard", "I/N", "Only part I of N, counted from 0; `ersim merge` joins the parts"},
              {"--precision", "P",
               fmt::format("Stop when each cost difference's 95% margin is within this share of the first "
                           "variant's cost, such as 0.5%. --paths is then the ceiling (default {})",
                           default_ceiling)},
              {"--min-paths", "N",
               fmt::format("The floor for --precision (default {})", PrecisionGoal{}.min_paths)}});
  return all;
}

ScenarioRequest scenario_request(const Arguments& arguments) {
  ScenarioRequest request{.file = arguments.text("SCENARIO"), .settings = arguments.all("--set")};
  if (arguments.has("--variants")) request.variants = variant_names(arguments.text("--variants"));
  if (arguments.has("--paths")) request.paths = arguments.node("--paths");
  if (arguments.has("--seed")) request.seed = arguments.node("--seed");
  return request;
}

std::string out_folder(const Arguments& arguments, const std::string& suffix) {
  if (arguments.has("--out")) return arguments.text("--out");
  return "results/" + std::filesystem::path(arguments.text("SCENARIO")).stem().string() + suffix;
}

RunFlags run_flags(const Arguments& arguments) {
  if (arguments.has("--resume") && arguments.has("--force"))
    throw InputError("--resume keeps the paths in the folder and --force replaces them; choose one");
  if (arguments.has("--min-paths") && !arguments.has("--precision"))
    throw InputError({"--min-paths"}, "is the floor for --precision; without that, use --paths");
  RunFlags flags{.workers = default_workers()};
  if (arguments.has("--resume")) flags.if_occupied = IfOccupied::resume;
  if (arguments.has("--force")) flags.if_occupied = IfOccupied::replace;
  if (arguments.has("--workers"))
    flags.workers = static_cast<int>(count_flag(arguments, "--workers", max_workers));
  if (arguments.has("--shard")) flags.shard = read_shard(arguments.text("--shard"));
  if (arguments.has("--precision")) flags.precision = read_precision(arguments);
  if (flags.precision && !sets_paths(arguments))
    flags.raise_paths_to = std::max(default_ceiling, flags.precision->min_paths);
  return flags;
}

std::int64_t count_flag(const Arguments& arguments, const std::string& flag, std::int64_t most) {
  std::int64_t count = 0;
  yaml::whole(count, yaml::between(1, static_cast<double>(most))).read(arguments.node(flag));
  return count;
}

void check_shard_count(const std::string& flag, std::uint64_t shards, std::uint64_t paths) {
  if (shards > paths)
    throw InputError({flag}, "{} shards are too many for {} paths, as each needs one", shards, paths);
}

}  // namespace ersim
