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
  double cost = 0;        ///< An award costs the owner this many $/MW/h, including expected deployments.
  double paid_share = 1;  ///< The owner expects to be paid this share of an award, after penalties.

  /// Returns the price at which an award is expected to earn nothing, in $/MW/h.
  double break_even() const {
    return paid_share > 0 ? cost / paid_share : std::numeric_limits<double>::infinity();
  }
};

}  // namespace ersim
