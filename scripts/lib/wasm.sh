# Sourced after setup.sh: compiles the crate and writes its JavaScript bindings to www/generated.
target=${CARGO_TARGET_DIR:-target}
say "Building the wasm engine (step 1 of 3; a few minutes the first time)"
cargo build --locked --release --lib --target $wasm_target
compiled=$target/$wasm_target/release/reverse_explorer.wasm
if [ ! www/generated/done -nt "$compiled" ]; then
  say "Writing its bindings (step 2 of 3)"
  cargo run --locked --profile tool --package reverse-explorer-bindgen -- "$compiled" www/generated
  # Like functions compress better side by side, and apart from their callers.
  wasm-opt --one-caller-inline-max-function-size 20 -O2 --reorder-functions-by-name \
    --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext \
    www/generated/engine_bg.wasm -o www/generated/engine_bg.wasm
  touch www/generated/done
fi
