#include "sim/runner/merge.hpp"

#include <algorithm>
#include <filesystem>
#include <fmt/format.h>
#include <map>

#include "io/results/path_record.hpp"
#include "io/results/result_file.hpp"
#include "io/results/result_writer.hpp"
#include "io/text/error.hpp"

namespace ersim {
namespace {

/// A set holds the given shards that belong to one run.
struct ShardSet {
  RunInfo run;
  std::multimap<std::uint64_t, std::string> folders;
};

std::optional<std::string> why_not_same_run(const RunInfo& found, const RunInfo& run) {
  if (const auto origin = why_paths_differ(found, run)) return "was made from " + *origin;
  if (found.shard.count == run.shard.count && found.paths == run.paths) return std::nullopt;
  return fmt::format("is one of {} shards of {} paths, not of {} shards of {}", found.shard.count,
                     found.paths, run.shard.count, run.paths);
}

void sort_into(std::vector<ShardSet>& sets, const std::string& folder) {
  const RunInfo run = open_results(folder).info();
  auto set =
      std::ranges::find_if(sets, [&](const ShardSet& known) { return !why_not_same_run(run, known.run); });
  if (set == sets.end()) set = sets.insert(set, {run, {}});
  set->folders.emplace(run.shard.index, folder);
}

void note_gaps_and_repeats(const ShardSet& set, std::vector<std::string>& faults) {
  const std::uint64_t count = set.run.shard.count;
  for (std::uint64_t index = 0; index < count; ++index) {
    std::vector<std::string> folders;
    for (auto [at, end] = set.folders.equal_range(index); at != end; ++at) folders.push_back(at->second);
    if (folders.empty()) faults.push_back(fmt::format("shard {}/{} is missing", index, count));
    if (folders.size() > 1)
      faults.push_back(fmt::format("shard {}/{} is repeated: {}", index, count, fmt::join(folders, ", ")));
  }
}

std::vector<std::string> ordered_shards(const std::vector<std::string>& folders) {
  std::vector<std::string> faults;
  std::vector<ShardSet> sets;
  for (const std::string& folder : folders) {
    try {
      sort_into(sets, folder);
    } catch (const InputError& error) {
      faults.emplace_back(error.what());
    }
  }
  // The run that most of the shards belong to is taken to be the one meant.
  std::ranges::stable_sort(sets, std::greater{}, [](const ShardSet& set) { return set.folders.size(); });
  for (std::size_t i = 1; i < sets.size(); ++i) {
    for (const auto& [index, folder] : sets[i].folders)
      faults.push_back(
          fmt::format("{} is foreign: it {}", folder, *why_not_same_run(sets[i].run, sets[0].run)));
  }
  if (!sets.empty()) note_gaps_and_repeats(sets.front(), faults);
  if (!faults.empty()) throw InputError(fmt::format("cannot merge:\n  {}", fmt::join(faults, "\n  ")));
  std::vector<std::string> ordered;
  for (const auto& [index, folder] : sets.at(0).folders) ordered.push_back(folder);
  return ordered;
}

/// Replacing what `out` holds must not delete a shard.
void require_apart(const std::string& shard, const std::string& out) {
  const auto holds_shard = [&](const std::string& own) {
    std::error_code absent;
    return std::filesystem::equivalent(own, shard, absent);
  };
  bool held = holds_shard(out) || holds_shard(in_folder(out, results_name));
  for (std::size_t cell = 0; cell < max_sweep_cells && is_sweep(out); ++cell)
    held |= holds_shard(cell_folder(out, cell));
  if (held) throw InputError({"--out " + out}, "holds one of the shards; choose another folder");
}

}  // namespace

MergePlan plan_merge(const std::vector<std::string>& folders, const std::string& out) {
  for (const std::string& folder : folders) require_apart(folder, out);
  const auto sweep = std::ranges::find_if(folders, is_sweep);
  if (sweep == folders.end()) return {{}, {{ordered_shards(folders), out}}};
  MergePlan plan{read_grid(*sweep), {}};
  for (const std::string& folder : folders) {
    if (!is_sweep(folder) || read_grid(folder) != plan.grid)
      throw InputError(
          fmt::format("cannot merge: {} is not a sweep over the same grid as {}", folder, *sweep));
  }
  for (std::size_t cell = 0; cell < cell_count(plan.grid); ++cell) {
    std::vector<std::string> parts;
    for (const std::string& folder : folders) parts.push_back(cell_folder(folder, cell));
    plan.runs.push_back({ordered_shards(parts), cell_folder(out, cell)});
  }
  return plan;
}

void merge_shards(const std::vector<std::string>& shards, const std::string& folder) {
  make_folder(folder);
  const ResultFile first = open_results(shards.front());
  ResultWriter writer(in_folder(folder, results_name), first.layout());
  for (const std::string& shard : shards) {
    open_results(shard).each_path([&](const PathResult& result) {
      if (const auto flaw = flaw_in(result, first.layout())) throw InputError({shard}, *flaw);
      writer.add(result);
    });
  }
  RunInfo whole = first.info();
  whole.shard = {};
  writer.finish(whole);
}

}  // namespace ersim
