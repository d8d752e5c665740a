#pragma once

#include <string>
#include <vector>

#include "io/formats/warnings/variant_facts.hpp"

namespace ersim {

/// A caution concerns a value that does act, but not as its author may expect.
struct Caution {
  std::string key;  ///< The key is dotted, and those of the rule set start with `rules`.
  std::string cause;
};

std::vector<Caution> cautions_of(const VariantFacts& facts);

}  // namespace ersim
