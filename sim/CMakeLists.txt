gfec_flow_library(gfec_sim USES gfec_tools
  SOURCES engine/*.cpp vectors/*.cpp verify/*.cpp verilated/*.cpp vpi/*.cpp
  UNHURRIED own/*.cpp verilated/build.cpp)
target_include_directories(gfec_sim PUBLIC .)
target_include_directories(gfec_sim_unhurried PUBLIC .)
