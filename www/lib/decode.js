import { callWasm } from "./call.js";
import { refusal } from "./error.js";
import { MOST_BYTES } from "./request.js";
import * as wasm from "./tfex-calc.js";
import { kindOf } from "./values.js";

/** @type {typeof import("./api.js").decodeText} */
export function decodeText(bytes) {
  const isView = ArrayBuffer.isView(bytes);
  if (!isView && kindOf(bytes) !== "ArrayBuffer")
    throw refusal("wrong-type", "", "Expected a Uint8Array or an ArrayBuffer.");
  const view = isView ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength) : new Uint8Array(bytes);
  // The start of a huge file is enough to have it refused.
  return callWasm(() => wasm.decodeFile(view.subarray(0, MOST_BYTES)));
}
