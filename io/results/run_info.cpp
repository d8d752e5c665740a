#include "io/results/run_info.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

namespace ersim {
namespace {

constexpr std::string_view paths_key = "paths:";

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

/// Returns the lines that decide a path's numbers. An input file counts by its contents, wherever it lies.
std::vector<std::string> deciding_lines(const RunInfo& run) {
  std::vector<std::string> lines = lines_of(run.scenario_yaml);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with(paths_key); });
  for (std::string& line : lines) {
    for (const std::string& file : run.input_files) {
      if (const auto at = line.find(file); at != std::string::npos) line.replace(at, file.size(), "FILE");
    }
  }
  return lines;
}

std::string quote(std::string line) {
  return fmt::format("\"{:.110}\"", line.erase(0, line.find_first_not_of(' ')));
}

std::optional<std::string> other_scenario(const RunInfo& found, const RunInfo& wanted) {
  const std::vector<std::string> theirs = deciding_lines(found);
  const std::vector<std::string> ours = deciding_lines(wanted);
  const auto [their_line, our_line] = std::ranges::mismatch(theirs, ours);
  if (their_line == theirs.end() && our_line == ours.end()) return std::nullopt;
  if (their_line == theirs.end()) return fmt::format("another scenario (without {})", quote(*our_line));
  if (our_line == ours.end()) return fmt::format("another scenario (with {})", quote(*their_line));
  return fmt::format("another scenario ({}, not {})", quote(*their_line), quote(*our_line));
}

}  // namespace

PathRange shard_paths(const RunInfo& run) {
  const auto [index, count] = run.shard;
  return {run.paths * index / count, run.paths * (index + 1) / count};
}

RunInfo with_paths(RunInfo run, std::uint64_t paths) {
  std::string yaml;
  for (const std::string& line : lines_of(run.scenario_yaml)) {
    yaml += line.starts_with(paths_key) ? fmt::format("{} {}\n", paths_key, paths) : line + "\n";
  }
  run.scenario_yaml = yaml;
  run.paths = paths;
  return run;
}

std::string reproducing_command(const RunInfo& run) {
  return fmt::format("{} --paths {} --seed {}", run.command, run.paths, run.seed);
}

std::optional<std::string> why_paths_differ(const RunInfo& found, const RunInfo& wanted) {
  if (found.model_version != wanted.model_version) {
    return fmt::format("another version of the model ({} in ersim {}, not {} in ersim {})",
                       found.model_version, found.program_version, wanted.model_version,
                       wanted.program_version);
  }
  if (found.seed != wanted.seed) return fmt::format("another seed ({}, not {})", found.seed, wanted.seed);
  if (auto cause = other_scenario(found, wanted)) return cause;
  if (found.input_digests == wanted.input_digests) return std::nullopt;
  const auto changed = std::ranges::mismatch(wanted.input_digests, found.input_digests).in1;
  if (changed == wanted.input_digests.end()) return "other input files";
  const auto index = static_cast<std::size_t>(changed - wanted.input_digests.begin());
  return fmt::format("other contents of the input file {}", wanted.input_files.at(index));
}

}  // namespace ersim
