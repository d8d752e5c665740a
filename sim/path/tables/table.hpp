#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/results/path_result.hpp"
#include "sim/path/names.hpp"
#include "sim/path/tally.hpp"

namespace ersim {

/// This collects a table's rows, and starts each with the number of its term.
class Rows {
 public:
  Rows(std::vector<double>& cells, std::size_t term) : cells_(cells), term_(static_cast<double>(term)) {}

  template <class... Cell>
  void add(Cell... cells) {
    cells_.insert(cells_.end(), {term_, static_cast<double>(cells)...});
  }

 private:
  std::vector<double>& cells_;
  double term_;
};

struct Table {
  TableLayout layout;
  void (*fill)(const Tally&, const Names&, Rows&) = nullptr;
};

inline TableLayout by_term(std::string name, std::string description, std::vector<Column> columns,
                           std::optional<std::uint64_t> kept_paths = {}) {
  columns.insert(columns.begin(), {"term", "count", "The term's number in its path, from 0"});
  return {std::move(name), std::move(description), std::move(columns), kept_paths};
}
inline Column name_column(std::string name, const NameList& names) {
  return {std::move(name), "", "Its name", names.all()};
}
inline Column flag_column(std::string name, const std::string& when) {
  return {std::move(name), "share", "1 if " + when};
}

Table qse_table(const Names& names);
Table period_table(const Names& names);
Table offer_table(const Names& names, const Detail& detail);
Table event_table();
Table interval_table(const Scenario& scenario);
Table aggregation_table(const Names& names, const Detail& detail);
Table temperature_table(const Detail& detail);

}  // namespace ersim
