// The XML parts in a workbook's zip archive, and the links between them.

import { Unzip, UnzipInflate } from "fflate";

import { crc32, statedChecksums } from "./checksums.js";
import { walk } from "./xml.js";

/** @import { Limits } from "./limits.js" */

/** Deflate expands at most about a thousandfold, so each slice adds little before the total is checked. */
const SLICE_BYTES = 4096;

/**
 * A part's one name. Programs differ in case, slashes and escapes, and in whether a link starts from the root.
 * @param {string} path
 * @param {string} [from] The part that links to it.
 */
const partName = (path, from = "/") => new URL(path, `file://${from}`).pathname.toLowerCase();

/**
 * MetaTrader writes UTF-16. XML starts with an ASCII character, so a zero byte shows it where there is no mark.
 * @param {Uint8Array} bytes
 */
function encodingOf([first, second]) {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

/** @param {Uint8Array[]} chunks */
function joined(chunks) {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

export class Archive {
  /** @type {Map<string, Uint8Array[]>} */
  #parts = new Map();
  #checksums;

  /**
   * The parts are counted as they unpack, since the sizes that an archive states can be false.
   * @param {Uint8Array} bytes
   * @param {Limits} limits
   */
  constructor(bytes, limits) {
    this.#checksums = statedChecksums(bytes);
    const unzip = new Unzip((file) => {
      if (!/\.(xml|rels)$/i.test(file.name)) return;
      /** @type {Uint8Array[]} */
      const chunks = [];
      this.#parts.set(partName(file.name), chunks);
      file.ondata = (error, chunk) => {
        if (error) throw error;
        limits.unpackedBytes.spend(chunk.length);
        chunks.push(chunk);
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      unzip.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    }
  }

  /**
   * Each part is given once, so that many links to one large part cannot multiply the work.
   * @param {string} name
   */
  take(name) {
    const chunks = this.#parts.get(name);
    if (!chunks) throw new Error(`The workbook lacks ${name}`);
    this.#parts.delete(name);
    const bytes = joined(chunks);
    if (!this.#checksums.has(crc32(bytes))) throw new Error(`${name} is damaged`);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  }

  /**
   * For a part that a workbook can do without. Some programs link to one that they did not write.
   * @param {string | undefined} name
   */
  takeIfPresent(name) {
    return name && this.#parts.has(name) ? this.take(name) : "";
  }

  /**
   * What a part links to, by the link's id. A kind is a word such as `worksheet` or `styles`.
   * @param {string} name Of the part, or `/` for the archive itself.
   */
  linksOf(name) {
    /** @type {Map<string | undefined, {kind: string, part: string}>} */
    const links = new Map();
    const folder = name.slice(0, name.lastIndexOf("/") + 1);
    walk(this.takeIfPresent(`${folder}_rels/${name.slice(folder.length)}.rels`), {
      open(element, attributes) {
        if (element !== "Relationship") return;
        const { Id, Type = "", Target = "", TargetMode } = attributes();
        if (TargetMode === "External") return;
        links.set(Id, { kind: Type.slice(Type.lastIndexOf("/") + 1), part: partName(Target, name) });
      },
    });
    return links;
  }
}
