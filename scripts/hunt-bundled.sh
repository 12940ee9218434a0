#!/usr/bin/env bash
# Hunts each bundled algorithm in its own class, and writes results/hunts.txt.
# usage: scripts/hunt-bundled.sh [SECONDS-EACH]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
seconds=${1:-120}
TIMEFORMAT=$time_format
hunt_all() {
  for algorithm in $(bundled_names); do
    printf '\n== %s\n' "$algorithm"
    "$crayon" hunt "$algorithm" --time-limit "$seconds" || test $? -ne 2
  done
}
{ time hunt_all >"$work/output"; } 2>"$work/timing"
{ record_heading "hunt ALGO --time-limit $seconds" "$(cat "$work/timing")" && cat "$work/output"; } >results/hunts.txt
