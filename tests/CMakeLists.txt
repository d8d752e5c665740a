find_package(Catch2 2.13 REQUIRED)
include(Catch)

file(GLOB_RECURSE tests CONFIGURE_DEPENDS *_test.cpp)
file(GLOB_RECURSE helpers CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM helpers ${tests})
list(FILTER helpers EXCLUDE REGEX "/tests/(bench|fuzz)/[^/]*$")
ersim_join_by_folder(tests)
add_executable(ersim_tests ${tests} ${helpers})
target_link_libraries(ersim_tests PRIVATE ersim_analysis Catch2::Catch2 Boost::headers HDF5::HDF5
                      nlohmann_json::nlohmann_json PkgConfig::libzip ZLIB::ZLIB)
target_compile_definitions(ersim_tests PRIVATE CATCH_CONFIG_FAST_COMPILE)
set_target_properties(ersim_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(ersim_tests ersim)

# Optimising assertions takes longer than running them. Heavy loops belong in files not named *_test.cpp.
set_source_files_properties(${tests} support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
set_source_files_properties(support/sandbox.cpp PROPERTIES COMPILE_DEFINITIONS
  "ERSIM_PROGRAM=\"$<TARGET_FILE:ersim>\";ERSIM_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

set(properties SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 600)
catch_discover_tests(ersim_tests TEST_SPEC "~[theory]~[slow]~[.]" PROPERTIES ${properties})
catch_discover_tests(ersim_tests TEST_SPEC "[slow]~[theory]" PROPERTIES ${properties} LABELS slow)
catch_discover_tests(ersim_tests TEST_SPEC "[theory]" PROPERTIES ${properties} LABELS theory)

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page README.md ${pages})
  add_test(NAME "The commands of ${page} run"
           COMMAND /usr/bin/python3 ${CMAKE_CURRENT_SOURCE_DIR}/docs/run_page.py $<TARGET_FILE:ersim> ${PROJECT_SOURCE_DIR}/${page})
  set_tests_properties("The commands of ${page} run" PROPERTIES ${properties} LABELS docs)
endforeach()
