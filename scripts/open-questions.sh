#!/usr/bin/env bash
# Works on the questions of results/search/questions.tsv, and writes their records and the table.
# usage: scripts/open-questions.sh [NAME...]
# Sizes grow while tables are found. The first that resists gets the question's time, with larger graphs to choose from.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
step_seconds=30 largest=8
TIMEFORMAT=$time_format
cd results/search
mkdir -p records found

# Logs a command and its output, which stays in $work/output. Sets status.
logged() {
  status=0
  "$crayon" "$@" >"$work/output" 2>&1 || status=$?
  { printf '\n$ crayon%s\n' "$(printf ' %q' "$@")" && head -n "${lines:-99}" "$work/output"; } | sed "s|$work/||g" >>"$work/log"
  if ((status == 2)); then cat "$work/output" >&2 && exit 2; fi
}

# Sets answer, unless a table is found.   usage: settle GRAPHS-IN-WORDS SEARCH-ARGUMENTS...
settle() {
  local graphs=$1 began=$SECONDS
  shift
  lines=3 logged search "$@" --certificate "$work/proof" -o "$work/found.rules"
  if ((status == 3)); then
    answer="undecided$graphs: $(grep -o '.* of the cases' "$work/output") refuted in $(((SECONDS - began + 30) / 60)) min"
  elif ((status == 1)); then
    logged certify "$work/proof"
    if ((status != 0)); then cat "$work/output" >&2 && exit 2; fi
    rm "$work/proof"
    answer="**none**, certified"
  fi
}

# Sets answer.   usage: climb NAME SECONDS SEARCH-ARGUMENTS...
climb() {
  local name=$1 seconds=$2 nodes reached=0 hint=()
  shift 2
  for ((nodes = 4; nodes <= largest; nodes++)); do
    settle " for $nodes nodes" "$@" --max-nodes "$nodes" --time-limit "$step_seconds" "${hint[@]}"
    if [[ $answer == undecided* ]]; then
      answer=
      settle " for $largest nodes" "$@" --max-nodes "$largest" --time-limit "$seconds" "${hint[@]}"
      nodes=$largest
    fi
    if [[ $answer ]]; then break; fi
    reached=$nodes hint=(--hint "found/$name.rules")
    mv "$work/found.rules" "found/$name.rules"
  done
  if ((reached == 0)); then return; fi
  # A table for the very smallest graphs shows nothing.
  if ((reached == 4)); then rm "found/$name.rules" && return; fi
  logged check "found/$name.rules" --max-nodes $((reached + 2)) --json
  lines=4 logged hunt "found/$name.rules" --time-limit 10
  answer="[found](found/$name.rules) up to $reached nodes$( ((status == 1)) && echo ", fails later")${answer:+; $answer}"
}

printf '| question | options | answer |\n|---|---|---|\n' >"$work/table.md"
while IFS=$'\t' read -r -u 3 name seconds words options; do
  if (($# == 0)) || [[ " $* " == *" $name "* ]]; then
    read -ra arguments <<<"$options"
    answer= && : >"$work/log" && rm -f "found/$name.rules"
    {
      time if [[ $options == *--graph* ]]; then
        settle "" "${arguments[@]}" --time-limit "$seconds"
      else
        climb "$name" "$seconds" "${arguments[@]}"
      fi 2>&4
    } 4>&2 2>"$work/timing"
    { record_heading "search $options" "$(cat "$work/timing")" && echo "answer:  ${answer:-found}" && cat "$work/log"; } >"records/$name.txt"
    echo "$name: $answer"
  fi
  if [[ -e records/$name.txt ]]; then
    echo "| [$words](records/$name.txt) | \`$options\` | $(sed -n 's/^answer:  //p' "records/$name.txt") |" >>"$work/table.md"
  fi
done 3< <(tail -n +2 questions.tsv)
cp "$work/table.md" table.md
