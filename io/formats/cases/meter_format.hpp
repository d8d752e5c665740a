#pragma once

#include <optional>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/meters/meter_files.hpp"

namespace ersim::case_format {

/// This holds what a resource's `meter` and `baseline` keys say.
struct MeterKeys {
  MeterSources sources;
  DataFiles output;  ///< These hold a generator's own output.
  std::optional<BaselineMethod> method;
  bool adjust = true;
};

/// Binds the files alone, or with the options of `ersim convert` as keys.
yaml::Binding describe_files(DataFiles& source);

// Neither binding writes anything, since a case is written with the readings themselves.
yaml::Binding describe_baseline(MeterKeys& keys);

/// Fills in the readings and baselines that a resource's deployments lack, and its load if it states no
/// availability. Does nothing if it names no meter file.
void fill_from_meter(CaseResource& resource, const MeterKeys& keys, const Node& node, const Context& context);
/// Fills in the output that a generator's deployments lack, and the intervals in which it made too much to be
/// available.
void fill_from_output_meter(CaseResource& generator, const MeterKeys& keys, GeneratorOutput& output,
                            const Context& context);

/// Protocols 3.14.3.3(4)(a) adjusts every reading for distribution losses.
inline double with_losses(double reading, const CaseResource& resource) {
  return reading / (1 - resource.loss_factor);
}

}  // namespace ersim::case_format
