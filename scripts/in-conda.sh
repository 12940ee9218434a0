#!/usr/bin/env bash
# Runs make with conda-forge's current compiler and libraries, which it puts in build-conda/env. Needs no root.
# The program is then build-conda/crayon, and runs without the environment being active.
# usage: scripts/in-conda.sh TARGET...
set -euo pipefail
cd "$(dirname "$0")/.."
build=$PWD/build-conda
packages=(c-compiler cxx-compiler cmake make pkg-config nauty libboost-devel tbb-devel fmt cli11 nlohmann_json libmd
  graphviz expat zlib libutf8proc cadical catch2 cpp-httplib)

scripts/conda-install.sh "$build/env" "${packages[@]}"

# conda-forge's nauty comes without geng.c, so take that from the source of the same release.
release=$(sed -n 's/^#define NAUTYVERSION "\([0-9.]*\) (64 bits)"/\1/p' "$build/env/include/nauty/nauty.h")
source=$build/nauty-$release
if [[ ! -e $source/geng.c ]]; then
  archive=${NAUTY_ARCHIVE:-$source.tar.gz}
  if [[ ! -e $archive ]] && mirror=$(scripts/debian-mirror.sh); then
    curl --fail --silent --show-error --location --remove-on-error --output "$archive" \
      "$mirror/pool/main/n/nauty/nauty_$release.orig.tar.gz" || true
  fi
  if [[ ! -e $archive ]]; then
    echo "$0: download nauty${release//./_}.tar.gz from nauty's home page, and name it in NAUTY_ARCHIVE" >&2 && exit 1
  fi
  mkdir -p "$source"
  tar -xf "$archive" -C "$source" --strip-components=1 --wildcards '*/nauty.h' '*/geng.c'
fi

conda=$(command -v micromamba || command -v mamba || command -v conda)
CRAYON_INSTALL_NOTHING=1 "$conda" run --prefix "$build/env" make "$@" BUILD=build-conda \
  CMAKE_FLAGS="-DCMAKE_PREFIX_PATH='$build/env' -DNAUTY_GENG_SOURCE='$source/geng.c' ${CMAKE_FLAGS:-}"
