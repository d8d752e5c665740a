#pragma once

#include <string>

#include "io/yaml/node.hpp"

/// These functions catch what people and their word processors type, where YAML would read something else.
namespace ersim::yaml {

/// Undoes a word processor's special spaces and hyphens, and its bullets at the start of a list's items.
std::string as_plainly_typed(std::string text);

/// Returns a scalar's text. Fails if a curly quote opens and never closes, as a comma or # has then cut it.
std::string without_curly_quotes(const Node& scalar);

/// Tells whether `next` is digits that follow the number `text`, written at `start`, after only a comma.
bool continues_number(const std::string& text, const Location& start, const Node& next);

/// Refuses `[1,500, 2,000]`, which YAML reads as four numbers.
void refuse_split_thousands(const Node& list);

/// Returns advice to add to the parser's message, which names only the symptom.
std::string likely_cause(const std::string& text, int line);

}  // namespace ersim::yaml
