#include "io/results/result_file.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fmt/core.h>

#include "io/results/batches.hpp"
#include "io/results/path_record.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"

namespace ersim {
namespace {

using hdf5::Handle;

template <class Read>
auto naming_file_on_error(const std::string& file, Read read) {
  try {
    return read();
  } catch (const hdf5::Error& error) {
    throw InputError({file}, "is damaged, or is not a result of ersim: {}", error.what());
  }
}

void require(bool holds, const char* otherwise) {
  if (!holds) throw hdf5::Error(otherwise);
}

RunInfo read_info(const Handle& file) {
  RunInfo run{.scenario_name = get_text(file, "scenario_name"),
              .scenario_yaml = get_text(file, "scenario"),
              .seed = get_whole(file, "seed"),
              .paths = get_whole(file, "paths"),
              .shard = {get_whole(file, "shard_index"), get_whole(file, "shard_count")},
              .command = get_text(file, "command"),
              .program_version = get_text(file, "program_version"),
              .model_version = get_text(file, "model_version"),
              .input_files = get_texts(file, "input_files"),
              .input_digests = get_texts(file, "input_digests"),
              .warnings = get_texts(file, "warnings")};
  require(run.shard.index < run.shard.count, "its shard is impossible");
  require(run.input_files.size() == run.input_digests.size(), "an input file has no digest");
  return run;
}

std::vector<Column> read_columns(const Handle& group) {
  std::vector<Column> columns;
  for (const std::string& member : members(group)) {
    if (member == "path") continue;
    const Handle array = open(group, member);
    columns.push_back({get_text(array, "name"), get_text(array, "units"), get_text(array, "description"),
                       get_texts(array, "labels"), get_text(array, "headline")});
  }
  return columns;
}

ResultLayout read_layout(const Handle& file) {
  const Handle variants = open(file, "variants");
  const std::vector<std::string> links = members(variants);
  ResultLayout layout;
  for (const std::string& link : links) layout.variants.push_back(get_text(open(variants, link), "name"));
  if (links.empty()) return layout;
  const Handle first = open(variants, links.front());
  layout.metrics = read_columns(open(first, "paths"));
  for (const std::string& member : members(first)) {
    if (member == "paths") continue;
    const Handle table = open(first, member);
    layout.tables.push_back({get_text(table, "name"), get_text(table, "description"), read_columns(table)});
    if (has_attribute(table, "kept_paths")) layout.tables.back().kept_paths = get_whole(table, "kept_paths");
  }
  return layout;
}

Handle open_array(const Handle& file, std::string_view variant, std::string_view table,
                  std::string_view column) {
  using hdf5::link_name;
  return open(file,
              fmt::format("variants/{}/{}/{}", link_name(variant), link_name(table), link_name(column)));
}

/// Walks along an array, a chunk at a time.
class ArrayCursor {
 public:
  explicit ArrayCursor(Handle array) : array_(std::move(array)), length_(length(array_)) {}

  bool at_end() const { return position_ == length_; }
  double peek() {
    require(!at_end(), "an array is too short");
    if (position_ == loaded_end_) {
      chunk_ = read(array_, position_, std::min(hdf5::chunk_length, length_ - position_));
      loaded_end_ += chunk_.size();
    }
    return chunk_[position_ % hdf5::chunk_length];
  }
  double take() {
    const double value = peek();
    ++position_;
    return value;
  }

 private:
  Handle array_;
  std::size_t length_;
  std::size_t position_ = 0;
  std::size_t loaded_end_ = 0;
  std::vector<double> chunk_;
};

class VariantCursor {
 public:
  VariantCursor(const Handle& file, const ResultLayout& layout, const std::string& variant) {
    for (const Column& metric : layout.metrics)
      metrics_.emplace_back(open_array(file, variant, "paths", metric.name));
    for (const TableLayout& table : layout.tables) {
      tables_.push_back({ArrayCursor(open_array(file, variant, table.name, "path")), {}});
      for (const Column& column : table.columns)
        tables_.back().columns.emplace_back(open_array(file, variant, table.name, column.name));
    }
  }

  VariantResult take(std::uint64_t path) {
    VariantResult result;
    for (ArrayCursor& metric : metrics_) result.metrics.push_back(metric.take());
    for (auto& [paths, columns] : tables_) {
      std::vector<double>& cells = result.tables.emplace_back();
      for (; !paths.at_end() && paths.peek() == static_cast<double>(path); paths.take()) {
        for (ArrayCursor& column : columns) cells.push_back(column.take());
      }
    }
    return result;
  }

 private:
  struct Table {
    ArrayCursor paths;
    std::vector<ArrayCursor> columns;
  };

  std::vector<ArrayCursor> metrics_;
  std::vector<Table> tables_;
};

}  // namespace

ResultFile::ResultFile(const std::string& file)
    : name_(file), file_(naming_file_on_error(file, [&] { return hdf5::open_file(file); })) {
  naming_file_on_error(name_, [&] {
    if (const std::uint64_t version = get_whole(file_, "format_version"); version > results_format_version) {
      throw InputError({file},
                       "its format_version, {}, is newer than this ersim reads ({}); "
                       "upgrade ersim",
                       version, results_format_version);
    }
    info_ = read_info(file_);
    layout_ = read_layout(file_);
    const std::size_t held = layout_.variants.empty() ? 0 : paths().size();
    require(length(open(file_, "path_index")) == held, "some of its paths are missing");
  });
}

std::vector<double> ResultFile::metric(std::size_t variant, std::string_view name) const {
  return naming_file_on_error(name_, [&] {
    auto values = read(open_array(file_, layout_.variants.at(variant), "paths", name), 0, paths().size());
    require(std::ranges::all_of(values, [](double value) { return std::isfinite(value); }),
            "a metric is not a finite number");
    return values;
  });
}

void ResultFile::each_path(const std::function<void(const PathResult&)>& visit) const {
  naming_file_on_error(name_, [&] {
    std::vector<VariantCursor> cursors;
    for (const std::string& variant : layout_.variants) cursors.emplace_back(file_, layout_, variant);
    for (std::uint64_t path = paths().first; path < paths().end; ++path) {
      PathResult result{.path = path};
      for (VariantCursor& cursor : cursors) result.variants.push_back(cursor.take(path));
      if (const auto flaw = flaw_in(result, layout_)) throw hdf5::Error(*flaw);
      visit(result);
    }
  });
}

ResultFile open_results(const std::string& folder) {
  std::error_code unreadable;
  const bool is_file = std::filesystem::is_regular_file(folder, unreadable);
  const std::string file = is_file ? folder : in_folder(folder, results_name);
  if (!file_exists(folder)) throw InputError({folder}, "there is no such folder");
  if (!file_exists(file)) {
    throw InputError({folder}, has_batches(folder) ? "the run is unfinished; repeat its command with --resume"
                                                   : "holds no results.h5");
  }
  ResultFile results(file);
  if (results.layout().variants.empty() || results.paths().size() == 0)
    throw InputError({file}, "holds no paths");
  return results;
}

}  // namespace ersim
