#include "io/formats/offers/offer_columns.hpp"

namespace ersim::offer_columns {

ColumnNames resource() { return {"resource", "resource_name", "name"}; }

ColumnNames period() { return {"time_period", "period"}; }

ColumnNames mw() {
  return {"mw", "offer_mw", "offered_mw", "mw_offered", "bid_mw", "capacity_mw", "quantity_mw"};
}

ColumnNames price() {
  ColumnNames names;
  for (const std::string name : {"price", "offer_price", "bid_price"}) {
    for (const char* const unit : {"", " $", " $/MW/h", " $/MW/hr", " $/MW/hour", " $ per MW h",
                                   " $ per MW hour", " $ per MW per hour", " MW h"}) {
      names.push_back(name + unit);
    }
  }
  return names;
}

ColumnNames header() {
  ColumnNames all{"qse", "type", "projected_sites"};
  for (const ColumnNames& names : {resource(), period(), mw(), price()}) {
    all.insert(all.end(), names.begin(), names.end());
  }
  return all;
}

}  // namespace ersim::offer_columns
