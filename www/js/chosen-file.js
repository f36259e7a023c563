// Hands a file that the reader chose to the calculator.

import { App } from "../tfex-calc.js";
import { loadWorkbookReader } from "./workbook-loader.js";

/** @param {Uint8Array} bytes */
const isZip = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;

/**
 * @param {App} app
 * @param {string} path
 * @param {Uint8Array} bytes
 * @param {AbortSignal} unmounted
 */
async function openWorkbook(app, path, bytes, unmounted) {
  const reader = await loadWorkbookReader().catch(() => undefined);
  if (unmounted.aborted) return;
  if (!reader) return app.reportMissingReader(path);
  try {
    app.openWorkbook(path, reader.readWorkbook(bytes));
  } catch (error) {
    app.refuseWorkbook(path, error instanceof reader.TooLarge);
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
