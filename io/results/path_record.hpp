#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "models/results/path_result.hpp"

namespace ersim {

/// How a result breaks its layout, such as "in path 7 of pilot, cost_usd is nan".
std::optional<std::string> flaw_in(const PathResult& result, const ResultLayout& layout);

/// A path's numbers bit for bit, with a checksum: what workers send and batches hold.
std::string encode_path(const PathResult& result);
/// Empty if the bytes are damaged.
std::optional<PathResult> decode_path(std::string_view bytes);

}  // namespace ersim
