#!/bin/sh
# Usage: __NAME_____TARGET__.sh [TOP]. It writes TOP.__TARGET__.json and its logs into the current folder.
set -eu
top=${1:-__TOP__}
netlist=$top.__TARGET__.json
here=$(dirname "$0")/..
set --
while read -r file; do set -- "$@" "$here/$file"; done <"$here/__NAME__.f"
"${YOSYS:-yosys}" -q -l "$top.__TARGET__.log" -p "__SYNTH__; stat; write_json $netlist" "$@"
echo "wrote $netlist; its area is at the end of $top.__TARGET__.log"
