#!/usr/bin/env bash
# Uses crayon as others would, outside the checkout: from the .deb, and through FetchContent from this
# repository's main branch.   usage: scripts/try-package.sh DEB [--quick]
# --quick leaves out FetchContent, which compiles the library again.
set -euo pipefail
deb=$(realpath "${1:?the .deb to try}")
project=$(realpath "$(dirname "$0")/..")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
cp -r "$project/examples" .

try_example() {
  cmake -S examples -B "$1" "$2" >/dev/null
  cmake --build "$1" --parallel "$(nproc)" >/dev/null
  "$1/count_states" | grep 'Gen6 holds on all 996'
}

dpkg-deb --field "$deb" Depends | grep libnauty
dpkg-deb --extract "$deb" root
root/usr/bin/crayon check root/usr/share/crayon/rules/gen6.rules --max-nodes 8
test -s root/usr/share/man/man1/crayon.1.gz
bash -c 'source root/usr/share/bash-completion/completions/crayon
  COMP_WORDS=(crayon check gen6 --class ca) COMP_CWORD=4; _crayon; test "${COMPREPLY[*]}" = cactus'
try_example installed "-DCMAKE_PREFIX_PATH=$work/root/usr"
if [[ ${2:-} != --quick ]]; then try_example fetched "-DCRAYON_GIT_URL=file://$project"; fi
