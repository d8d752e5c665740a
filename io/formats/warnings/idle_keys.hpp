#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace ersim {

/// A row of a table says when some keys cannot act. It must not turn on the value of a key that it names,
/// since that value may itself be the change.
struct IdleRow {
  bool holds = false;
  /// These dotted keys, with spaces between, are idle with all below them. `*` stands for every key, and
  /// `!key` spares one from the `*`.
  std::string_view keys;
  std::string why;  ///< It follows the words "has no effect".
  /// Losing the key skews a comparison, so it is told even if it is inherited, or acts in another variant.
  bool skews = false;
};

struct Idleness {
  std::string why;
  bool skews = false;

  bool operator==(const Idleness&) const = default;
};

/// Holds the keys that cannot act in one variant. They are dotted as `--set` takes them, so those of the rule
/// set start with `rules`.
class IdleKeys {
 public:
  /// The rows' keys lie below `parent`.
  void add(const std::string& parent, const std::vector<IdleRow>& rows);
  /// Returns null if the key can act. The reason for the widest part comes first, and then that added first.
  const Idleness* find(std::string_view key) const;
  /// Lists every key that a row names, whether it holds or not, so that a misspelt one can be found.
  std::vector<std::string> named_keys() const;

 private:
  struct Entry {
    bool holds = false;
    Idleness idleness;
    std::vector<std::string> spared;
  };

  std::map<std::string, std::vector<Entry>, std::less<>> entries_;
};

}  // namespace ersim
