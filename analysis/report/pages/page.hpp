#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"

namespace ersim::report {

struct Section {
  std::string id;
  std::string title;
  Html body;         ///< A section without one is left out.
  std::string link;  ///< Its name in the list of sections, if that is not its `id`.
};

struct Page {
  std::string kind;  ///< Such as "Comparison of variants".
  std::string title;
  std::string description;
  std::vector<std::string> facts;
  /// What the charts tell apart by colour. Each keeps the colour of its place here.
  std::vector<std::string> variants;
  std::vector<Section> sections;
};

/// One file that needs no other: the styles, the scripts and Chart.js are in it.
std::string render(const Page& page);

/// A variant's name, marked with its colour.
Html variant_tag(const std::vector<std::string>& variants, std::size_t index);

}  // namespace ersim::report
