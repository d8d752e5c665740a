#include "io/results/result_writer.hpp"

#include <span>

#include "io/results/result_file.hpp"

namespace ersim {
namespace {

using hdf5::Handle;

const Column path_column{"path", "", "The path that the row belongs to."};
const Column path_index{"path_index", "", "The number of each path, in the order of the metrics."};

/// Fills a group's arrays a row at a time, and writes them a chunk at a time.
class ColumnWriter {
 public:
  /// The `key` column, if any, comes first and holds each row's path.
  ColumnWriter(Handle group, std::vector<Column> columns, const Column* key = nullptr)
      : group_(std::move(group)), columns_(std::move(columns)), keyed_(key != nullptr) {
    if (keyed_) columns_.insert(columns_.begin(), *key);
    waiting_.resize(columns_.size());
  }

  void add_row(std::uint64_t path, std::span<const double> row) {
    auto column = waiting_.begin();
    if (keyed_) (column++)->push_back(static_cast<double>(path));
    for (const double cell : row) (column++)->push_back(cell);
    if (++rows_ % hdf5::chunk_length == 0) flush();
  }

  void add_rows(std::uint64_t path, std::span<const double> cells) {
    const std::size_t width = columns_.size() - 1;
    for (; !cells.empty(); cells = cells.subspan(width)) add_row(path, cells.first(width));
  }

  void finish() {
    flush();
    for (Handle& array : arrays_) array.close();
    group_.close();
  }

 private:
  void flush() {
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (i < arrays_.size()) {
        append(arrays_[i], waiting_[i]);
      } else {
        arrays_.push_back(create(i));
      }
      waiting_[i].clear();
    }
  }

  Handle create(std::size_t index) const {
    const Column& column = columns_[index];
    const bool whole = (keyed_ && index == 0) || !column.labels.empty();
    Handle array = create_array(group_, hdf5::link_name(column.name),
                                whole ? hdf5::Element::whole : hdf5::Element::real, waiting_[index]);
    set_text(array, "name", column.name);
    set_text(array, "units", column.units);
    set_text(array, "description", column.description);
    set_texts(array, "labels", column.labels);
    if (!column.headline.empty()) set_text(array, "headline", column.headline);
    return array;
  }

  Handle group_;
  std::vector<Column> columns_;
  bool keyed_;
  std::size_t rows_ = 0;
  std::vector<std::vector<double>> waiting_;
  std::vector<Handle> arrays_;
};

Handle named_group(const Handle& parent, const std::string& name) {
  Handle group = create_group(parent, hdf5::link_name(name));
  set_text(group, "name", name);
  return group;
}

struct VariantWriter {
  VariantWriter(const Handle& group, const ResultLayout& layout)
      : metrics(create_group(group, "paths"), layout.metrics) {
    for (const TableLayout& table : layout.tables) {
      Handle table_group = named_group(group, table.name);
      set_text(table_group, "description", table.description);
      if (table.kept_paths) set_whole(table_group, "kept_paths", *table.kept_paths);
      tables.emplace_back(std::move(table_group), table.columns, &path_column);
    }
  }

  ColumnWriter metrics;
  std::vector<ColumnWriter> tables;
};

void write_info(const Handle& file, const RunInfo& run) {
  set_whole(file, "format_version", results_format_version);
  set_text(file, "program_version", run.program_version);
  set_text(file, "model_version", run.model_version);
  set_text(file, "scenario_name", run.scenario_name);
  set_text(file, "scenario", run.scenario_yaml);
  set_text(file, "command", run.command);
  set_whole(file, "seed", run.seed);
  set_whole(file, "paths", run.paths);
  set_whole(file, "shard_index", run.shard.index);
  set_whole(file, "shard_count", run.shard.count);
  set_texts(file, "input_files", run.input_files);
  set_texts(file, "input_digests", run.input_digests);
  if (!run.warnings.empty()) set_texts(file, "warnings", run.warnings);
}

template <class Write>
void reporting_write_errors(const AtomicFile& file, Write write) {
  try {
    write();
  } catch (const hdf5::Error& error) {
    file.fail(error.what());
  }
}

}  // namespace

struct ResultWriter::Contents {
  Contents(const std::string& name, const ResultLayout& layout)
      : file(hdf5::create_file(name)), index(open(file, "/"), {}, &path_index) {
    const Handle group = create_group(file, "variants");
    for (const std::string& variant : layout.variants)
      variants.emplace_back(named_group(group, variant), layout);
  }

  Handle file;
  ColumnWriter index;
  std::vector<VariantWriter> variants;
};

ResultWriter::ResultWriter(const std::string& file, const ResultLayout& layout) : atomic_(file) {
  reporting_write_errors(atomic_,
                         [&] { contents_ = std::make_unique<Contents>(atomic_.partial_name(), layout); });
}

ResultWriter::~ResultWriter() = default;

void ResultWriter::add(const PathResult& result) {
  reporting_write_errors(atomic_, [&] {
    contents_->index.add_row(result.path, {});
    for (std::size_t v = 0; v < result.variants.size(); ++v) {
      auto& [metrics, tables] = contents_->variants[v];
      metrics.add_row(result.path, result.variants[v].metrics);
      for (std::size_t t = 0; t < tables.size(); ++t)
        tables[t].add_rows(result.path, result.variants[v].tables[t]);
    }
  });
}

void ResultWriter::finish(const RunInfo& run) {
  reporting_write_errors(atomic_, [&] {
    write_info(contents_->file, run);
    contents_->index.finish();
    for (auto& [metrics, tables] : contents_->variants) {
      metrics.finish();
      for (ColumnWriter& table : tables) table.finish();
    }
    contents_->file.close();
  });
  atomic_.commit();
}

}  // namespace ersim
