#!/usr/bin/env bash
# Installs packages of conda-forge in a folder, unless just these are there. Needs no root.
# usage: scripts/conda-install.sh FOLDER PACKAGE...
set -euo pipefail
folder=$(realpath -m "$1")  # packages write it into their files
shift
if [[ -e $folder/installed && $(<"$folder/installed") == "$*" ]]; then exit 0; fi
if ! conda=$(command -v micromamba || command -v mamba || command -v conda); then
  echo "$0: this needs micromamba, mamba or conda on the PATH, to install: $*" >&2 && exit 1
fi
echo "Installing from conda-forge in $folder: $*" >&2
"$conda" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@"
echo "$*" >"$folder/installed"
