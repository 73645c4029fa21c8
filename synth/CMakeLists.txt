gfec_flow_library(gfec_synth USES gfec_tools SOURCES *.cpp UNHURRIED *.cpp)
