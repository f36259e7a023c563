// Hands a file that the reader chose to the calculator.

import { App } from "../tfex-calc.js";

/** @param {Uint8Array} bytes */
const isZip = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

/**
 * @param {App} app
 * @param {string} path
 * @param {Uint8Array} bytes
 * @param {AbortSignal} unmounted
 */
async function openWorkbook(app, path, bytes, unmounted) {
  try {
    const { readWorkbook } = await import("./workbook.js");
    const sheets = await readWorkbook(bytes);
    if (!unmounted.aborted) app.openWorkbook(path, sheets);
  } catch (error) {
    if (!unmounted.aborted) app.refuseWorkbook(path, error instanceof RangeError);
  }
}

/**
 * @param {EventTarget | null} input
 * @param {App} app
 * @param {AbortSignal} unmounted
 */
export async function openChosenFile(input, app, unmounted) {
  if (!(input instanceof HTMLInputElement && input.files?.length)) return;
  const path = input.dataset.path ?? "";
  const reading = input.files[0].slice(0, App.bytesToRead()).arrayBuffer();
  // Otherwise choosing the same file again would fire no event.
  input.value = "";
  const bytes = await reading.then((buffer) => new Uint8Array(buffer)).catch(() => undefined);
  const isWorkbook = path !== "" && bytes && isZip(bytes) && bytes.length < App.bytesToRead();
  if (isWorkbook) await openWorkbook(app, path, bytes, unmounted);
  else if (!unmounted.aborted) app.openFile(path, bytes);
}
