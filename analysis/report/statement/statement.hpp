#pragma once

#include <string>

#include "io/formats/cases/case_file.hpp"
#include "models/settlement/settlement.hpp"

/// A settlement as a QSE reads it. Payments are negative, as in ERCOT's statements.
namespace ersim {

struct SettledCase {
  const CaseFile& file;
  const Settlement& settlement;
};

/// For each QSE: its factors, payments and charges, its resources, and any penalty or violation.
std::string statement_text(const SettledCase& settled);

/// An indented trace from each dollar amount down to the intervals, with formulas and their sources.
std::string explanation_text(const SettledCase& settled);

/// Every determinant, under the Protocols' names.
std::string determinants_csv(const SettledCase& settled);

}  // namespace ersim
