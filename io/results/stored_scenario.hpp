#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/formats/rules/rule_file.hpp"

namespace ersim {

struct StoredTerm {
  std::string start;
  std::string end;
};

struct StoredVariant {
  std::string name;
  std::string rule_set;
  std::string rules_description;
  /// Only the first variant lists its rules. The others list how they differ from it.
  std::vector<RuleLine> rules;
  std::vector<RuleChange> setting_changes;
  std::vector<RuleChange> rule_changes;
};

/// Reads the scenario that a result stores as text, without checking it or opening the files that it names.
/// A scenario that this release cannot parse reads as empty.
class StoredScenario {
 public:
  explicit StoredScenario(const std::string& yaml);

  /// Gives a key's value on one line, such as "summer: (BH2: 2, BH3: 2)", or nothing if the key is missing.
  /// A `*` in the key stands for every entry of a map.
  std::string text(std::string_view dotted_key) const;
  std::vector<StoredTerm> terms() const;
  /// Throws an InputError if this release cannot read the stored rules.
  std::vector<StoredVariant> variants() const;

 private:
  Node document_;
};

}  // namespace ersim
