#pragma once

#include "io/yaml/binding.hpp"
#include "models/market/operations.hpp"

namespace ersim {

yaml::Binding describe(Operations& operations);

}  // namespace ersim
