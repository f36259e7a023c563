// Hands files to the reader: as a download and then, if they ask, by the share sheet or the clipboard.

import { copy } from "./clipboard.js";
import { chartImage, download } from "./download.js";

/** @import { App, Host } from "../tfex-calc.js" */

/**
 * @param {App} app
 * @returns {Pick<Host, "download" | "saveChart" | "canShareFile" | "shareFile" | "copyFile">}
 */
export function fileHandover(app) {
  /** What was last downloaded, in the form for each other way. @type {{ files: File[], copied: string | Blob }} */
  let last = { files: [], copied: "" };
  return {
    download(name, type, text) {
      download(name, new Blob([text], { type }));
      // Chromium shares only some kinds of file, and JSON is not one.
      const isJson = name.endsWith(".json");
      const file = new File([text], isJson ? `${name}.txt` : name, {
        type: isJson ? "text/plain" : type.split(";")[0],
      });
      last = { files: [file], copied: text.replace(/^\uFEFF/, "") };
    },
    async saveChart(svg, name) {
      const image = await chartImage(svg);
      if (!image) return;
      download(name, image);
      last = { files: [new File([image], name, { type: image.type })], copied: image };
    },
    canShareFile: () => navigator.canShare?.({ files: last.files }) ?? false,
    async shareFile() {
      try {
        await navigator.share({ files: last.files });
      } catch (error) {
        const isCancelled = error instanceof DOMException && error.name === "AbortError";
        if (!isCancelled) app.announce("file-not-shared");
      }
    },
    async copyFile() {
      app.announce((await copy(last.copied)) ? "file-copied" : "file-not-copied");
    },
  };
}
