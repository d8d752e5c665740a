#pragma once

#include <cstddef>
#include <limits>

#include "models/auction/auction.hpp"

namespace ersim {

/// A candidate is an offer that a QSE could make, with everything but its price filled in. A self-provided
/// one is always offered as it stands.
struct CandidateOffer {
  Offer offer;
  std::size_t qse = 0;
  /// An award costs the owner this many $/MW/h, with expected deployments, and less any pay besides its
  /// price.
  double cost = 0;
  double paid_share =
      1;  ///< The owner expects to keep this share of its price. A claw-back can make it negative.

  /// Tells whether an award is worth having for the other pay alone, while a higher price would bring
  /// nothing.
  bool wants_no_price() const { return paid_share <= 0 && cost < 0; }

  /// Returns the price at which an award is expected to earn nothing, in $/MW/h. It may be negative, though
  /// no offer may. It is 0 for an owner who wants no price.
  double break_even() const {
    if (paid_share > 0) return cost / paid_share;
    return wants_no_price() ? 0 : std::numeric_limits<double>::infinity();
  }
};

}  // namespace ersim
