#!/usr/bin/env bash
# What the other scripts share. Source it; it moves to the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

jobs=${JOBS:-$(nproc)}

# Installs those of the named Debian packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the likes of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing missing Debian packages: ${missing[*]}"
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || { echo "There is no sudo: install them as root, then run this again." >&2; exit 2; }
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_dependencies() {
    # To build, to use, and to test, where the last row are independent judges.
    install_packages \
        g++ cmake ninja-build pkg-config cc65 pasmo open-roms libsystemc-dev libfmt-dev libpng-dev zlib1g-dev \
        libsndfile1-dev nlohmann-json3-dev libtomlplusplus-dev libboost-program-options-dev libboost-filesystem-dev \
        make verilator yosys gtkwave sigrok-cli \
        libgtest-dev libgmock-dev git file dpkg-dev \
        cc1541 cbmconvert minimodem iverilog libxml2-utils
}

# Builds the named targets in build/. CMAKE_OPTIONS may hold more options.
build() {
    local options
    read -ra options <<<"${CMAKE_OPTIONS:-}"
    [ -e build/CMakeCache.txt ] || options+=(-G Ninja)
    cmake -S . -B build "${options[@]}" >/dev/null
    cmake --build build --parallel "$jobs" --target "$@"
}
