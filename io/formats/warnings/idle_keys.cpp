#include "io/formats/warnings/idle_keys.hpp"

#include <algorithm>
#include <sstream>

namespace ersim {

void IdleKeys::add(const std::string& parent, const std::vector<IdleRow>& rows) {
  for (const IdleRow& row : rows) {
    std::istringstream keys{std::string(row.keys)};
    for (std::string key; keys >> key;) {
      if (key.starts_with('!')) {
        entries_.at(parent).back().spared.push_back(parent + "." + key.substr(1));
      } else {
        entries_[key == "*" ? parent : parent + "." + key].push_back(
            {row.holds, {row.holds ? row.why : "", row.skews}});
      }
    }
  }
}

const Idleness* IdleKeys::find(std::string_view key) const {
  const auto holds_key = [key](const std::string& part) {
    return key == part || key.starts_with(part + ".");
  };
  for (std::size_t end = 0; end != std::string_view::npos;) {
    end = key.find('.', end + 1);
    const auto found = entries_.find(key.substr(0, end));
    if (found == entries_.end()) continue;
    for (const Entry& entry : found->second) {
      if (entry.holds && std::ranges::none_of(entry.spared, holds_key)) return &entry.idleness;
    }
  }
  return nullptr;
}

std::vector<std::string> IdleKeys::named_keys() const {
  std::vector<std::string> keys;
  for (const auto& [key, entries] : entries_) {
    keys.push_back(key);
    for (const Entry& entry : entries) keys.insert(keys.end(), entry.spared.begin(), entry.spared.end());
  }
  return keys;
}

}  // namespace ersim
