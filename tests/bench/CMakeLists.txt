function(ersim_benchmark name)
  add_executable(bench_${name} ${name}.cpp ${ARGN})
  ersim_warnings(bench_${name})
  target_link_libraries(bench_${name} PRIVATE ersim_sim PkgConfig::simgrid)
endfunction()

ersim_benchmark(bare_actors)
ersim_benchmark(homes ../support/home_by_home.cpp ../support/made_up_weather.cpp)
