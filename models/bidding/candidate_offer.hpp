#pragma once

#include <cstddef>
#include <limits>

#include "models/auction/auction.hpp"

namespace ersim {

/// An offer that a QSE could make. Its maker fills in all of `offer` but the price.
/// A self-provided one is always offered, as it stands.
struct CandidateOffer {
  Offer offer;
  std::size_t qse = 0;
  double cost = 0;        ///< Of an award, in $/MW/h, with the expected cost of being deployed.
  double paid_share = 1;  ///< Of the award's full value, that it expects to be paid after penalties.

  /// The price at which an award is expected to earn nothing, in $/MW/h.
  double break_even() const {
    return paid_share > 0 ? cost / paid_share : std::numeric_limits<double>::infinity();
  }
};

}  // namespace ersim
