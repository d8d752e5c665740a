#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "models/results/path_result.hpp"

namespace ersim {

/// Says how a result breaks its layout, such as "in path 7 of pilot, cost_usd is nan".
std::optional<std::string> flaw_in(const PathResult& result, const ResultLayout& layout);

/// Packs a path's numbers bit for bit, with a checksum, for a worker to send or a batch to hold.
std::string encode_path(const PathResult& result);
/// Returns nothing if the bytes are damaged.
std::optional<PathResult> decode_path(std::string_view bytes);

}  // namespace ersim
