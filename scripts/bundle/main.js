// Writes dist/, or one of its two parts.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { elementFiles } from "./element.js";
import { libraryFiles } from "./library.js";
import { noticesText } from "./notices.js";
import { singleFile } from "./single-file.js";
import { siteFiles } from "./site.js";
import { compileLibrary, compilePage, compileSplitPage } from "./wasm.js";

/** @typedef {Record<string, string | Buffer>} Files Contents by their path in dist/. */

/** @type {Record<string, (notices: string) => Promise<Files>>} */
const PARTS = {
  async site(notices) {
    const page = compilePage();
    const downloads = { "tfex-calc.html": await singleFile(page, notices), "NOTICES.txt": notices };
    return { ...(await siteFiles(page, compileSplitPage(), downloads)), ...(await elementFiles(page)) };
  },
  lib: (notices) => libraryFiles(compileLibrary(), notices),
};

/**
 * @param {string} part
 * @param {Files} files
 */
function replacePart(part, files) {
  mkdirSync("dist", { recursive: true });
  for (const name of readdirSync("dist")) {
    if ((name === "lib") === (part === "lib")) rmSync(join("dist", name), { recursive: true });
  }
  for (const [name, content] of Object.entries(files)) {
    const path = join("dist", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    console.error(`${(Buffer.byteLength(content) / 1000).toFixed(1).padStart(8)} KB  ${path}`);
  }
}

const asked = process.argv.slice(2);
if (!asked.every((part) => Object.hasOwn(PARTS, part))) {
  console.error("Usage: scripts/build [site | lib]");
  process.exit(2);
}
try {
  const notices = noticesText();
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) replacePart(part, await PARTS[part](notices));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
