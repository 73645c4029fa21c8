#!/usr/bin/env bash
# The include checker on every C++ file; --fix adds what is missing. Then clang-tidy, on all files or
# on the named parts. Nearly all its time goes into library headers, so each part's files are joined
# and checked as one. Local names must therefore differ within a part.
set -euo pipefail
cd "$(dirname "$0")/.."
work=build/tidy
mkdir -p $work

join_part() {
  local part=$1
  shift
  git ls-files --cached --others --exclude-standard -- "$@" | sed 's/.*/#include "&"/' >"$work/$part.cpp"
}

# These set macros for the libraries that they include, or have a main of their own.
alone=(model/src/fast/kernel.cpp tb/model/gfni_test.cpp tb/bench/codec_bench.cpp
  tb/systemc/tlm_device_test.cpp examples/consumer/*.cpp)
others=("${alone[@]/#/:!}")
join_part model 'model/*.cpp' 'cores/*.cpp' 'identify/*.cpp' 'formats/*.cpp' tb/fuzz/targets.cpp tb/fuzz/libfuzzer_entry.cpp "${others[@]}"
join_part sim 'tools/*.cpp' 'sim/*.cpp' 'synth/*.cpp' 'export/*.cpp' 'examples/*.cpp' "${others[@]}"
join_part cli 'cli/*.cpp'
join_part python 'python/*.cpp'
join_part tb 'tb/*.cpp' ':!tb/fuzz/targets.cpp' ':!tb/fuzz/libfuzzer_entry.cpp' "${others[@]}"
(cd rtl && cmake -DVERILATOR=verilator -DOUT="$PWD/../$work/verilated" -P ../examples/systemc_link/verilate.cmake)

verilator_root=$(verilator --getenv VERILATOR_ROOT)
flags=(-std=c++17 -I. -Imodel/include -Imodel/src -Icores/include -Iformats/include -Iformats/text/include
  -Iidentify/include -Iidentify/src -Isim -Isim/systemc/include -Icli -Itb
  -isystem "$work/verilated" -isystem "$verilator_root/include" -isystem "$verilator_root/include/vltstd"
  -isystem "$(build/venv/bin/python -m nanobind --include_dir)"
  -isystem "$(build/venv/bin/python -c 'import sysconfig; print(sysconfig.get_path("include"))')"
  '-DGFEC_VERSION=""' '-DGFEC_SOURCE_DIR=""' '-DGFEC_FUZZED=""')
mapfile -t files < <(git ls-files --cached --others --exclude-standard -- '*.cpp' '*.hpp' ':!templates')
if [[ ${1:-} == --fix ]]; then
  exec python3 scripts/check_includes.py --fix --flags="${flags[*]}" "${files[@]}"
fi
(($#)) || python3 scripts/check_includes.py --flags="${flags[*]}" "${files[@]}"
(($#)) || set -- $work/{tb,cli,sim,model,python}.cpp "${alone[@]}"
printf '%s\n' "$@" |
  xargs -P "$(nproc)" -I {} clang-tidy --quiet --config-file=.clang-tidy {} -- "${flags[@]}" 2>&1 |
  { grep -v 'warnings\? generated' || true; }
