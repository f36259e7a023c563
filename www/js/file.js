// Entry point of the single file, which holds its wasm gzipped and in base64.

import { startPage } from "./page.js";

function inlinedWasm() {
  const text = atob(document.getElementById("wasm")?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

startPage("file", inlinedWasm);
