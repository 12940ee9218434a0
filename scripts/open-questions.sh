#!/usr/bin/env bash
# Gives each question of results/search/questions.tsv its time. A certified "none" gets a record, and a table is kept
# if it fails later than the best one so far. Another run goes on from the journals in $JOURNALS.
# usage: scripts/open-questions.sh [NAME...]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
journals=$(realpath -m "${JOURNALS:-build/open-questions}")
TIMEFORMAT=$time_format
mkdir -p "$journals"
cd results/search

# The size at which a table fails, by its heading; 99 if it is not known to.
fails_at() { sed -n '1,3s/.* fails at \([0-9]*\) nodes.*/\1/p' "$1" | grep . || echo 99; }

keep_if_best() {
  local colors states class best
  colors=$(awk '$1 == "colors" { print NF - 1 }' "$1")
  states=$(awk '$1 == "memory" { print "x" NF - 1 }' "$1")
  class=$(awk '$1 == "class" { print $2 }' "$1")
  best=best/$colors$states-${class:-connected}.rules
  if [[ ! -e $best ]] || (($(fails_at "$1") > $(fails_at "$best"))); then cp "$1" "$best"; fi
}

while IFS=$'\t' read -r -u 3 name seconds options; do
  if (($# > 0)) && [[ " $* " != *" $name "* ]]; then continue; fi
  read -ra arguments <<<"$options"
  rm -f "$work"/*
  status=0
  { time "$crayon" search "${arguments[@]}" --time-limit "$seconds" --journal "$journals/$name" \
    --certificate "$work/proof" -o "$work/table" >"$work/output" 2>&1; } 2>"$work/timing" || status=$?
  if ((status == 2)); then cat "$work/output" >&2 && exit 2; fi
  echo "$name: $(<"$work/timing")"
  grep -v '^crayon: ' "$work/output" | sed -n '1,3s/^/  /p'
  if [[ -e $work/table ]]; then keep_if_best "$work/table"; fi
  if ((status != 1)); then continue; fi
  "$crayon" certify "$work/proof" >"$work/theorem"
  { record_heading "search $options --certificate proof" "$(<"$work/timing")" &&
    printf '\n$ crayon certify proof\n' && cat "$work/theorem"; } >"certified/$name.txt"
  rm "$journals/$name"
done 3< <(tail -n +2 questions.tsv)
