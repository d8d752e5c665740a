#pragma once

#include <string>

#include "io/formats/offers/offer_file.hpp"

namespace ersim {

struct ClearedOffers {
  const OfferFile& file;
  const RuleSet& rules;
  const PeriodCalendar& calendar;
  const AuctionResult& result;
};

// Both list the offers by time period and price, whatever their order in the file.

/// Gives each stack's limit and price, and each offer's award or the reason for none.
std::string awards_text(const ClearedOffers& cleared);
std::string awards_csv(const ClearedOffers& cleared);

}  // namespace ersim
