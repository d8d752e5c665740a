#pragma once

#include "io/formats/cases/case_format.hpp"

namespace ersim::case_format {

/// Refuses impossible times, and cuts the readings down to the Sustained Response Period.
/// The resource's type must have been read.
yaml::Binding describe_deployment(Deployment& deployment, const CaseResource& resource,
                                  const Context& context);

/// Refuses readings or sites that do not fit. A meter file must have filled in its readings.
void check_deployment(const Deployment& deployment, const CaseResource& resource, const Node& node,
                      const Context& context);

}  // namespace ersim::case_format
