// The service worker, and how it knows each of the site's files from an old or half-uploaded one.

import { createHash } from "node:crypto";

import { bundle } from "./assets.js";
import { contentHash } from "./content-hash.js";
import { rewrite } from "./rewrite.js";

/** @import { Files } from "./main.js" */

/**
 * Hosts add scripts of their own to pages, which a hash would refuse. So a page is known by a mark at its end.
 * @param {Files} site
 * @returns {Promise<Files>} The same files with their pages marked, and sw.js.
 */
export async function withServiceWorker(site) {
  const version = contentHash(Object.values(site));
  const mark = `version-${version}`;
  const files = { ...site };
  const checks = Object.entries(site).map(([path, content]) => {
    const isNeeded = path === "index.html" || path.startsWith("assets/");
    if (!path.endsWith(".html"))
      return { path, isNeeded, integrity: `sha256-${createHash("sha256").update(content).digest("base64")}` };
    files[path] = rewrite(String(content), [[/<\/body>(?=\s*<\/html>)/g, `<span id="${mark}" hidden></span></body>`]]);
    return { path, isNeeded, mark };
  });
  const define = { SITE: JSON.stringify({ version, files: checks }) };
  return { ...files, "sw.js": await bundle("www/js/service-worker.js", { define }) };
}
