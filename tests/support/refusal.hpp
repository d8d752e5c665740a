#pragma once

#include <string>

#include "io/text/error.hpp"

namespace ersim::test {

/// Returns the message of the InputError that `action` throws, or "accepted".
template <class Action>
std::string refusal_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

}  // namespace ersim::test
