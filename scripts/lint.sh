#!/usr/bin/env bash
# Every linter, on every file. With --format, the formatters rewrite the files instead.
# `make lint` builds what this needs.
set -euo pipefail
cd "$(dirname "$0")/.."
venv=build/venv/bin

sources() { git ls-files --cached --others --exclude-standard -- "$@"; }
mapfile -t c_files < <(sources '*.cpp' '*.hpp' '*.c' '*.h')

if [[ ${1:-} == --format ]]; then
  clang-format -i "${c_files[@]}"
  $venv/ruff check --quiet --select I --fix
  $venv/ruff format --quiet
  exit
fi

clang-format --dry-run --Werror "${c_files[@]}"
sources '*.sh' .ci/run | xargs shellcheck
$venv/ruff check --quiet
$venv/ruff format --quiet --check
$venv/mypy scripts

while read -r file; do
  scripts/elaborate.sh verilator "$(basename "$file" .v)"
done < <(grep -L '^// Internal' rtl/*/*.v)
verilator --lint-only -Wall -Irtl -F rtl/gfec.f examples/ccsds_link/*.v --top-module gfec_ccsds_link

# Clang cannot read GCC's precompiled headers, so it gets a configuration without them.
cmake -S . -B build/tidy -G Ninja --log-level=WARNING -DGFEC_BUILD_TESTS=ON -DGFEC_BUILD_FUZZERS=ON \
  -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
cmake --build build/tidy --target examples/systemc_link/verilated/all.cc >/dev/null
sources '*.cpp' | xargs -P "$(nproc)" -n 1 clang-tidy --quiet -p build/tidy 2>&1 |
  { grep -v 'warnings\? generated' || true; }
echo "lint: clean"
