#!/usr/bin/env bash
# Installs the Debian packages that are missing; on other systems it names their equivalents.
# usage: scripts/install-packages.sh [--list] GROUP...
# Set CRAYON_INSTALL_NOTHING=1 if the libraries come from elsewhere.
set -euo pipefail

libraries=(libnauty2-dev libboost-graph-dev libtbb-dev libfmt-dev libcli11-dev nlohmann-json3-dev libmd-dev
  libgraphviz-dev libexpat1-dev zlib1g-dev libutf8proc-dev libcadical-dev catch2)
wanted=()
for group; do
  case $group in
    --list) ;;
    libraries) wanted+=("${libraries[@]}") ;;
    build) wanted+=(g++ make cmake pkgconf libcpp-httplib-dev libssl-dev libjs-codemirror "${libraries[@]}") ;;
    test) wanted+=(nauty spin cvc5 graphviz chromium chromium-driver texlive-latex-base texlive-pictures parallel) ;;
    web) wanted+=(make cmake dpkg-dev xz-utils libnauty2-dev libboost-graph-dev libfmt-dev nlohmann-json3-dev libjs-codemirror) ;;
    firefox) wanted+=(firefox-esr) ;;
    bench) wanted+=(git nauty spin chromium chromium-driver) ;;
    lint) wanted+=(git clang-format clang-tidy shellcheck eslint node-typescript) ;;
    fuzz) wanted+=(clang libclang-rt-dev) ;;
    clang) wanted+=(clang-22 libc++-22-dev libc++abi-22-dev) ;;
    arm64) wanted+=(make cmake g++-aarch64-linux-gnu qemu-user) ;;
    debian13) wanted+=(git debootstrap debian-archive-keyring) ;;
    package) wanted+=(git dpkg-dev file) ;;
    *) echo "$0: no group is called $group" >&2 && exit 2 ;;
  esac
done
if [[ ${1:-} == --list ]]; then echo "${wanted[*]}" && exit 0; fi
if [[ -n ${CRAYON_INSTALL_NOTHING:-} ]]; then exit 0; fi

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  if [[ " $* " == *" build "* ]]; then
    echo "There is no apt here, so nothing is installed. To build, crayon needs:
  Homebrew: brew install cmake nauty boost tbb fmt cli11 nlohmann-json libmd graphviz expat zlib utf8proc cadical catch2
  Fedora:   dnf install gcc-c++ make cmake libnauty-devel boost-devel tbb-devel fmt-devel cli11-devel json-devel libmd-devel graphviz-devel expat-devel zlib-devel utf8proc-devel cadical-devel catch-devel
  Arch:     pacman -S gcc make cmake nauty boost onetbb fmt cli11 nlohmann-json libmd graphviz expat zlib libutf8proc cadical catch2
Homebrew's and Fedora's nauty have no geng.c, so unpack the source of the release that was installed, such as 2.8.9:
  curl -fL https://pallini.di.uniroma1.it/nauty2_8_9.tar.gz | tar -xzf -
  make CMAKE_FLAGS=-DNAUTY_GENG_SOURCE=\"\$PWD/nauty2_8_9/geng.c\"
If geng.c is missing, CMake prints these two commands for your release.
Without root, 'make conda' takes everything from conda-forge.
For crayon serve, add cpp-httplib and CodeMirror 5. For those, and if nauty comes without thread-local
storage, see docs/library.md." >&2
  else
    echo "There is no apt here. This target needs your system's equivalents of: ${wanted[*]}" >&2
  fi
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
