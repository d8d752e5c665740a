#include "io/results/batches.hpp"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <filesystem>
#include <fmt/core.h>
#include <fstream>

#include "io/results/path_record.hpp"
#include "io/results/result_file.hpp"
#include "io/results/result_writer.hpp"

namespace ersim {
namespace {

namespace fs = std::filesystem;

std::string batches_folder(const std::string& folder) { return in_folder(folder, "batches"); }
/// The origin is a result with no variants, which says what the run is made from.
std::string origin_file(const std::string& folder) { return in_folder(batches_folder(folder), "origin.h5"); }
std::string next_batch(const std::string& folder) { return in_folder(batches_folder(folder), "next.batch"); }

std::string batch_file(const std::string& folder, PathRange paths) {
  return in_folder(batches_folder(folder), fmt::format("{:09}-{:09}.batch", paths.first, paths.end - 1));
}

std::vector<PathRange> list_batches(const std::string& folder) {
  std::vector<PathRange> batches;
  std::error_code absent;
  for (const fs::path& file : fs::directory_iterator(batches_folder(folder), absent)) {
    std::uint64_t first = 0;
    std::uint64_t last = 0;
    const bool numbered = std::sscanf(file.filename().c_str(), "%9" SCNu64 "-%9" SCNu64, &first, &last) == 2;
    if (numbered && file == batch_file(folder, {first, last + 1})) batches.push_back({first, last + 1});
  }
  std::ranges::sort(batches, {}, &PathRange::first);
  return batches;
}

/// A batch is a row of records, each after its size in bytes.
std::optional<PathResult> read_record(std::istream& batch, std::uint64_t batch_bytes) {
  std::uint64_t size = 0;
  if (!batch.read(reinterpret_cast<char*>(&size), sizeof size) || size > batch_bytes) return std::nullopt;
  std::string bytes(size, '\0');
  return batch.read(bytes.data(), std::ssize(bytes)) ? decode_path(bytes) : std::nullopt;
}

}  // namespace

std::optional<RunInfo> unfinished_run(const std::string& folder) {
  if (!file_exists(origin_file(folder))) return std::nullopt;
  return ResultFile(origin_file(folder)).info();
}

bool has_batches(const std::string& folder) { return file_exists(origin_file(folder)); }

std::uint64_t end_of_batches(const std::string& folder) {
  std::uint64_t end = 0;
  if (!has_batches(folder)) return end;
  for (const PathRange& batch : list_batches(folder)) end = std::max(end, batch.end);
  return end;
}

void each_batched_path(const std::string& folder, std::uint64_t first,
                       const std::function<void(const PathResult&)>& visit) {
  std::uint64_t next = first;
  for (const PathRange& paths : list_batches(folder)) {
    if (next < paths.first || next >= paths.end) continue;
    const std::string file = batch_file(folder, paths);
    const std::uint64_t bytes = fs::file_size(file);
    std::ifstream batch(file, std::ios::binary);
    while (const auto result = read_record(batch, bytes)) {
      if (result->path != next) continue;
      visit(*result);
      ++next;
    }
  }
}

void remove_batches(const std::string& folder) {
  std::error_code absent_or_in_use;
  for (const PathRange& paths : list_batches(folder)) fs::remove(batch_file(folder, paths));
  fs::remove(next_batch(folder).append(partial_suffix), absent_or_in_use);
  fs::remove(origin_file(folder).append(partial_suffix), absent_or_in_use);
  fs::remove(origin_file(folder), absent_or_in_use);
  if (fs::is_directory(fs::symlink_status(batches_folder(folder), absent_or_in_use)))
    fs::remove(batches_folder(folder), absent_or_in_use);
}

BatchWriter::BatchWriter(const std::string& folder, const RunInfo& run) : folder_(folder) {
  if (has_batches(folder)) return;
  // Batches that have lost their origin cannot be trusted.
  remove_batches(folder);
  make_folder(batches_folder(folder));
  ResultWriter(origin_file(folder), {}).finish(run);
}

void BatchWriter::add(const PathResult& result) {
  if (!file_) {
    file_.emplace(next_batch(folder_));
    unsaved_.first = result.path;
  }
  const std::string record = encode_path(result);
  const std::uint64_t size = record.size();
  unsaved_.end = result.path + 1;
  file_->append(std::string(reinterpret_cast<const char*>(&size), sizeof size) + record);
}

void BatchWriter::save() {
  if (file_) file_->commit_as(batch_file(folder_, unsaved_));
  file_.reset();
}

}  // namespace ersim
