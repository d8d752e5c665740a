#pragma once

#include "io/tables/table.hpp"

/// Every table of offers accepts these names for its columns.
namespace ersim::offer_columns {

inline ColumnNames resource() { return {"resource", "resource_name", "name"}; }

inline ColumnNames period() { return {"time_period", "period"}; }

inline ColumnNames mw() {
  return {"mw", "offer_mw", "offered_mw", "mw_offered", "bid_mw", "capacity_mw", "quantity_mw"};
}

/// Returns each name of a price, alone or with any spelling of its unit, as in "Offer Price ($/MW-hr)".
inline ColumnNames price() {
  ColumnNames names;
  for (const std::string name : {"price", "offer_price", "bid_price"}) {
    for (const char* const unit : {"", " $", " $/MW/h", " $/MW/hr", " $/MW/hour", " $ per MW h",
                                   " $ per MW hour", " $ per MW per hour", " MW h"}) {
      names.push_back(name + unit);
    }
  }
  return names;
}

/// The header is the row with the most of these.
inline ColumnNames header() {
  ColumnNames all{"qse", "type", "projected_sites"};
  for (const ColumnNames& names : {resource(), period(), mw(), price()}) {
    all.insert(all.end(), names.begin(), names.end());
  }
  return all;
}

}  // namespace ersim::offer_columns
