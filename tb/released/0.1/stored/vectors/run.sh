#!/bin/sh
# Runs the vectors through gfec's cores under Icarus Verilog.
set -e
cd "$(dirname "$0")"
iverilog -g2005 -I rtl -s encoder_tb -o encoder.vvp -f rtl.f encoder_tb.v
vvp -N encoder.vvp
iverilog -g2005 -I rtl -s decoder_tb -o decoder.vvp -f rtl.f decoder_tb.v
vvp -N decoder.vvp
