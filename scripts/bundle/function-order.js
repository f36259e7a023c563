// Puts a wasm module's like functions side by side. Gzip looks back only 32 KB, so order matters to it.

import { readFunctions } from "./wasm-binary.js";

const GRAM_BYTES = 6;
/** A run of bytes in more functions than this says nothing about which belong together. */
const COMMON = 60;
const WINDOW_BYTES = 12_000;

/**
 * Each next function is the one that shares most with those just before it.
 * @param {Buffer[]} bodies
 */
function likeTogether(bodies) {
  const grams = bodies.map((body) => {
    const length = Math.max(body.length - GRAM_BYTES + 1, 0);
    return new Set(Array.from({ length }, (_, at) => body.readUIntLE(at, GRAM_BYTES)));
  });
  /** @type {Map<number, {holders: number[], inWindow: number}>} */
  const index = new Map();
  grams.forEach((own, holder) => {
    for (const gram of own) {
      if (!index.get(gram)?.holders.push(holder)) index.set(gram, { holders: [holder], inWindow: 0 });
    }
  });
  const shared = bodies.map(() => 0);
  /** @type {(body: number, change: 1 | -1) => void} */
  const moveWindow = (body, change) => {
    for (const entry of [...grams[body]].flatMap((gram) => index.get(gram) ?? [])) {
      entry.inWindow += change;
      const hasFlipped = entry.inWindow === Math.max(change, 0);
      if (hasFlipped && entry.holders.length < COMMON) entry.holders.forEach((holder) => (shared[holder] += change));
    }
  };
  /** @param {number} body */
  const likeness = (body) => shared[body] / (grams[body].size + 20);

  const left = new Set(bodies.keys());
  const order = [];
  for (let start = 0, bytes = 0; left.size > 0;) {
    const next = [...left].reduce((best, body) => (likeness(body) > likeness(best) ? body : best));
    left.delete(next);
    order.push(next);
    moveWindow(next, 1);
    for (bytes += bodies[next].length; bytes > WINDOW_BYTES && start < order.length - 1; start++) {
      moveWindow(order[start], -1);
      bytes -= bodies[order[start]].length;
    }
  }
  return order;
}

/**
 * Names each function by its rank, for `wasm-opt --reorder-functions-by-name`.
 * @param {Buffer} wasm
 */
export function namedByRank(wasm) {
  const { functions, write } = readFunctions(wasm);
  likeTogether(functions.map(({ body }) => body)).forEach((index, rank) => (functions[index].name = `z${1e5 + rank}`));
  return write();
}
