# This puts the project's own parsers under libFuzzer and the sanitizers. `./dev fuzz` builds and runs it.
file(GLOB_RECURSE parsers CONFIGURE_DEPENDS ../../io/text/*.cpp ../../io/yaml/*.cpp ../../io/tables/*.cpp
     ../../io/publishers/*.cpp ../../io/series/*.cpp)
add_executable(ersim_fuzz targets.cpp ${parsers} ../../models/calendar/time.cpp)
target_include_directories(ersim_fuzz PRIVATE ${PROJECT_SOURCE_DIR})
set(sanitizers -fsanitize=fuzzer,address,undefined,float-cast-overflow -fno-sanitize-recover=all)
target_compile_options(ersim_fuzz PRIVATE ${sanitizers} -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
target_link_options(ersim_fuzz PRIVATE ${sanitizers})
target_link_libraries(ersim_fuzz PRIVATE fmt::fmt date::date-tz yaml-cpp PkgConfig::freexl PkgConfig::libzip
                      Boost::headers pugixml::pugixml ZLIB::ZLIB)
