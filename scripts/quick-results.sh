#!/usr/bin/env bash
# Writes results/claims again, or with --check fails if the program now writes anything else.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
fresh=$work/claims
TIMEFORMAT=$time_format
{ time "$crayon" reproduce -o "$fresh" >"$work/output" 2>&3; } 3>&2 2>"$work/timing" || { cat "$work/output" >&2 && exit 1; }
if [[ ${1:-} == --check ]]; then
  # Another release of CaDiCaL finds other proofs, and another C++ library may find other refutations, so the kept
  # certificates are checked instead of compared. A test holds the kept bounds against those.
  for certificate in "$fresh"/proofs/* "$fresh"/refutations/*.cert; do
    "$crayon" certify "results/claims/${certificate#"$fresh"/}" | tail -n 3
  done
  diff --recursive --exclude=record.txt --exclude=proofs --exclude='*.cert' --exclude=bounds.md --exclude=longest.svg \
    results/claims "$fresh" || { echo "results/claims is out of date: run make results" >&2 && exit 1; }
  echo "results/claims is up to date"
else
  record_heading "reproduce -o results/claims" "$(cat "$work/timing")" >"$fresh/record.txt"
  rm -rf results/claims
  mv "$fresh" results/claims
fi
