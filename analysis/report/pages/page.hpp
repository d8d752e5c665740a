#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"

namespace ersim::report {

struct Section {
  std::string id;
  std::string title;
  Html body;         ///< A section without a body is left out.
  std::string link;  ///< The list of sections shows this, or the `id` if it is empty.
};

struct Page {
  std::string kind;  ///< A kind reads like "Comparison of variants".
  std::string title;
  std::string description;
  std::vector<std::string> facts;
  /// The charts tell these apart by colour. Each keeps the colour of its place here.
  std::vector<std::string> variants;
  std::vector<Section> sections;
  std::vector<std::string> warnings;  ///< They stand above everything that they qualify.
};

/// Returns one file that needs no other: the styles, the scripts and Chart.js are in it.
std::string render(const Page& page);

/// Marks a variant's name with its colour.
Html variant_tag(const std::vector<std::string>& variants, std::size_t index);

}  // namespace ersim::report
