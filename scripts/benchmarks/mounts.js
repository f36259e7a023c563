// What is left after elements have been added and removed many times.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { HEAP_NOISE, kilobytes } from "./statistics.js";
import { watchWasmMemory } from "./wasm-memory.js";

const MOUNTS = 200;

/** @param {number} count */
async function mountAndRemove(count) {
  for (let mounted = 0; mounted < count; mounted++) {
    const element = document.createElement("tfex-calc");
    const answered = new Promise((resolve) => element.addEventListener("tfex-result", resolve));
    document.body.append(element);
    await answered;
    await new Promise((resolve) => setTimeout(resolve));
    element.remove();
  }
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function mounts() {
  const routes = { "/host.html": '<!doctype html><body><script src="embed.js"></script>' };
  const [server, browser] = await Promise.all([serve("dist", { routes }), launchChromium()]);
  const page = await browser.newPage();
  await page.addInitScript(watchWasmMemory);
  await page.goto(`${server.url}host.html`);
  const devtools = await page.context().newCDPSession(page);
  const afterMounts = async () => {
    await page.evaluate(mountAndRemove, MOUNTS);
    for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    return [Number(await page.evaluate("wasmBytes()")), usedSize, nodes, jsEventListeners];
  };
  const before = await afterMounts();
  const [wasm, heap, nodes, listeners] = (await afterMounts()).map((after, index) => after - before[index]);
  await Promise.all([server.close(), browser.close()]);
  const measured = `wasm ${kilobytes(wasm)}, JavaScript heap ${kilobytes(heap)}, ${nodes} nodes, ${listeners} listeners`;
  const isFlat = wasm === 0 && heap < HEAP_NOISE && nodes <= 0 && listeners <= 0;
  return [[`Growth over ${MOUNTS} mounts and removals`, "flat", measured, isFlat]];
}
