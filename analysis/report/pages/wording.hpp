#pragma once

#include <string>
#include <vector>

#include "analysis/report/digits.hpp"
#include "analysis/report/pages/html.hpp"

namespace ersim::report {

/// Returns the time period whose price a metric is, or nothing for any other metric.
std::string priced_period(const Column& metric);

/// Returns what people call a metric, such as "Cost per delivered MW".
std::string title_of(const Column& metric);
/// Returns the title as it stands within a sentence, such as "cost per delivered MW".
std::string noun_of(const Column& metric);

/// Words an estimate for a sentence, as in "$18.76 million (± 0.02)".
std::string amount(const Estimate& estimate, const DisplayUnit& unit);
/// Words an estimate for a table, as in "18.76 ± 0.02".
Html plus_or_minus(const RoundedEstimate& estimate);

/// Joins the items as in "a, b and c". A long list ends "and 12 more".
Html listed(const std::vector<Html>& items);

/// Each sentence of a finding starts a new line.
Html sentence(const char* markup, std::initializer_list<Html> parts);
/// A finding is one of the statements that open a page.
Html finding(const Html& headline, const Html& detail);

}  // namespace ersim::report
