#include "io/results/sweep_grid.hpp"

#include <algorithm>
#include <fmt/format.h>

#include "io/text/atomic_file.hpp"
#include "io/text/words.hpp"
#include "io/yaml/binding.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

std::vector<std::string> split_values(std::string_view list) {
  std::vector<std::string> values(1);
  int depth = 0;
  char open_quote = 0;
  for (const char letter : list) {
    const bool starts_value = values.back().find_first_not_of(' ') == std::string::npos;
    if (open_quote != 0) {
      if (letter == open_quote) open_quote = 0;
    } else if ((letter == '"' || letter == '\'') && starts_value) {
      open_quote = letter;
    } else if (letter == '[' || letter == '{') {
      ++depth;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if (letter == ',' && depth == 0) {
      values.emplace_back();
      continue;
    }
    values.back() += letter;
  }
  for (std::string& value : values) value = std::string(trimmed(value));
  return values;
}

/// Splitting 10,000 at its comma leaves such a group.
bool is_group_of_thousands(const std::string& value) {
  return value.size() == 3 && value[0] == '0' && value.find_first_not_of("0123456789") == std::string::npos;
}

SweepAxis parse_axis(const std::string& flag) {
  const Location where{fmt::format("--vary {:.80}", flag)};
  const std::size_t equals = flag.find('=');
  const std::string key(trimmed(flag.substr(0, equals)));
  if (equals == std::string::npos || key.empty())
    throw InputError(where, "write KEY=A,B,C, such as seed=1,2,3");
  const std::vector<std::string> values = split_values(flag.substr(equals + 1));
  if (values.size() > max_sweep_cells) return {key, values};
  for (const std::string& value : values) {
    if (value.empty()) throw InputError(where, "a value is empty");
    if (is_group_of_thousands(value))
      throw InputError(where, "commas part the values here, so write numbers without them, such as 10000");
    if (std::ranges::count(values, value) > 1) throw InputError(where, value + " is given twice");
  }
  return {key, values};
}

void check_size(const SweepGrid& grid, const Location& where) {
  double cells = 1;
  for (const SweepAxis& axis : grid) cells *= static_cast<double>(axis.values.size());
  if (cells >= 1 && cells <= max_sweep_cells) return;
  throw InputError(where, "the grid has {} cells, and the limit is {}; vary fewer keys or values", cells,
                   max_sweep_cells);
}

yaml::Binding describe(SweepGrid& grid) {
  const auto axis = [](SweepAxis& each) {
    return yaml::record({{"key", yaml::text(each.key), "The key varied.", yaml::required},
                         {"values", yaml::list(each.values, yaml::text), "Its values.", yaml::required}});
  };
  return yaml::record({{"vary", yaml::list(grid, axis), "The axes of the grid.", yaml::required}});
}

std::string cells_folder(const std::string& folder) { return in_folder(folder, "cells"); }

}  // namespace

SweepGrid parse_grid(const std::vector<std::string>& flags) {
  SweepGrid grid;
  for (const std::string& flag : flags) {
    grid.push_back(parse_axis(flag));
    if (std::ranges::count(grid, grid.back().key, &SweepAxis::key) > 1)
      throw InputError({"--vary"}, grid.back().key + " is varied twice; give all its values at once");
  }
  check_size(grid, {"--vary"});
  return grid;
}

std::size_t cell_count(const SweepGrid& grid) {
  std::size_t cells = 1;
  for (const SweepAxis& axis : grid) cells *= axis.values.size();
  return cells;
}

std::vector<std::string> cell_values(const SweepGrid& grid, std::size_t cell) {
  std::vector<std::string> values;
  std::size_t stride = cell_count(grid);
  for (const SweepAxis& axis : grid) {
    stride /= axis.values.size();
    values.push_back(axis.values[cell / stride % axis.values.size()]);
  }
  return values;
}

std::vector<std::string> cell_settings(const SweepGrid& grid, std::size_t cell) {
  std::vector<std::string> settings = cell_values(grid, cell);
  for (std::size_t i = 0; i < grid.size(); ++i) settings[i].insert(0, grid[i].key + "=");
  return settings;
}

bool is_sweep(const std::string& folder) { return file_exists(grid_file(folder)); }

std::string cell_folder(const std::string& folder, std::size_t cell) {
  return in_folder(cells_folder(folder), fmt::format("{:03}", cell));
}

std::string grid_file(const std::string& folder) { return in_folder(cells_folder(folder), "grid.yaml"); }

void write_grid(const std::string& folder, const SweepGrid& grid) {
  SweepGrid copy = grid;
  make_folder(cells_folder(folder));
  write_atomically(grid_file(folder),
                   fmt::format("version: {}\n{}", yaml_format_version, emit_yaml(describe(copy).write())));
}

SweepGrid read_grid(const std::string& folder) {
  SweepGrid grid;
  describe(grid).read(read_document(grid_file(folder)));
  check_size(grid, {grid_file(folder)});
  return grid;
}

}  // namespace ersim
