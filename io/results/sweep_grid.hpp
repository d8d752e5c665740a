#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ersim {

inline constexpr std::size_t max_sweep_cells = 1000;
inline constexpr std::string_view sweep_summary_name = "sweep.csv";

/// An axis is a key of the scenario, with the values that a sweep gives it, as the user wrote them.
struct SweepAxis {
  std::string key;
  std::vector<std::string> values;

  bool operator==(const SweepAxis&) const = default;
};

/// Every combination of the axes' values is a cell. Cells count from 0, and the last axis changes fastest.
using SweepGrid = std::vector<SweepAxis>;

/// Reads each `--vary KEY=A,B,C`. A comma within brackets or quotes belongs to its value.
SweepGrid parse_grid(const std::vector<std::string>& flags);

std::size_t cell_count(const SweepGrid& grid);
/// Returns one value for each axis.
std::vector<std::string> cell_values(const SweepGrid& grid, std::size_t cell);
/// Returns KEY=VALUE for each axis, as `--set` takes it.
std::vector<std::string> cell_settings(const SweepGrid& grid, std::size_t cell);

// A sweep's folder holds its grid, and an ordinary run's folder for each cell.

bool is_sweep(const std::string& folder);
std::string cell_folder(const std::string& folder, std::size_t cell);
std::string grid_file(const std::string& folder);
void write_grid(const std::string& folder, const SweepGrid& grid);
SweepGrid read_grid(const std::string& folder);

}  // namespace ersim
