#!/usr/bin/env bash
# Builds the workbench as one file in build-web, with conda-forge's Emscripten and Debian's source packages, which it
# puts there first.
# usage: scripts/build-web.sh TARGET...   of CMake; CMAKE_FLAGS and JOBS are heeded
set -euo pipefail
cd "$(dirname "$0")/.."
build=$PWD/build-web
toolchain=$build/toolchain
sources=$build/sources
compiled=(nauty cadical expat zlib utf8proc libmd)
fetched=("${compiled[@]}" catch2)

fetch_sources() {
  local apt=$sources/apt mirror release name
  if ! mirror=$(scripts/debian-mirror.sh) || ! release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release); then
    echo "$0: this needs Debian, for the libraries' sources" >&2 && exit 1
  fi
  # Lists of its own leave the system's alone, and need no root. apt checks the archive's signature as always.
  mkdir -p "$apt/lists/partial"
  echo "deb-src $mirror $release main" >"$apt/sources.list"
  local options=(-qq -o "Dir::Etc::sourcelist=$apt/sources.list" -o Dir::Etc::sourceparts=- -o "Dir::State::lists=$apt/lists"
    -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
  apt-get "${options[@]}" update
  (cd "$apt" && apt-get "${options[@]}" source --download-only "${fetched[@]}" >/dev/null)
  for name in "${fetched[@]}"; do dpkg-source -q --no-check --no-copy --extract "$apt/$name"_*.dsc "$sources/$name"; done
  rm -r "$apt"
}

# Not all of /usr/include, which has the host's C library.
link_headers() {
  mkdir -p "$sources/include/nauty"
  ln -s /usr/include/{boost,fmt,nlohmann} "$sources/include"
  # These are nauty's headers as configured. They take the width of a long from the compiler.
  find /usr/include -path '*/nauty/*.h' -exec ln -s {} "$sources/include/nauty" \;
  ln -s /usr/share/javascript/codemirror "$sources/codemirror"
}

notice() { printf '\n\n======== %s ========\n\n' "$1" && cat "${@:2}"; }

write_licences() {
  local name emscripten=("$toolchain"/lib/emscripten-*)
  echo "This page contains the software below, each under its own licence."
  notice nauty "$sources/nauty/COPYRIGHT" /usr/share/common-licenses/Apache-2.0
  for name in "${compiled[@]:1}"; do notice "$name" "$sources/$name/debian/copyright"; done
  # The whole notice has 2 MB of names, which the licence does not ask of a compiled program.
  notice Boost <(awk '/^License: BSL-1.0/ { text = "" } { text = text $0 "\n" } END { printf "%s", text }' \
    /usr/share/doc/libboost1.*[0-9]-dev/copyright | sed '/^$/q')
  notice fmt /usr/share/doc/libfmt-dev/copyright
  notice "JSON for Modern C++" /usr/share/doc/nlohmann-json3-dev/copyright
  notice CodeMirror /usr/share/doc/libjs-codemirror/copyright
  notice Emscripten "${emscripten[0]}/LICENSE"
  notice musl "${emscripten[0]}/system/lib/libc/musl/COPYRIGHT"
  notice "libc++, libc++abi, libunwind and compiler-rt" "${emscripten[0]}/system/lib/libcxx/LICENSE.TXT"
}

scripts/conda-install.sh "$toolchain" emscripten=4.0.9
# The linked headers must stay those of the sources.
stamp="${fetched[*]} $(dpkg-query --show 'libnauty*-dev')"
if [[ $(cat "$sources/stamp" 2>/dev/null) != "$stamp" ]]; then
  echo "Fetching the sources of: ${fetched[*]}" >&2
  rm -rf "$sources"
  fetch_sources
  link_headers
  write_licences >"$sources/licences.txt"
  echo "$stamp" >"$sources/stamp"
fi

read -ra flags <<<"${CMAKE_FLAGS:-}"
export PATH=$toolchain/bin:$PATH
emcmake cmake -S . -B "$build" -DCRAYON_WEB_SOURCES="$sources" "${flags[@]}"
cmake --build "$build" --parallel "${JOBS:-2}" --target "$@"
