gfec_flow_library(gfec_export USES gfec_sim gfec_synth SOURCES verilog/*.cpp UNHURRIED *.cpp)
