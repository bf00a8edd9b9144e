# Sourced after setup.sh: prints the licences of the project and of the libraries that a build contains.
echo "Reverse Explorer is under MIT OR Apache-2.0. It contains these Rust crates, and the packages below."
echo
cargo tree --quiet --locked --target $wasm_target --edges normal,no-proc-macro --prefix none --format '{p}: {l}, {r}' |
  grep -v '^reverse-explorer' | sed 's/ (\*)$//' | sort -u
for licence in LICENSE-* node_modules/{preact,@preact/signals,katex}/LICENSE; do
  printf '\n\n---- %s\n\n' "${licence#node_modules/}"
  cat "$licence"
done
