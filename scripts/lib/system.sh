# Messages, the versions of Node, and Debian's package manager.
say() { echo "==> $*" >&2; }
fail() { echo "error: $*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# is_usable_node VERSION: whether Vite runs on it.
is_usable_node() {
  local major minor
  IFS=. read -r major minor _ <<<"$1"
  ((major == 20 && minor >= 19 || major == 22 && minor >= 12 || major > 22))
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif have sudo; then
    sudo "$@"
  else
    fail "This needs root. Run it as root, then try again: $*"
  fi
}

install_packages() {
  say "Installing Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}
