// Reads one worksheet. The size that it states for itself is often wrong, and is not used.

import { cellText, isPieceOfString } from "./cells.js";
import { Grid } from "./grid.js";
import { walk } from "./xml.js";

/** @import { Cell, Shared } from "./cells.js" */
/** @import { Place, Range } from "./grid.js" */
/** @import { Limits } from "./limits.js" */

/**
 * @param {string} address Such as `AB12`.
 * @returns {Place}
 */
function placeOf(address) {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,9})$/i.exec(address);
  if (!match) throw new Error(`${address} is not a cell's address`);
  const column = [...match[1]].reduce((before, letter) => before * 26 + parseInt(letter, 36) - 9, 0);
  return { row: Number(match[2]) - 1, column: column - 1 };
}

/**
 * @param {string} reference Such as `A3:B4`.
 * @returns {Range}
 */
function rangeOf(reference) {
  const [first, last = first] = reference.split(":", 2).map(placeOf);
  return { first, last };
}

/**
 * @param {string} xml
 * @param {Shared} shared
 * @param {Limits} limits
 */
export function sheetText(xml, shared, limits) {
  const grid = new Grid(limits);
  /** @type {Range[]} */
  const merged = [];
  let place = { row: -1, column: -1 };
  /** @type {Cell | undefined} */
  let cell;
  walk(xml, {
    open(element, attributes, parent) {
      // A row or a cell without an address follows the one before it.
      if (element === "row" && parent === "sheetData") {
        const { r } = attributes();
        place = { row: r ? placeOf(`A${r}`).row : place.row + 1, column: -1 };
      } else if (element === "c" && parent === "row") {
        const { r, t = "n", s = 0 } = attributes();
        place = r ? placeOf(r) : { row: place.row, column: place.column + 1 };
        cell = { type: t, style: Number(s), value: "" };
      } else if (element === "is" && cell) {
        // Some programs write the same string as a value too.
        cell = { ...cell, type: "inlineStr", value: "" };
      } else if (element === "mergeCell") {
        merged.push(rangeOf(attributes().ref ?? ""));
      }
    },
    text(text, element, parent) {
      if (cell && (element === "v" || isPieceOfString(element, parent))) cell.value += text;
    },
    close(element) {
      if (element !== "c" || !cell) return;
      grid.set(place, cellText(cell, shared));
      cell = undefined;
    },
  });
  grid.merge(merged);
  return grid.text();
}
