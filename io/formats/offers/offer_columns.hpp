#pragma once

#include "io/tables/table.hpp"

/// The names of the columns that every table of offers shares.
namespace ersim::offer_columns {

ColumnNames resource();
ColumnNames period();
ColumnNames mw();
/// Each name of a price, alone or with any spelling of its unit, as in "Offer Price ($/MW-hr)".
ColumnNames price();
/// The header is the row with the most of these.
ColumnNames header();

}  // namespace ersim::offer_columns
