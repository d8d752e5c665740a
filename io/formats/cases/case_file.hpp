#pragma once

#include <string>
#include <vector>

#include "io/yaml/node.hpp"
#include "models/settlement/case.hpp"

namespace ersim {

/// A case that has been read is checked, and ready for `settle`.
struct CaseFile {
  Node resolved_rules;
  RuleSet rules;
  SettlementCase facts;
  std::vector<std::string> warnings;  ///< These concern the case, its rules and the data files that it names.
};

/// `document` is what `read_document` gives.
CaseFile read_case(const Node& document);
/// Reads a case under the rules that `rules_source` names, not its own. Readings that a longer ramp leaves
/// out are dropped, and so are renewals that those rules do not allow.
CaseFile read_case_under(Node document, const Node& rules_source);

/// Writes a case file that settles to the same cent. Its `rules` key holds `rules_source`: a built-in
/// name, or what `resolve_rules` gave. Every resource needs a name of its own.
std::string case_text(const SettlementCase& facts, const RuleSet& rules, const Node& rules_source);

}  // namespace ersim
