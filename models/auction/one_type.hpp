#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/auction/auction.hpp"

namespace ersim {

/// Protocols 3.14.3.1(7): a resource wins one service type in a term. For each that won several, this returns
/// the offers that must go before the auctions are held again.
///
/// The Protocols do not say which type stays. It is taken to be the one with the most MW-hours awarded, since
/// ERCOT buys the most that it can. Among equals it is the one offered for less, and then the quicker.
std::vector<std::size_t> offers_of_surplus_types(std::span<const Offer> offers, const RuleSet& rules,
                                                 const PeriodCalendar& calendar,
                                                 std::span<const OfferOutcome> outcomes);

}  // namespace ersim
