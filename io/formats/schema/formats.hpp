#pragma once

#include <string>

#include "io/yaml/binding.hpp"

namespace ersim {

/// One kind of YAML file that users write, as its own reader describes it.
struct FileFormat {
  std::string title;
  yaml::Shape shape;
  /// Whether a file may lie over another, and so leave out keys that the other has.
  bool overlays = false;
};

struct FileFormats {
  FileFormat scenario;
  FileFormat rules;
  FileFormat settlement_case;
};
FileFormats file_formats();

/// Draft 7, which editors support best. `rules` is the format of the rules that a file may hold in place.
std::string json_schema(const FileFormat& format, const FileFormat& rules);

/// The Markdown of docs/reference.md.
std::string reference_page(const FileFormats& formats);

}  // namespace ersim
