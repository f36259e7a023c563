/** Makes `wasmBytes()` give the size of the memory of the next wasm module that starts. Works in Node and in a page. */
export function watchWasmMemory() {
  for (const name of /** @type {const} */ (["instantiate", "instantiateStreaming"])) {
    const start = /** @type {(...args: unknown[]) => Promise<any>} */ (WebAssembly[name]);
    Reflect.set(WebAssembly, name, async (/** @type {unknown[]} */ ...args) => {
      const started = await start(...args);
      Reflect.set(globalThis, "wasmBytes", () => (started.instance ?? started).exports.memory.buffer.byteLength);
      return started;
    });
  }
}
