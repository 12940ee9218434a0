#!/usr/bin/env bash
# Writes the records of the largest sweeps.   usage: scripts/frontier.sh [ALGORITHM...]
# gen6, tf5 and pf5 go to fixed sizes. The others grow while the next size promises to take under five minutes.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
records=$PWD/results/frontier
budget_ms=300000
# Journals stay here until their record is written, so a run that was cut off resumes.
mkdir -p "$records" build/frontier
cd build/frontier

# Sets elapsed_ms. Only a sweep that holds within $3 seconds (0: any time) replaces the record, and none
# replaces that of a larger one.
record() {
  local arguments=(check "$1" --max-nodes "$2" --journal "$1-$2.journal") began status=0 TIMEFORMAT=$time_format
  local resumed=
  if [[ -e $1-$2.journal ]]; then resumed=", after resuming"; fi
  began=$(date +%s%3N)
  { time timeout "$3" "$crayon" "${arguments[@]}" >output 2>&3 || status=$?; } 3>&2 2>timing
  elapsed_ms=$(($(date +%s%3N) - began))
  if ((status == 124)); then return 1; fi
  if ((status != 0)); then cat output >&2 && exit "$status"; fi
  rm "$1-$2.journal"
  echo "$1 up to $2 nodes: $(cat timing)"
  if [[ -e $records/$1.txt ]] && (($(sed -n '1s/.*--max-nodes \([0-9]*\).*/\1/p' "$records/$1.txt") > $2)); then return; fi
  { record_heading "${arguments[*]}" "$(cat timing)$resumed" && echo && cat output; } >"$records/$1.txt"
}

grow() {
  local nodes=7 before_ms=0
  while record "$1" "$nodes" $((budget_ms / 1000)); do
    if ((before_ms > 200 && elapsed_ms * elapsed_ms / before_ms > budget_ms)); then break; fi
    before_ms=$elapsed_ms
    nodes=$((nodes + 1))
  done
}

algorithms=("$@")
if (($# == 0)); then mapfile -t algorithms < <(bundled_names); fi
for algorithm in "${algorithms[@]}"; do
  case $algorithm in
    gen6) record gen6 11 0 ;;
    tf5) record tf5 13 0 ;;
    pf5) record pf5 15 0 ;;
    *) grow "$algorithm" ;;
  esac
done
