# Sourced after setup.sh: compiles the crate and writes its JavaScript bindings to www/generated.
say "Building the wasm engine"
cargo build --quiet --locked --release --lib --target $wasm_target
compiled=${CARGO_TARGET_DIR:-target}/$wasm_target/release/reverse_explorer.wasm
if [ ! www/generated/done -nt "$compiled" ]; then
  wasm-bindgen "$compiled" --target web --omit-default-module-path --out-dir www/generated --out-name engine
  wasm-opt -O2 --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext \
    www/generated/engine_bg.wasm -o www/generated/engine_bg.wasm
  touch www/generated/done
fi
