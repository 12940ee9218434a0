#!/usr/bin/env bash
# Installs the Debian packages that are missing.   usage: scripts/install-packages.sh GROUP...
set -euo pipefail

wanted=()
for group; do
  case $group in
    build) wanted+=(g++ make cmake libnauty2-dev libboost-graph-dev libtbb-dev libfmt-dev libcli11-dev
      nlohmann-json3-dev libmd-dev libgraphviz-dev libexpat1-dev zlib1g-dev catch2) ;;
    test) wanted+=(nauty spin graphviz chromium texlive-latex-base texlive-pictures parallel) ;;
    bench) wanted+=(spin) ;;
    lint) wanted+=(git clang-format clang-tidy shellcheck eslint node-typescript) ;;
    fuzz) wanted+=(clang libclang-rt-dev) ;;
    package) wanted+=(git dpkg-dev file) ;;
    *) echo "$0: no group is called $group" >&2 && exit 2 ;;
  esac
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  echo "This is not a Debian system. crayon needs your system's equivalents of: ${wanted[*]}" >&2
  exit 0
fi

installed() { [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) =~ (^|$'\n')installed ]]; }

missing=()
for package in "${wanted[@]}"; do
  # Later releases dropped the 2 from nauty's name.
  if ! installed "$package" && ! installed "${package/nauty2/nauty}"; then missing+=("$package"); fi
done
if ((${#missing[@]} == 0)); then exit 0; fi

as_root=()
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    exit 1
  fi
  as_root=(sudo)
fi
echo "Installing the missing packages${as_root[*]:+ through sudo}: ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq
if ! apt-cache show libnauty2-dev 2>/dev/null | grep '^Filename' >/dev/null; then missing=("${missing[@]/nauty2/nauty}"); fi
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
