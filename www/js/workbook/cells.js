// The text of one cell, as it would be pasted.

import { isoDateText, serialDateText } from "./dates.js";
import { walk } from "./xml.js";

/**
 * What a workbook's sheets have in common.
 * @typedef {object} Shared
 * @property {string[]} strings
 * @property {boolean[]} dateStyles
 * @property {import("./dates.js").DateSystem} dateSystem
 */

/** @typedef {{type: string, style: number, value: string}} Cell */

/**
 * A string is in one piece, or in one for each font. `rPh` holds a guide to pronunciation.
 * @param {string} [element]
 * @param {string} [parent]
 */
export const isPieceOfString = (element, parent) => element === "t" && parent !== "rPh";

/** @param {string} stored */
function stringText(stored) {
  const unescaped = stored.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const text = unescaped.replace(/\s+/g, " ").trim();
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {string} xml */
export function readSharedStrings(xml) {
  /** @type {string[]} */
  const strings = [];
  let pieces = "";
  walk(xml, {
    text(text, element, parent) {
      if (isPieceOfString(element, parent)) pieces += text;
    },
    close(element) {
      if (element !== "si") return;
      strings.push(stringText(pieces));
      pieces = "";
    },
  });
  return strings;
}

/**
 * @param {Cell} cell
 * @param {Shared} shared
 */
function numberText({ style, value }, { dateStyles, dateSystem }) {
  const number = Number(value);
  if (!Number.isFinite(number)) return stringText(value);
  const date = dateStyles[style] ? serialDateText(number, dateSystem) : undefined;
  // Excel itself shows 15 digits, which hides a float's tail.
  return date ?? String(Number(number.toPrecision(15)));
}

/**
 * @param {Cell} cell
 * @param {Shared} shared
 */
export function cellText(cell, shared) {
  const value = cell.value.trim();
  // It has only a format, or a formula that was never worked out.
  if (value === "") return "";
  switch (cell.type) {
    case "n":
      return numberText(cell, shared);
    case "d":
      return isoDateText(value) ?? stringText(value);
    case "b":
      return value === "1" || value === "true" ? "TRUE" : "FALSE";
    case "s": {
      const text = shared.strings[Number(value)];
      if (text === undefined) throw new Error(`The workbook lacks string ${value}`);
      return text;
    }
    default:
      return stringText(value);
  }
}
