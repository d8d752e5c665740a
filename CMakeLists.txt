cmake_minimum_required(VERSION 3.25)
project(ersim VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Simulator of ERCOT's Emergency Response Service")

option(ERSIM_WERROR "Treat compiler warnings in the source as errors" OFF)
option(ERSIM_CHECKED "Check indices and other preconditions of the standard library" OFF)
option(ERSIM_TESTS "Build the tests" ON)
option(ERSIM_JOIN_FOLDERS "Compile the files of each folder as one" ON)
option(ERSIM_FUZZ "Add the fuzzer, which needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
# A fused multiply-add rounds differently, and results must not depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)
add_compile_definitions($<$<BOOL:${ERSIM_CHECKED}>:_GLIBCXX_ASSERTIONS>)

include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

ersim_layer(models)
target_link_libraries(ersim_models PUBLIC fmt::fmt PRIVATE Boost::headers Eigen3::Eigen date::date-tz)

ersim_layer(io)
ersim_embed(ersim_io scenario_files scenarios/*.yaml scenarios/*.csv)
target_link_libraries(ersim_io
  PUBLIC ersim_models
  PRIVATE Boost::headers yaml-cpp HDF5::HDF5 nlohmann_json::nlohmann_json PkgConfig::freexl PkgConfig::libzip
          pugixml::pugixml ZLIB::ZLIB)

ersim_layer(sim)
ersim_digest_model(ersim_sim models/*pp sim/agents/*pp sim/path/*pp io/text/*pp io/yaml/*pp io/tables/*pp
                   io/publishers/*pp io/series/*pp io/formats/*pp)
target_link_libraries(ersim_sim PUBLIC ersim_io PRIVATE Boost::headers PkgConfig::simgrid)
target_compile_definitions(ersim_sim PRIVATE ERSIM_VERSION="${PROJECT_VERSION}")

ersim_layer(analysis)
ersim_embed(ersim_analysis report_files analysis/report/assets/* ${CHART_JS})
target_link_libraries(ersim_analysis
  PUBLIC ersim_sim
  PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json)

add_executable(ersim)
ersim_sources(ersim cli)
ersim_list_commands(ersim)
target_link_libraries(ersim PRIVATE ersim_analysis CLI11::CLI11)

include(cmake/package.cmake)

if(ERSIM_FUZZ)
  add_subdirectory(tests/fuzz)
endif()

if(ERSIM_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(tests/bench)
endif()
