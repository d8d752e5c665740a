#pragma once

#include <map>
#include <string>

namespace ersim {

/// Holds what ERCOT sets term by term. A key is a term's name, such as `summer`, or the first day of one
/// term, such as `2026-06-01`. The date wins over the name.
template <class T>
using ByTerm = std::map<std::string, T>;

/// A table by term knows one term by these two keys.
struct TermKeys {
  std::string date;
  std::string name;
};

/// Returns null if the table has no entry for the term.
template <class T>
const T* find_in_term(const ByTerm<T>& table, const TermKeys& term) {
  auto found = table.find(term.date);
  if (found == table.end()) found = table.find(term.name);
  return found == table.end() ? nullptr : &found->second;
}

}  // namespace ersim
