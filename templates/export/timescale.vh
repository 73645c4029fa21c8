`ifndef VERILATOR
`ifndef GFEC_NO_TIMESCALE
`timescale 1ns / 1ps
`endif
`endif
// Modules without a timescale would then upset Verilator, which gets a waiver instead.
// verilator lint_off TIMESCALEMOD
