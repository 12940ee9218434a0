#!/usr/bin/env bash
# Prints the Debian mirror that this host's apt uses, or $DEBIAN_MIRROR. Fails if there is neither.
set -euo pipefail
mirror=${DEBIAN_MIRROR:-}
if [[ -z $mirror ]] && command -v apt-get >/dev/null; then
  # shellcheck disable=SC2016 # apt fills that in
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
fi
[[ -n $mirror ]] && echo "${mirror%/}"
