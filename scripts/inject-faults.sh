#!/usr/bin/env bash
# Puts each fault of tests/cases/faults.tsv into a copy of the sources, and fails unless the tests notice it.
# usage: scripts/inject-faults.sh [PATTERN]   to take only the rows that match
set -euo pipefail
cd "$(dirname "$0")/.."
copy=$PWD/build-faults
mkdir -p "$copy"
git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents --update --target-directory="$copy"
cmake -S "$copy" -B "$copy/build" >/dev/null

passes() {
  cmake --build "$copy/build" --parallel "$(nproc)" --target crayon_tests >"$copy/log" 2>&1 || { cat "$copy/log" >&2 && exit 2; }
  "$copy/build/tests/crayon_tests" --abort --filenames-as-tags "$1" >"$copy/log" 2>&1
}

rows=$(tail -n +2 tests/cases/faults.tsv | grep -e "${1:-}")
while IFS= read -r tests; do
  passes "$tests" || { echo "the tests '$tests' fail with no fault" >&2 && exit 2; }
done < <(cut -f 5 <<<"$rows" | sort -u)

missed=0
while IFS=$'\t' read -r name file right wrong tests; do
  text=$(<"$file")
  if [[ $text != *"$right"* ]]; then echo "$file does not have: $right" >&2 && exit 2; fi
  trap 'cp "$file" "$copy/$file"' EXIT
  printf '%s\n' "${text/"$right"/"$wrong"}" >"$copy/$file"
  if passes "$tests"; then echo "MISSED   $name" && missed=1; else echo "noticed  $name"; fi
  cp "$file" "$copy/$file"
  trap - EXIT
done <<<"$rows"
exit "$missed"
