// The licences of everything that the build ships.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { linkedCrates } from "./cargo.js";

/** @typedef {{name: string, text: string}} Notice */

const OWN_LICENCE = readFileSync("LICENSE-MIT", "utf8");
const RULE = "=".repeat(80);

/** @param {string[]} holders */
function mitLicence(...holders) {
  return OWN_LICENCE.replace(/^Copyright.*/m, () => holders.map((holder) => `Copyright (c) ${holder}`).join("\n"));
}

/** @type {Notice[]} */
const BEYOND_CRATES = [
  { name: "tfex-calc (MIT OR Apache-2.0)", text: OWN_LICENCE },
  {
    name: "Rust's standard library, with dlmalloc, hashbrown and libm (https://www.rust-lang.org/policies/licenses)",
    text: mitLicence(
      "The Rust Project Contributors",
      "Alex Crichton",
      "Amanieu d'Antras",
      "Jorge Aparicio",
      "Rich Felker, et al.",
    ),
  },
  {
    name: 'Holiday dates, from the Python package "holidays"',
    text: mitLicence(
      "Vacanza Team and individual contributors (see CONTRIBUTORS file)",
      "dr-prodigy <dr.prodigy.github@gmail.com>, 2017-2023",
      "ryanss <ryanssdev@icloud.com>, 2014-2017",
    ),
  },
];

/**
 * A crate that offers the MIT licence as a choice is used under it. Any other has all of its licence files shown.
 * @param {import("./cargo.js").Crate} crate
 * @returns {Notice[]}
 */
function noticesOf({ name, version, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file));
  const offersMit = !license?.includes(" AND ") && license?.split(/ OR |\s*\/\s*/).includes("MIT");
  const hasMitFile = offersMit && files.some((file) => /mit/i.test(file));
  const chosen = hasMitFile ? files.filter((file) => /mit|notice/i.test(file)) : files;
  const texts = chosen.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length === 0) {
    if (!offersMit) throw new Error(`The crate ${name} has no licence file, and its licence is ${license}`);
    texts.push(mitLicence(authors.join(", ") || `the ${name} authors`));
  }
  return texts.map((text) => ({ name: `${name} ${version}`, text }));
}

/** The npm packages in the workbook reader. */
const BUNDLED_PACKAGES = ["fflate", "saxen"];

/**
 * @param {string} name
 * @returns {Notice}
 */
function packageNotice(name) {
  const read = (/** @type {string} */ file) => readFileSync(join("node_modules", name, file), "utf8");
  return { name: `${name} ${JSON.parse(read("package.json")).version}`, text: read("LICENSE") };
}

export function noticesText() {
  /** Texts that differ only in spacing are shown once. @type {Map<string, {names: string[], text: string}>} */
  const sections = new Map();
  for (const { name, text } of [
    ...BEYOND_CRATES,
    ...BUNDLED_PACKAGES.map(packageNotice),
    ...linkedCrates().flatMap(noticesOf),
  ]) {
    const words = text.trim().replace(/\s+/g, " ");
    const section = sections.get(words) ?? { names: [], text: text.replaceAll("\r", "").trimEnd() };
    section.names.push(name);
    sections.set(words, section);
  }
  const body = [...sections.values()].map(({ names, text }) => `${RULE}\n${names.join("\n")}\n${RULE}\n\n${text}\n`);
  // The byte-order mark tells a browser the encoding where the host does not.
  return ["\uFEFFtfex-calc includes the work below, under these licences.\n", ...body].join("\n");
}
