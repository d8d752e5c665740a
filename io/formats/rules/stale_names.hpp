#pragma once

#include "io/yaml/node.hpp"

namespace ersim {

/// An overlay may remove or rename a term or a time period. This drops that name from what a built-in rule
/// set gives term by term, which the overlay's author did not write. Anywhere else, the name is still
/// refused.
Node without_stale_names(Node resolved);

}  // namespace ersim
