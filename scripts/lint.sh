#!/usr/bin/env bash
# Formatters, linters and type checkers for every source language. Needs a configured build.
set -euo pipefail
cd "$(dirname "$0")/.."
sources() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

sources '*.cpp' '*.hpp' '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
sources '*.sh' .ci/run | xargs -0 shellcheck --external-sources
# Debian's eslint finds its modules there even when another Node.js is installed.
NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs eslint --format unix --max-warnings 0 checker/*/page
for page in checker/*/page; do tsc --project "$page"; done
# The build's flags are for GCC, and clang does not know them all.
sources '*.cpp' '*.c' | xargs -0 -n 4 -P "$(nproc)" clang-tidy -p "${1:-build}" --quiet \
  --extra-arg=-Wno-unknown-warning-option 2> >(grep -v 'warnings\? generated' >&2)
echo "lint: no findings"
