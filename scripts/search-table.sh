#!/usr/bin/env bash
# Writes results/search: how far 4 and 5 colors get on four classes.   usage: scripts/search-table.sh [SECONDS]
# Each size gets SECONDS, and starts from the table found for the size before it.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/record.sh
source scripts/record.sh
seconds=${1:-120}
largest=9
results=$PWD/results/search
mkdir -p "$work/search/found"
cd "$work/search"
TIMEFORMAT=$time_format

# Prints a row of the table.   usage: climb COLORS CLASS SIGHT FIRST-SIZE [HINT]
climb() {
  local name=$1-$2-$3 hint=${5:-} nodes reached=- next="not tried" status arguments
  for ((nodes = $4; nodes <= largest; nodes++)); do
    arguments=(search --colors "$1" --class "$2" --max-nodes "$nodes" --observe "$3" --time-limit "$seconds" -o next.rules)
    if [[ $hint ]]; then arguments+=(--hint "$hint"); fi
    status=0
    { time "$crayon" "${arguments[@]}" >../output 2>&3 || status=$?; } 3>&2 2>../timing
    echo "crayon ${arguments[*]}: $(grep -om1 'found\|none\|undecided' ../output), $(cat ../timing)" >>../runs
    if ((status == 1)); then
      # Only a checked certificate counts.
      "$crayon" "${arguments[@]}" --certificate ../proof >/dev/null || (($? == 1))
      "$crayon" certify ../proof >>../runs
    fi
    case $status in
      0) reached=$nodes hint=found/$name.rules && mv next.rules "$hint" ;;
      1) next="none at $nodes, certified" && break ;;
      3) next="undecided at $nodes" && break ;;
      *) exit "$status" ;;
    esac
  done
  echo "| $1 | $2 | $3 | ${5:-nothing} | $reached | $next |" | tee -a table.md
  last_reached=$reached
}

{
  echo "| colors | class | observes | began from | found up to n | next size |"
  echo "|--:|---|---|---|--:|---|"
} >table.md
for cell in "4 connected" "4 triangle-free" "4 subcubic" "4 phi-free" "5 connected" \
  "5 triangle-free tf5" "5 subcubic pf5" "5 phi-free pf5"; do
  read -r colors class known <<<"$cell"
  # Where a theorem settles the question, the search only has to follow its algorithm.
  if [[ $known ]]; then first=$largest; else first=4; fi
  climb "$colors" "$class" presence "$first" "$known"
  climb "$colors" "$class" counts "${last_reached/-/$first}" "${known:-found/$colors-$class-presence.rules}"
done
total=$(awk '/ s elapsed/ { elapsed += $(NF - 7); busy += $(NF - 4) }
  END { printf "%.0f s elapsed, %.0f s of processor time", elapsed, busy }' ../runs)
{ record_heading "search, as below, by scripts/search-table.sh $seconds" "$total" && echo && cat ../runs; } >record.txt
rm -rf "$results"
cp -r . "$results"
