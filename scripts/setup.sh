#!/usr/bin/env bash
# Installs the Debian packages of the named groups in packages.txt that are missing.
# With GFEC_INSTALL=0, or on another system, it only lists them.
set -euo pipefail

wanted=()
for group in "$@"; do
  read -ra packages < <(sed -n "s/^$group: //p" "$(dirname "$0")/packages.txt")
  wanted+=("${packages[@]}")
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian. Make sure that you have the equivalents of: ${wanted[*]}"
  exit 0
fi

missing=()
for package in "${wanted[@]}"; do
  status=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || true)
  [[ $status == installed* ]] || missing+=("$package")
done
((${#missing[@]})) || exit 0

echo "Missing Debian packages: ${missing[*]}"
if [[ ${GFEC_INSTALL:-1} == 0 ]]; then
  echo "GFEC_INSTALL=0, so going on without installing them."
  exit 0
fi

as_root=()
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    exit 2
  fi
  as_root=(sudo)
fi
echo "Installing them; set GFEC_INSTALL=0 to opt out."
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -y -qq --no-install-recommends "${missing[@]}"
