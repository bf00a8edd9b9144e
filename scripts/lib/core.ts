// Cuts the engine down to its core: the functions that www/engine/core.json names, and what they call.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const WWW = join(import.meta.dirname, "../../www");
const [LIST, WHOLE, GRAPH, CORE] = [
  "engine/core.json",
  "generated/engine_bg.wasm",
  "generated/roots.json",
  "generated/core.wasm",
].map((path) => join(WWW, path)) as [string, string, string, string];

export function writeCore(): void {
  const age = (path: string): number => statSync(path).mtimeMs;
  if (existsSync(CORE) && age(CORE) > Math.max(age(LIST), age(WHOLE))) return;
  const wanted = Object.values(JSON.parse(readFileSync(LIST, "utf8"))).flat();
  const roots = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(WHOLE)))
    .filter(({ name, kind }) => kind !== "function" || name.startsWith("__") || wanted.includes(name))
    .map(({ name }) => ({ name, export: name, root: true }));
  writeFileSync(GRAPH, JSON.stringify(roots));
  const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext"];
  execFileSync("wasm-metadce", [
    WHOLE,
    "-f",
    GRAPH,
    "-o",
    CORE,
    ...features.map((name) => `--enable-${name}`),
  ]);
}
