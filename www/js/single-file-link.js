// The site's link that saves the single file.

import { download } from "./download.js";

/** @import { App } from "../tfex-calc.js" */

/**
 * Fails unless the file is whole: a host may answer for a missing one with another page, and call that a success.
 * @param {string} address
 */
async function fetchSingleFile(address) {
  const file = await (await fetch(address)).blob();
  const text = await file.text();
  if (!text.includes('<script id="wasm"') || !text.includes("</html>")) throw new Error("Not the single file");
  return file;
}

/**
 * Chromium sends a download link past the service worker, so the file is fetched instead.
 * @param {App} app
 */
export function handleSingleFileLink(app) {
  addEventListener("click", (event) => {
    const link = event.target;
    if (!(link instanceof HTMLAnchorElement && link.download === "tfex-calc.html")) return;
    event.preventDefault();
    fetchSingleFile(link.href).then(
      (file) => download(link.download, file),
      () => app.announce("download-failed"),
    );
  });
}
