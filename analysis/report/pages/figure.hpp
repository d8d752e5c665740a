#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"

namespace ersim::report {

/// A number or a text. It is neither where there is nothing to give, such as the interval of one path.
struct Cell {
  Cell() = default;
  Cell(double value) : kind(Kind::number), number(value) {}
  Cell(std::string value) : kind(Kind::text), text(std::move(value)) {}

  enum class Kind { empty, number, text };
  Kind kind = Kind::empty;
  double number = 0;
  std::string text;
};

/// A tidy table. A chart is drawn from it, and the reader downloads the same thing as `name`.csv.
struct Dataset {
  std::string name;
  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows;
};

/// `chart` names the function that draws it: see `chartKinds` in assets/page.js.
Html figure(std::string_view chart, const Html& caption, const std::vector<Dataset>& datasets);

}  // namespace ersim::report
