#!/usr/bin/env bash
# Formatters, linters and type checkers for every source language.
set -euo pipefail
cd "$(dirname "$0")/.."
sources() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

sources '*.cpp' '*.hpp' '*.c' '*.h' '*.js' | xargs -0 clang-format --dry-run --Werror
sources '*.sh' .ci/run | xargs -0 shellcheck --external-sources
# Debian's eslint finds its modules there even when another Node.js is installed.
pages=(checker/*/*/page checker/front/web/worker)
NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs eslint --format unix --max-warnings 0 "${pages[@]}"
for page in "${pages[@]}"; do tsc --project "$page"; done

# Most of clang-tidy's time goes to library headers, which a unit reads once.
cmake -S . -B build-lint -DCRAYON_UNITY=ON -DCMAKE_BUILD_TYPE=None >/dev/null
mapfile -t units < <(sed -n 's|^ *"file": "\(.*/Unity/.*\)".*|\1|p' build-lint/compile_commands.json)
members() { sed -n 's/^#include "\(.*\)"/\1/p' "$@" | xargs -d '\n' realpath --relative-to=.; }
in_no_unit=$(sources '*.cpp' '*.c' | tr '\0' '\n' | grep -vxFf <(members "${units[@]}"))
# clang reports unused names in the main file only, so a unit holds its members' text, beside a list of its origins.
for unit in "${units[@]}"; do
  mapfile -t files < <(members "$unit")
  cat "${files[@]}" >"$unit"
  awk '{ print FILENAME ":" FNR }' "${files[@]}" >"$unit.origins"
done
name_origins() {
  local line
  while IFS= read -r line; do
    if [[ $line =~ ^(/.*/Unity/[^:]*):([0-9]+)(:.*) ]]; then
      line=$(sed -n "${BASH_REMATCH[2]}p" "${BASH_REMATCH[1]}.origins")${BASH_REMATCH[3]}
    fi
    printf '%s\n' "$line"
  done
}
# The build's flags are for GCC, and clang does not know them all.
printf '%s\n' "${units[@]}" "$in_no_unit" | xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy -p build-lint --quiet \
  --extra-arg=-Wno-unknown-warning-option 2> >(grep -v 'warnings\? generated' >&2) | name_origins
echo "lint: no findings"
