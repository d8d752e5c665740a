#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "io/formats/warnings/idle_keys.hpp"
#include "io/yaml/node.hpp"

namespace ersim {

/// One written value may serve many variants, types and cells of a sweep. This collects where each value acts
/// and where it cannot, so that it draws one warning at most.
class KeyUses {
 public:
  /// Notes every value below a node, which stands under the dotted `key`. The variant's name may be empty.
  void add(const Node& node, const std::string& key, const IdleKeys& idle, const std::string& variant);
  /// Notes one value, which acts if `idleness` is null.
  void add_value(const Node& value, const std::string& key, const Idleness* idleness,
                 const std::string& variant);
  void add(const KeyUses& others);

  /// Gives the values of one file or flag another's name.
  void rename_source(const std::string& from, const std::string& to);

  /// Tells of each value of the user's that acts nowhere, and of any value whose loss skews a comparison.
  std::vector<std::string> warnings() const;

 private:
  struct Use {
    Node value;
    std::string key;
    bool acts = false;
    std::vector<std::pair<Idleness, std::vector<std::string>>> idle_in_variants;

    void add(const Idleness& idleness, const std::string& variant);
    /// Returns nothing if there is no cause for a warning.
    std::string cause(bool is_inherited) const;
  };

  Use& use_of(const Node& value, const std::string& key);
  std::vector<bool> inherited_values() const;

  std::vector<Use> uses_;
  std::map<std::tuple<std::string, int, int, std::string>, std::size_t> index_by_place_;
};

/// Says whether a node is one value, as a list or a cited rule is, and not a map of keys.
bool is_one_value(const Node& node, const std::string& key);

}  // namespace ersim
