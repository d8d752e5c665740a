#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"
#include "io/results/run_info.hpp"
#include "io/yaml/node.hpp"

/// What a page says of its inputs. It reads the scenario that the result stores, and no other file.
namespace ersim::report {

class StoredScenario {
 public:
  explicit StoredScenario(RunInfo run);

  std::string description() const;
  /// Such as "2013-06-01 to 2013-09-30" and "seed 2013".
  std::vector<std::string> facts() const;

  /// Each variant's rules and settings, against those of the first. `coloured` is the page's `variants`.
  Html variant_differences(const std::vector<std::string>& coloured) const;
  Html assumptions() const;
  Html reproduction(const std::string& command) const;

 private:
  RunInfo run_;
  Node document_;
};

/// An `ersim run` line, with another command in the place of `run`.
std::string as_command(const std::string& name, const std::string& run_line);

/// A value on one line, such as "summer: (BH2: 2, BH3: 2)".
std::string one_line(const Node& value);
/// Null if the document lacks the key.
const Node* node_at(const Node& document, std::string_view dotted_key);
/// On one line. Empty if the document lacks the key, or holds nothing under it.
std::string text_at(const Node& document, std::string_view dotted_key);

}  // namespace ersim::report
