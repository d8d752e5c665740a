#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/formats/rules/rule_file.hpp"
#include "io/yaml/document.hpp"
#include "models/auction/spending.hpp"

/// These hold auctions that can be worked by hand.
namespace ersim::test {

inline constexpr Term summer_2026{make_day(2026, 6, 1), make_day(2026, 9, 30)};

/// `keys` are top-level lines of a rule file.
inline RuleSet rules_over(const std::string& base, const std::string& keys = "") {
  return load_rules(parse_yaml("extends: " + base + "\n" + keys, "mine.yaml"));
}

/// Buys what the rules set out to buy.
inline AuctionResult cleared_under(const RuleSet& rules, const std::vector<Offer>& offers,
                                   Term term = summer_2026) {
  return hold_auctions(offers, rules, calendar_of(rules, term), demand_in(rules, term), {1});
}

using Megawatts = std::vector<double>;

inline Megawatts awarded_mw(const AuctionResult& result) {
  Megawatts mw;
  for (const OfferOutcome& outcome : result.outcomes) mw.push_back(outcome.awarded_mw);
  return mw;
}

}  // namespace ersim::test
