#!/usr/bin/env bash
# Unpacks Debian's arm64 builds of crayon's libraries into a folder, and leaves the system as it is.
# usage: scripts/arm64-sysroot.sh FOLDER
set -euo pipefail
root=$(realpath -m "${1:?a folder}")
if [[ -e $root/complete ]]; then exit 0; fi
state=$(mktemp -d)
trap 'rm -r "$state"' EXIT
mkdir -p "$root" "$state/lists/partial" "$state/archives/partial"
touch "$state/status"
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User="$(id -un)"
  -o Dir::State="$state" -o Dir::State::status="$state/status" -o Dir::Cache="$state" -o Debug::NoLocking=true)
read -ra libraries < <("$(dirname "$0")/install-packages.sh" --list libraries)
"${apt[@]}" update
"${apt[@]}" install --yes --download-only --no-install-recommends libc6-dev libstdc++6 "${libraries[@]}"
for package in "$state"/archives/*.deb; do dpkg-deb --extract "$package" "$root"; done
# Absolute links would lead out of the folder.
find "$root" -type l -lname '/*' -print0 | while IFS= read -rd '' link; do
  ln -sfnr "$root$(readlink "$link")" "$link"
done
touch "$root/complete"
