#!/bin/sh
# Runs the vectors through gfec's cores under Icarus Verilog.
set -e
cd "$(dirname "$0")"
# A DUT that calls $finish ends the simulation well, so only the printed result counts.
run() {
  iverilog -g2005 -I rtl -s "$1_tb" -o "$1.vvp" -f rtl.f "$1_tb.v"
  printed=$(vvp -N "$1.vvp") || { echo "$printed"; exit 1; }
  echo "$printed"
  case $printed in
    *"PASS: $1"*) ;;
    *) echo "FAIL: $1, which ended without a result"; exit 1 ;;
  esac
}
