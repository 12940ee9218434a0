#!/usr/bin/env bash
# Formatters, linters and type checkers for every source language.
set -euo pipefail
cd "$(dirname "$0")/.."
sources() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

sources '*.cpp' '*.hpp' '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
sources '*.sh' .ci/run | xargs -0 shellcheck --external-sources
# Debian's eslint finds its modules there even when another Node.js is installed.
NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs eslint --format unix --max-warnings 0 checker/*/page
for page in checker/*/page; do tsc --project "$page"; done

# The build's flags are for GCC, and clang does not know them all.   usage: tidy BUILD OPTION... <FILES
tidy() {
  xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy --quiet --extra-arg=-Wno-unknown-warning-option -p "$@" \
    2> >(grep -v 'warnings\? generated' >&2)
}
cmake -S . -B build-lint/units -DCRAYON_UNITY=ON >/dev/null
cmake -S . -B build-lint/files -DCRAYON_UNITY=OFF >/dev/null
units=$(sed -n 's|^ *"file": "\(.*/Unity/.*\)".*|\1|p' build-lint/units/compile_commands.json)
in_units=$(xargs -d '\n' sed -n 's/^#include "\(.*\)"/\1/p' <<<"$units" | xargs -d '\n' realpath --relative-to=.)
# Most of a check's time goes to library headers, which a unit reads once. It includes .cpp files on purpose.
tidy build-lint/units --checks=-bugprone-suspicious-include <<<"$units"
# Alone: files in no unit, and those with a using-declaration or an included source, which a unit's check would miss.
{
  sources '*.cpp' '*.c' | tr '\0' '\n' | grep -vxFf <(echo "$in_units")
  sources '*.cpp' '*.c' | xargs -0 grep -lE '\busing [A-Za-z0-9_]*::|#include .*\.(c|cpp)[">]'
} | sort -u | tidy build-lint/files
echo "lint: no findings"
