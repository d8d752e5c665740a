#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/formats/world/bindings.hpp"
#include "models/grid/supply/supply.hpp"

namespace ersim {

/// Says how files describe one asset. Each asset has a file in this folder that defines
/// `AssetFormat asset_format(TheAsset&)`, and needs no header.
struct AssetFormat {
  // These keys go in a scenario's section `grid`. A stored scenario lacks those of a later asset, so their
  // defaults must give no MW.
  std::vector<yaml::Field> capacity_keys;  ///< They come just before `capacity_year`, which dates them.
  std::vector<yaml::Field> other_keys;
  /// If this is set, the key `grid.replay.NAME` takes a file of the asset's real output.
  bool can_replay = false;
  /// An asset that is fitted has this section in a calibration file.
  std::optional<yaml::Binding> calibration;
  std::string name;  ///< `asset_formats` fills this in.
};

inline std::vector<AssetFormat> asset_formats(Supply& supply) {
  std::vector<AssetFormat> formats;
  for_each_asset(supply, [&]<class Asset>(Asset& asset) {
    AssetFormat asset_format(Asset&);  // The linker finds this overload in the asset's own file.
    formats.emplace_back(asset_format(asset)).name = asset.name;
  });
  return formats;
}

}  // namespace ersim
