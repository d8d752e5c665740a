#pragma once

#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/yaml/node.hpp"
#include "models/auction/auction.hpp"

namespace ersim {

struct OfferingResource {
  std::string qse;  ///< This is empty if the file names no QSE.
  std::string name;
  std::string kind;  ///< This is spelt as the rules spell it, if they name it. It may be empty.
};

struct OfferFile {
  std::vector<OfferingResource> resources;
  std::vector<Offer> offers;  ///< These are rounded to whole kW and cents.
  std::vector<std::string> warnings;
};

/// Reads a table with a row for each resource and time period, as docs/clearing.md describes.
OfferFile read_offer_file(const std::string& file, const RuleSet& rules, const DataOptions& options = {});

/// Reads a day, which stands for the Standard Contract Term around it, or `FIRST..LAST`.
Term read_auction_term(const Node& flag, const RuleSet& rules);

/// Reads `BH2=500000,BH3=700000`, or one sum, which the periods with offers share as they would the funds.
AuctionDemand read_budget(const Node& flag, const OfferFile& file, const RuleSet& rules, Term term);
/// Reads `BH2=400,BH3=350`, or one number for every period.
AuctionDemand read_fixed_mw(const Node& flag, const OfferFile& file, const RuleSet& rules);
/// Reads `MW=PRICE,MW=PRICE`, the points of one demand curve for every period.
AuctionDemand read_demand_curve(const Node& flag);

}  // namespace ersim
