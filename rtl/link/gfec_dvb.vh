// The constants of a DVB link: its sync bytes, energy dispersal, code and interleaver.
// verilator lint_off UNUSEDPARAM
localparam [7:0] DVB_SYNC = 8'h47;
localparam [15:0] DVB_POLY = 16'hc001;
localparam [14:0] DVB_SEED = 15'h01fb;  // what the standard's register gives first
localparam integer DVB_N = 204, DVB_K = 188, DVB_BRANCHES = 12, DVB_DELAY = 17;
// verilator lint_on UNUSEDPARAM
