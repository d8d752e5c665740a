#pragma once

#include <string>
#include <vector>

#include "analysis/report/digits.hpp"
#include "analysis/report/pages/html.hpp"

namespace ersim::report {

/// The time period whose price a metric is. Empty for any other metric.
std::string priced_period(const Column& metric);

/// What people call a metric, such as "Cost per delivered MW".
std::string title_of(const Column& metric);
/// The same within a sentence, such as "cost per delivered MW".
std::string noun_of(const Column& metric);

/// For a sentence: "$18.76 million (± 0.02)".
std::string amount(const Estimate& estimate, const DisplayUnit& unit);
/// For a table: "18.76 ± 0.02".
Html plus_or_minus(const RoundedEstimate& estimate);

/// "a, b and c". A long list ends "and 12 more".
Html listed(const std::vector<Html>& items);

/// A sentence of a finding, which starts a new line.
Html sentence(const char* markup, std::initializer_list<Html> parts);
/// One of the statements that open a page.
Html finding(const Html& headline, const Html& detail);

}  // namespace ersim::report
