// The parts of Verilator's runtime that are taken as they are.
#include <verilated_cov.cpp>
#include <verilated_threads.cpp>
#include <verilated_vcd_c.cpp>
