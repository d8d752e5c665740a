#pragma once

#include <vector>

#include "models/settlement/case.hpp"

namespace ersim {

/// Returns the runs by which a QSE shows that its generator works again (Protocols 8.1.3.1.3.2(2)(a)). Each
/// is one interval at its largest award, `repair` after a failed deployment or as soon after that as it is
/// free and has the capacity.
std::vector<LoadSpell> runs_after_failures(const CaseResource& generator, const RuleSet& rules,
                                           const PeriodCalendar& calendar, Seconds repair);

}  // namespace ersim
