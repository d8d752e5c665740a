#include "io/publishers/publisher.hpp"

#include <algorithm>

#include "io/tables/cells.hpp"

namespace ersim::datafile {

bool SheetTop::has_column(std::string_view key) const { return std::ranges::count(names, key, name_key) > 0; }

std::optional<double> SheetTop::number_above(std::string_view key) const {
  for (std::size_t row = 0; row + 1 < above.size(); ++row) {
    const std::vector<std::string>& labels = above[row].cells;
    const auto column = static_cast<std::size_t>(std::ranges::find(labels, key, name_key) - labels.begin());
    if (column < labels.size()) return parse_number(above[row + 1].cell(column), DecimalMark::point);
  }
  return std::nullopt;
}

const Publisher& find_publisher(const SheetTop& top) {
  const auto found =
      std::ranges::find_if(publishers(), [&](const Publisher& one) { return one.recognises(top); });
  return found == publishers().end() ? publishers().front() : *found;
}

bool has_role(std::string_view key, ColumnRole role) {
  for (const Publisher& publisher : publishers()) {
    for (const auto& [given, list] : publisher.names) {
      if (given != role) continue;
      if (list.starts_with('*') ? key.find(list.substr(1)) != key.npos : is_among(key, list)) return true;
    }
  }
  return false;
}

}  // namespace ersim::datafile
