#!/usr/bin/env bash
# Writes results/obstructions: those of the published tables that have a precondition, each as far as a minute allows.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
TIMEFORMAT=$time_format
mkdir -p results/obstructions

# usage: record ALGO NODES
record() {
  local name=results/obstructions/$1-$2
  local arguments=(obstructions "$1" --max-nodes "$2" -o "$name.svg")
  { time "$crayon" "${arguments[@]}" >"$work/output" 2>&3 || test $? -eq 1; } 3>&2 2>"$work/timing"
  { record_heading "${arguments[*]}" "$(cat "$work/timing")" && echo && cat "$work/output"; } >"$name.txt"
}

record pf5 7
for algorithm in tf5 pf5 us5; do record "$algorithm" 9; done
for algorithm in tc3 c4; do record "$algorithm" 10; done
