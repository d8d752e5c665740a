#pragma once

#include "io/formats/cases/case_format.hpp"

/// What a case gives so that time can be left out of availability.
namespace ersim::case_format {

yaml::Binding describe_excuse(Excuse& excuse);
yaml::Binding describe_outages(std::vector<LoadSpell>& outages);

/// Gives the outages' excuses to the parts of the spells that they overlap. Where an outage meets no spell,
/// it becomes one with no load. Both lists are in order, and neither overlaps itself.
std::vector<LoadSpell> with_outages(const std::vector<LoadSpell>& spells,
                                    const std::vector<LoadSpell>& outages);

/// Adds the term's prices from a price file.
yaml::Binding describe_price_file(std::vector<PricedSpan>& prices, const Context& context);

}  // namespace ersim::case_format
