#include "sim/runner/run.hpp"

#include <algorithm>
#include <chrono>
#include <fmt/core.h>

#include "io/results/batches.hpp"
#include "io/results/path_record.hpp"
#include "io/results/result_file.hpp"
#include "io/results/result_writer.hpp"
#include "io/text/error.hpp"
#include "sim/runner/stop_signals.hpp"

namespace ersim {
namespace {

using Clock = std::chrono::steady_clock;

/// A batch takes a hundredth of the time so far, within bounds, so that little is lost to a kill and a long
/// run makes few files.
Clock::duration batch_interval(Clock::duration elapsed) {
  using namespace std::chrono_literals;
  return std::clamp<Clock::duration>(elapsed / 100, 500ms, 30s);
}

/// Takes the paths of a run in order, saved or new, into its next results.h5.
class ResultBuilder {
 public:
  ResultBuilder(const std::string& folder, const RunPlan& plan, const ResultLayout& layout)
      : plan_(plan),
        layout_(layout),
        remaining_(shard_paths(plan.run)),
        saved_end_(end_of_saved_paths(folder)),
        writer_(in_folder(folder, results_name), layout) {}

  PathRange remaining() const { return remaining_; }

  void add(const PathResult& result) {
    DeferredStop::check();
    writer_.add(result);
    ++remaining_.first;
    const bool enough = plan_.has_enough && plan_.has_enough(layout_, result);
    if (enough && remaining_.first >= saved_end_) remaining_.end = remaining_.first;
    if (plan_.progress) plan_.progress(remaining_.first - shard_paths(plan_.run).first);
  }

  void finish() {
    const bool stopped_early = remaining_.end < shard_paths(plan_.run).end;
    writer_.finish(stopped_early ? with_paths(plan_.run, remaining_.end) : plan_.run);
  }

 private:
  const RunPlan& plan_;
  const ResultLayout& layout_;
  PathRange remaining_;
  std::uint64_t saved_end_;
  ResultWriter writer_;
};

void add_saved_paths(const std::string& folder, ResultBuilder& builder) {
  const auto add = [&](const PathResult& result) { builder.add(result); };
  if (file_exists(in_folder(folder, results_name))) open_results(folder).each_path(add);
  each_batched_path(folder, builder.remaining().first, add);
}

void add_new_paths(const Job& job, int workers, BatchWriter& batches, ResultBuilder& builder) {
  const Clock::time_point start = Clock::now();
  Clock::time_point saved = start;
  run_on_workers(job.simulate, builder.remaining(), workers, [&](const PathResult& result) {
    if (const auto flaw = flaw_in(result, job.layout)) throw std::runtime_error(*flaw);
    batches.add(result);
    builder.add(result);
    if (const auto now = Clock::now(); now - saved >= batch_interval(now - start)) {
      batches.save();
      saved = now;
    }
    return builder.remaining().size() > 0;
  });
}

/// Saves the paths since the last batch if it can, and says how the run stands.
std::string save_after_failure(const std::string& folder, const RunInfo& run, BatchWriter& batches) {
  std::string loss;
  try {
    batches.save();
  } catch (const std::runtime_error&) {
    loss = " The last batch could not be written.";
  }
  const PathRange paths = shard_paths(run);
  const std::uint64_t saved = std::max(end_of_saved_paths(folder), paths.first) - paths.first;
  return fmt::format("{} of {} paths are saved in {}.{} Repeat the command with --resume to finish.", saved,
                     paths.size(), folder, loss);
}

bool is_complete(const std::string& folder, const RunInfo& run) {
  return file_exists(in_folder(folder, results_name)) &&
         open_results(folder).paths().end == shard_paths(run).end;
}

void complete(const std::string& folder, const RunPlan& plan, const Job& job) {
  const DeferredStop deferred;
  BatchWriter batches(folder, plan.run);
  try {
    ResultBuilder builder(folder, plan, job.layout);
    add_saved_paths(folder, builder);
    add_new_paths(job, plan.workers, batches, builder);
    builder.finish();
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    throw std::runtime_error(
        fmt::format("{}.\n{}", error.what(), save_after_failure(folder, plan.run, batches)));
  }
}

}  // namespace

void run_paths(const OutputFolder& folder, const RunPlan& plan, const std::function<Job()>& prepare) {
  if (plan.if_occupied == IfOccupied::refuse) require_vacant(folder.path());
  if (plan.if_occupied == IfOccupied::resume) require_resumable(folder.path(), plan.run);
  if (plan.if_occupied != IfOccupied::resume || !is_complete(folder.path(), plan.run)) {
    const Job job = prepare();
    if (plan.if_occupied == IfOccupied::replace) clear_results(folder.path());
    complete(folder.path(), plan, job);
  }
  remove_batches(folder.path());
}

}  // namespace ersim
