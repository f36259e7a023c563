// Adds what Trunk cannot make to the page that it has staged. Trunk.toml runs this after each build.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { bundle } from "./assets.js";
import { noticesText } from "./notices.js";
import { singleFile } from "./single-file.js";
import { pageHtml, WASM_NAME } from "./wasm.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("This is for Trunk to run: trunk build");

const notices = noticesText();
const page = { html: pageHtml(), wasm: readFileSync(join(folder, WASM_NAME)), gluePath: join(folder, "tfex-calc.js") };
const files = {
  // In place of the copied source, whose npm packages a browser cannot find.
  "js/workbook.js": await bundle("www/js/workbook.js", { format: "esm" }),
  "tfex-calc.html": await singleFile(page, notices),
  "NOTICES.txt": notices,
};
for (const [path, content] of Object.entries(files)) writeFileSync(join(folder, path), content);
