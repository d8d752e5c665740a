#include "io/results/sweep_columns.hpp"

#include <cstdlib>

#include "io/text/format.hpp"

namespace ersim {
namespace {

/// A value such as -2.5 must stay a number, although it starts as a formula might.
bool is_plain_number(const std::string& text) {
  char* end = nullptr;
  std::strtod(text.c_str(), &end);
  return *end == '\0' && text.find_first_not_of("0123456789+-.eE") == std::string::npos;
}

}  // namespace

std::string key_columns(const SweepGrid& grid) {
  std::string columns;
  for (const SweepAxis& axis : grid) columns += csv_text(axis.key) + ",";
  return columns;
}

std::string value_columns(const SweepGrid& grid, std::size_t cell) {
  std::string columns;
  for (const std::string& value : cell_values(grid, cell))
    columns += (is_plain_number(value) ? value : csv_text(value)) + ",";
  return columns;
}

}  // namespace ersim
