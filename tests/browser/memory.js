// What the page still holds once its garbage is gone, and whether that grows.

/** Loaded code and caches fill during a run. Everything else must be given back. */
const MOST_GROWTH = { engine: 0.5e6, script: 2e6, buffers: 1e6, nodes: 3000 };

/** Makes the page's own instance of the engine `window.engine`. */
export function exposeEngine(page) {
  return page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      window.engine = await instantiate(...args);
      return window.engine;
    };
  });
}

/**
 * The engine's memory never shrinks, so its size only tells the densest picture so far: one of a
 * gasket takes 12 MB while it is painted, and a large patch 40. What is held is the size less what
 * the allocator can still hand out without asking for more.
 */
function heldByEngine() {
  const { memory, __wbindgen_malloc: allocate, __wbindgen_free: free } = window.engine.exports;
  const [size, blocks, BLOCK, HEADER] = [memory.buffer.byteLength, [], 252, 4];
  while (memory.buffer.byteLength === size) blocks.push(allocate(BLOCK, 4));
  for (const block of blocks) free(block, BLOCK, 4);
  return size - (blocks.length - 1) * (BLOCK + HEADER);
}

/** In bytes, but for the number of nodes. */
export async function footprint(page) {
  const session = await page.context().newCDPSession(page);
  const engine = await page.evaluate(heldByEngine);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return { engine, script: usedSize, buffers: backingStorageSize, nodes };
}

/** The kinds of memory that have grown too much. */
export const leaks = (before, after) =>
  Object.keys(MOST_GROWTH).filter((kind) => !(after[kind] - before[kind] < MOST_GROWTH[kind]));
