#!/usr/bin/env bash
# Elaborates one module with every warning on and no implicit nets.
# A clean module prints nothing.
# Usage: elaborate.sh verilator|icarus|yosys MODULE [NAME=VALUE...]
# RTL names another copy of the sources, and YOSYS another Yosys.
set -euo pipefail
cd "${RTL:-$(dirname "$0")/../rtl}"
tool=$1 top=$2
shift 2
mapfile -t files <gfec.f

# In a shipped file this directive would leak into the user's, so it stands in front of them here.
# Verilator forgets it at the end of a file, so that file includes all the others.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
{
  echo "\`default_nettype none"
  printf "\`include \"%s\"\n" "${files[@]}"
} >"$scratch/strict.v"

case $tool in
  verilator)
    # Newer versions end with statistics, on standard output.
    verilator --lint-only -Wall --default-language 1364-2005 -I. --top-module "$top" \
      "${@/#/-G}" "$scratch/strict.v" >/dev/null
    ;;
  icarus)
    # On its command line, Icarus takes no underscores in a number.
    settings=()
    for setting in "$@"; do
      value=${setting#*=}
      settings+=("-P$top.${setting%%=*}=${value//_/}")
    done
    # Not /dev/null: Icarus changes the mode of its output.
    touch "$scratch/output"
    iverilog -g2005 -Wall -I. -s "$top" -o "$scratch/output" "${settings[@]}" "$scratch/strict.v"
    ;;
  yosys)
    settings=("${@/#/-set }")
    # -noautowire is the same directive, and needs no file that a sandboxed Yosys could not see.
    "${YOSYS:-yosys}" -q -p "read_verilog -defer -noautowire -I. ${files[*]};
      chparam ${settings[*]/=/ } $top;
      hierarchy -check -top $top; proc; check -assert; select -assert-none t:\$*latch*"
    ;;
  *)
    echo "elaborate.sh: unknown tool $tool" >&2
    exit 2
    ;;
esac
