#!/usr/bin/env bash
# Runs a command in a copy of this checkout, inside a Debian 13 that it bootstraps in build-debian13. Needs root.
# usage: scripts/in-debian13.sh COMMAND...
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD/build-debian13
as_root=()
if ((EUID != 0)); then as_root=(sudo); fi

if [[ ! -e $root/bootstrapped ]]; then
  if ! mirror=$(scripts/debian-mirror.sh); then
    echo "$0: apt knows no Debian mirror; run apt-get update, or set DEBIAN_MIRROR" >&2 && exit 1
  fi
  "${as_root[@]}" debootstrap --variant=minbase --include=make trixie "$root" "$mirror"
  "${as_root[@]}" touch "$root/bootstrapped"
fi
"${as_root[@]}" mkdir -p "$root/crayon"
"${as_root[@]}" find "$root/crayon" -mindepth 1 -maxdepth 1 ! -name build -exec rm -r {} +
git ls-files -z --cached --others --exclude-standard | tar --null --files-from=- --ignore-failed-read -c |
  "${as_root[@]}" tar -xC "$root/crayon"
# The mounts are in a namespace of their own, so they are gone before anyone can delete the folder.
# shellcheck disable=SC2016 # the inner shell fills that in
"${as_root[@]}" unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"
  exec chroot "$0" env -i -C /crayon PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 "$@"' "$root" "$@"
