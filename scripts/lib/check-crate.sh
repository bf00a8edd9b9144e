# Sourced after setup.sh: checks the packaged crate, and a program that takes it from a git URL.
# Both are built outside the checkout, but share its compiled dependencies.
(
  project=$PWD
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$project/target}
  outside=$(mktemp -d)
  trap 'rm -rf "$outside"' EXIT
  cargo package --quiet --locked --allow-dirty --no-verify
  tar xzf "$(ls -t "$CARGO_TARGET_DIR"/package/reverse-explorer-*.crate | head -n 1)" -C "$outside"
  cd "$outside"
  mv reverse-explorer-* crate
  git -C crate init --quiet
  git -C crate add .
  git -C crate -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet -m crate

  cargo new --quiet --vcs none user
  cd user
  echo "reverse-explorer = { git = \"file://$outside/crate\" }" >>Cargo.toml
  sed -n '/^\[profile.dev\]/,/^\[dependencies\]/p' "$project/Cargo.toml" | sed '$d' >>Cargo.toml
  printf '[profile.dev.package.reverse-explorer]\nopt-level = 0\n' >>Cargo.toml
  cp "$project/Cargo.lock" .
  sed -n '/^```rust/,/^```$/p' "$project/docs/scripting.md" | grep -v '^```' >src/main.rs
  [ "$(cargo run --quiet)" = 41143113 ] || fail "The program in docs/scripting.md gave the wrong digits."
  ! cargo tree --quiet | grep -E 'wasm|web-sys|js-sys|tsify|plotters' || fail "A native user would compile browser code."
)
