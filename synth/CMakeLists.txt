gfec_flow_library(gfec_synth USES gfec_tools SOURCES proof/*.cpp UNHURRIED *.cpp proof/symbolic.cpp)
