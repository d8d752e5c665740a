#pragma once

#include <string>

#include "io/yaml/node.hpp"

/// These functions tell the kinds of YAML file apart, so that one given in another's place is refused as
/// such.
namespace ersim {

enum class FileKind { scenario, rules, settlement_case, calibration };

/// Finds the file that `name` means when written at `where`: a path, or a built-in of any kind.
std::string find_any_kind(const std::string& name, const Location& where);

/// Judges by the document's keys, or those of the files that it extends. The default is a scenario.
FileKind kind_of(const Node& document);

/// Refuses a document whose own keys show that it is of another kind, and says what takes that kind.
void require_kind(const Node& document, FileKind needed);

}  // namespace ersim
