#pragma once

#include <string>

#include "io/formats/cases/case_file.hpp"
#include "models/settlement/settlement.hpp"

/// These write a settlement as a QSE reads it. Payments are negative, as in ERCOT's statements.
namespace ersim {

struct SettledCase {
  const CaseFile& file;
  const Settlement& settlement;  ///< The settlement must have kept its findings.
};

/// Lists each QSE's factors, payments, charges and resources, with any penalty or violation.
std::string statement_text(const SettledCase& settled);

/// Traces each dollar amount down to the intervals, with formulas and their sources.
std::string explanation_text(const SettledCase& settled);

/// Lists every determinant, under the Protocols' names.
std::string determinants_csv(const SettledCase& settled);

}  // namespace ersim
