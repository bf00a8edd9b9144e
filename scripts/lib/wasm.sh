# Sourced after setup.sh: compiles the crate, and writes its JavaScript bindings and its core to www/generated.
target=${CARGO_TARGET_DIR:-target}
say "Building the wasm engine (step 1 of 3; a few minutes the first time)"
# The relocations tell scripts/bindgen what the core needs.
cargo rustc --locked --release --lib --crate-type cdylib --features web --target $wasm_target -- -C link-arg=--emit-relocs
compiled=$target/$wasm_target/release/reverse_explorer.wasm

# Like functions compress better side by side, and apart from their callers.
optimise() {
  wasm-opt --one-caller-inline-max-function-size 20 -O2 --reorder-functions-by-name \
    --enable-{simd,bulk-memory,nontrapping-float-to-int,sign-ext,reference-types,multivalue} "$1" -o "$1"
}

if [ ! www/generated/done -nt "$compiled" ] || [ -n "$(find www/engine/core.json src/{limits,paper}.rs scripts/bindgen -newer www/generated/done)" ]; then
  say "Writing its bindings (step 2 of 3)"
  # shellcheck disable=SC2046
  cargo run --quiet --locked --profile tool --package reverse-explorer-bindgen -- "$compiled" www/generated \
    $(node -p 'Object.values(require("./www/engine/core.json")).flat().join(" ")')
  for name in limits paper; do
    sed -nE 's/^pub const ([A-Z_]+): [^=]+=/export const \1 =/p' "src/$name.rs" >"www/generated/$name.ts"
  done
  optimise www/generated/core.wasm &
  optimise www/generated/engine_bg.wasm
  wait $!
  touch www/generated/done
fi
