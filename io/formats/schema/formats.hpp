#pragma once

#include <string>

#include "io/yaml/binding.hpp"

namespace ersim {

/// This is one kind of YAML file that users write, as its own reader describes it.
struct FileFormat {
  std::string title;
  yaml::Shape shape;
  /// A file of this kind may lie over another, and so leave out keys that the other has.
  bool overlays = false;
};

struct FileFormats {
  FileFormat scenario;
  FileFormat rules;
  FileFormat settlement_case;
};
FileFormats file_formats();

/// Writes draft 7, which editors support best. `rules` is the format of the rules that a file may hold in
/// place.
std::string json_schema(const FileFormat& format, const FileFormat& rules);

/// Returns the Markdown of docs/reference.md.
std::string reference_page(const FileFormats& formats);

}  // namespace ersim
