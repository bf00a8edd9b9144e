# Sourced by every script: moves to the project's root and installs what a build needs.
# A Rust of its own, if one is needed, goes to a cache that REVERSE_EXPLORER_CACHE can move.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache=${REVERSE_EXPLORER_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/reverse-explorer}
wasm_target=wasm32-unknown-unknown
export PATH="$PWD/node_modules/.bin:$PATH"

# shellcheck source=system.sh
. scripts/lib/system.sh

# Whether the Rust on PATH is new enough and has the wasm32 target, clippy and rustfmt.
rust_is_complete() {
  local wanted
  wanted=$(sed -n 's/^rust-version = "1\.\([0-9]*\).*/\1/p' Cargo.toml)
  [ "$(rustc --version | cut -d. -f2)" -ge "$wanted" ] &&
    compgen -G "$(rustc --print target-libdir --target $wasm_target)/libstd-*" >/dev/null &&
    cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1
}

ask_rustup() {
  have rustup || return 1
  say "Installing Rust's wasm32 target, clippy and rustfmt with rustup"
  local limit=()
  if have timeout; then limit=(timeout 90); fi
  ${limit[@]+"${limit[@]}"} rustup component add "rust-std-$wasm_target" clippy rustfmt
}

need_rust() {
  have cargo || fail "Rust is missing. Install it with rustup (rustup.rs), then run this again."
  if rust_is_complete; then return; fi
  if [ ! -f "$cache/toolchain/ready" ]; then
    if ask_rustup && rust_is_complete; then return; fi
    { have apt-get && grep -qs bookworm /etc/os-release; } ||
      fail "A current Rust with the wasm32 target is missing. Run: rustup update && rustup target add $wasm_target && rustup component add clippy rustfmt"
    say "rustup cannot provide them: installing Debian's Rust with a wasm32 library in $cache/toolchain"
    scripts/lib/debian-toolchain.sh "$cache/toolchain"
  fi
  # shellcheck source=/dev/null
  . "$cache/toolchain/env"
}

need_node() {
  { have npm && have node && is_usable_node "$(node -p process.versions.node)"; } ||
    fail "Node.js 20.19 or a later 20, or 22.12 or later, is needed, with npm. Install it from nodejs.org or with your package manager."
}

# npm picks native packages by the version of Node, so another version gets a new install.
need_node_packages() {
  local wanted
  wanted="$(node -p 'process.version + process.platform + process.arch') $(cksum <package-lock.json)"
  if [ "$(cat node_modules/.installed 2>/dev/null)" != "$wanted" ]; then
    say "Installing the npm packages"
    npm ci --loglevel=error
    echo "$wanted" >node_modules/.installed
  fi
}

# need_program SETTING "DEBIAN PACKAGES" NAME...: exports SETTING as the path of the first NAME found.
need_program() {
  local setting=$1 packages=$2 name
  shift 2
  if [ -n "${!setting:-}" ]; then return; fi
  for name in "$@"; do
    if have "$name"; then
      export "$setting=$(command -v "$name")"
      return
    fi
  done
  have apt-get || fail "$1 is missing. Install it with your package manager, or set $setting to its path."
  # shellcheck disable=SC2086
  install_packages $packages && name=$(command -v "$1" || command -v "${2:-$1}") || fail "$1 could not be installed."
  export "$setting=$name"
}

# do_without SETTING NAME: the tests that need it are skipped, except in CI.
do_without() {
  [ -z "${CI:-}" ] || fail "$2 is missing, and in CI nothing is skipped. Install it, or set $1."
  say "$2 cannot be had here, so the tests that need it are skipped. Set $1 to run them."
  skipped="${skipped:-} $2"
  unset "$1"
}

# As need_program, for one that the other tests can do without.
want_program() {
  if (need_program "$@") 2> >(grep -v '^error: ' >&2); then need_program "$@"; else do_without "$1" "$3"; fi
}

need_chromium() {
  need_program CHROMIUM "chromium fonts-liberation fonts-dejavu-core" chromium chromium-browser google-chrome
}

# Without its windows, Chromium opens a page in less than half the time. A CHROMIUM that is set is kept.
need_headless_chromium() {
  if [ -z "${CHROMIUM:-}" ] && { have chromium-headless-shell || grep -qs ^ID=debian /etc/os-release; }; then
    need_program CHROMIUM "chromium-headless-shell fonts-liberation fonts-dejavu-core" chromium-headless-shell
  fi
  need_chromium
}

need_node
need_rust
need_node_packages
