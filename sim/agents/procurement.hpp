#pragma once

#include <vector>

#include "sim/agents/agent_context.hpp"

namespace ersim {

/// Holds ERCOT's auction on the QSEs' offers, opens the term's case with the awards, and tells the QSEs.
void procure(AgentContext& context, const std::vector<std::vector<Offer>>& offers_by_qse);

}  // namespace ersim
