#!/usr/bin/env bash
# Usage: debian-toolchain.sh DIR
# For Debian 12 where rustup cannot add a target. Unpacks Debian's rustc-web into DIR, compiles its
# standard library for wasm32, and writes DIR/env to be sourced. Any other Rust is left as it is.
set -euo pipefail
# shellcheck source=system.sh
. "$(dirname "$0")/system.sh"

mkdir -p "$1"
root=$(realpath "$1")
target=wasm32-unknown-unknown
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# apt downloads as its own user.
chmod 777 "$scratch"
cd "$scratch"

as_root apt-get update -qq
series=$(LC_ALL=C apt-cache policy rustc-web | sed -n 's/.*Candidate: \([0-9]*\.[0-9]*\).*/\1/p')
[ -n "$series" ] || fail "Debian's package rustc-web is not available."
llvm=$(apt-cache depends "libstd-rust-web-$series" | sed -n 's/.*libllvm\([0-9]*\).*/\1/p' | sort -u | tail -n 1)
install_packages "libllvm$llvm" "lld-$llvm" libgit2-1.5 libssh2-1 libcurl4
apt-get download -qq {rustc,cargo,rustfmt}-web rust-web-{src,clippy} libstd-rust-web-{dev,"$series"}
for package in ./*.deb; do dpkg -x "$package" "$root"; done
ln -sf "$(command -v "lld-$llvm")" "$root/usr/bin/rust-lld"

{
  echo "export PATH=\"$root/usr/bin:\$PATH\""
  echo "export LD_LIBRARY_PATH=\"$root/usr/lib/$(gcc -dumpmachine)\${LD_LIBRARY_PATH:+:\$LD_LIBRARY_PATH}\""
} >"$root/env"
# shellcheck source=/dev/null
. "$root/env"

# Building the standard library needs unstable flags. The project itself builds without them.
say "Compiling the standard library for wasm32"
cargo new --quiet --lib --vcs none empty
cd empty
RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
  cargo build --quiet --release --target $target --target-dir built -Zbuild-std=std,panic_abort
library=$root/usr/lib/rustlib/$target/lib
mkdir -p "$library"
find built/$target/release/deps \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' -exec cp {} "$library" \;
touch "$root/ready"
