// Putting the site on a home screen.

import assert from "node:assert/strict";
import { test } from "node:test";

import { chromiumWithProfile } from "../../scripts/browsers.js";
import { serve } from "../../scripts/static-server.js";
import { DIST, STRICT_CSP } from "./support/harness.js";

test("Chromium would install the site from a folder, with icons of the sizes stated", async (context) => {
  const server = await serve(DIST, { base: "/tools/", headers: STRICT_CSP });
  context.after(server.close);
  const browser = await chromiumWithProfile();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);
  const devtools = await browser.newCDPSession(page);
  assert.deepEqual(await devtools.send("Page.getInstallabilityErrors"), { installabilityErrors: [] });

  const { manifest } = await devtools.send("Page.getAppManifest");
  assert.deepEqual([manifest.startUrl, manifest.scope], [server.url, server.url]);
  const pictures = manifest.icons.filter(({ type }) => type === "image/png");
  const sizeOf = async (url) => {
    const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
    return `${width}x${height}`;
  };
  assert.deepEqual(await Promise.all(pictures.map(({ url }) => page.evaluate(sizeOf, url))), ["192x192", "512x512"]);
});
