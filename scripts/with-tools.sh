#!/usr/bin/env bash
# Installs what is missing, then runs a command with the tools on PATH.
#   scripts/with-tools.sh build|test|bench COMMAND...
# Tools live in a cache outside the checkout, so that every clone shares them.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly TRUNK=0.21.14 WASM=wasm32-unknown-unknown
readonly CACHE="${COUPLED_TASKS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/coupled-tasks}"
mkdir -p "$CACHE"
export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { echo "setup: $*" >&2; }
has() { command -v "$1" >/dev/null; }

system_install() {
  if [ "$(id -u)" != 0 ] || ! has apt-get; then
    say "some system packages are missing. On Debian, run this and try again:"
    say "  sudo apt-get update && sudo apt-get install --no-install-recommends $*"
    exit 1
  fi
  say "installing $* (about a minute)"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_target() { has rustc && [ -d "$(rustc --print target-libdir --target $WASM)" ]; }

add_wasm_target() {
  has rustup || return 1
  say "adding the $WASM target with rustup"
  if has timeout; then timeout 120 rustup target add $WASM; else rustup target add $WASM; fi
}

# Where rustup cannot download: Debian's compiler, and a wasm32 standard library built from its source.
use_debian_rust() {
  local bin="$CACHE/debian-rust" llvm sysroot tool
  dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web >/dev/null 2>&1 ||
    system_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  has "wasm-ld-$llvm" || system_install "lld-$llvm"
  mkdir -p "$bin"
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    [ -L "$bin/$tool" ] || ln -s "/usr/bin/$tool" "$bin/$tool"
  done
  export PATH="$bin:$PATH"
  sysroot="$CACHE/sysroot-$(rustc -V | cut -d' ' -f2)"
  [ -d "$sysroot" ] || build_wasm_std "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

# The crate "test" is there for clippy, which checks the tests for wasm32 too.
build_wasm_std() {
  local work lib
  say "building the standard library for wasm32 (about a minute, once)"
  work=$(mktemp -d "$CACHE/std.XXXXXX")
  lib="$work/sysroot/lib/rustlib/$WASM/lib"
  mkdir -p "$work/src" "$lib"
  touch "$work/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n[workspace]\n' >"$work/Cargo.toml"
  (cd "$work" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target $WASM --target-dir out -Zbuild-std=std,panic_abort,test)
  cp "$work/out/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
  rm "$lib"/libempty-*
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}

# cargo_tool CRATE BINARY VERSION MINUTES [FLAG...]
cargo_tool() {
  local crate=$1 binary=$2 version=$3 minutes=$4 root="$CACHE/$2-$3"
  shift 4
  export PATH="$root/bin:$PATH"
  if has "$binary" && [ "$("$binary" --version)" = "$binary $version" ]; then return; fi
  say "compiling $binary $version (about $minutes minutes, once)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet "$crate" --version "$version" --bin "$binary" --root "$root" "$@"
}

python_tools() {
  local venv="$CACHE/python" list=scripts/python-tools.txt
  if ! cmp -s "$list" "$venv/installed.txt"; then
    python3 -c 'import ensurepip' 2>/dev/null || system_install python3 python3-venv
    say "installing $(xargs <"$list") (under a minute)"
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet -r "$list"
    cp "$list" "$venv/installed.txt"
  fi
  export PATH="$venv/bin:$PATH"
}

build_tools() {
  has cc || system_install build-essential
  has npm || system_install nodejs npm
  if ! has_wasm_target; then
    if [ -d "$CACHE/debian-rust" ] || ! add_wasm_target; then use_debian_rust; fi
  fi
  cargo_tool trunk trunk $TRUNK 5 --locked
  cargo_tool wasm-bindgen-cli wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)" 3
  if ! cmp -s package-lock.json node_modules/installed.json; then
    say "installing npm packages (under a minute)"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/installed.json
  fi
  export PATH="$PWD/node_modules/.bin:$PATH"
  # Trunk runs offline, so that it uses the tools above; Cargo must have its crates by then.
  cargo fetch --quiet --locked
}

chromium_browser() {
  node scripts/browsers.mjs chromium >/dev/null 2>&1 || system_install chromium fonts-dejavu-core
}

purpose=$1
shift
build_tools
case $purpose in
  build) ;;
  test)
    chromium_browser
    node scripts/browsers.mjs firefox >/dev/null 2>&1 || system_install firefox-esr
    { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 || rustup component add clippy rustfmt
    python_tools
    ;;
  bench)
    chromium_browser
    python_tools
    ;;
  *) say "the first argument must be build, test or bench" && exit 2 ;;
esac
exec "$@"
