// The single file holds the whole engine, so it needs no core beside it. Its build uses this module
// in the place of `modules.ts`.
export { default as CORE_URL, default as WHOLE_URL } from "../generated/engine_bg.wasm?url";
