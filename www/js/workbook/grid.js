// A sheet's texts by row and column. Only cells that hold something take memory.

/** @import { Limits } from "./limits.js" */

/** @typedef {{row: number, column: number}} Place Counted from 0. */
/** @typedef {{first: Place, last: Place}} Range */

export class Grid {
  /** @type {Array<string[] | undefined>} */
  #rows = [];
  #width = 0;
  #limits;

  /** @param {Limits} limits */
  constructor(limits) {
    this.#limits = limits;
  }

  /**
   * @param {Place} place
   * @param {string} text
   */
  set({ row, column }, text) {
    if (text === "") return;
    const width = Math.max(this.#width, column + 1);
    this.#limits.cells.spend(Math.max(this.#rows.length, row + 1) * width - this.#rows.length * this.#width);
    this.#limits.characters.spend(text.length);
    this.#width = width;
    (this.#rows[row] ??= [])[column] = text;
  }

  /**
   * Repeats each merged cell down its first column. A row with nothing of its own stays empty, or else a trade whose
   * every cell is two rows high would be read twice.
   * @param {Range[]} ranges
   */
  merge(ranges) {
    const inUse = ranges.flatMap((range) => this.#partInUse(range));
    for (const range of inUse) this.#clearCovered(range);
    const hasOwnText = this.#rows.map((cells) => cells?.some(Boolean));
    for (const { first, last } of inUse) {
      const text = this.#rows[first.row]?.[first.column] ?? "";
      for (let row = first.row + 1; row <= last.row; row++) {
        if (hasOwnText[row]) this.set({ row, column: first.column }, text);
      }
    }
  }

  /**
   * A range may run to the sheet's very end.
   * @param {Range} range
   * @returns {Range[]}
   */
  #partInUse({ first, last }) {
    const row = Math.min(last.row, this.#rows.length - 1);
    const column = Math.min(last.column, this.#width - 1);
    if (row < first.row || column < first.column) return [];
    this.#limits.mergedCells.spend((row - first.row + 1) * (column - first.column + 1));
    return [{ first, last: { row, column } }];
  }

  /**
   * Some programs keep values under a merged cell, where nobody sees them.
   * @param {Range} range
   */
  #clearCovered({ first, last }) {
    for (let row = first.row; row <= last.row; row++) {
      this.#rows[row]?.fill("", row === first.row ? first.column + 1 : first.column, last.column + 1);
    }
  }

  /** A line for each row, with tabs between its cells. */
  text() {
    const line = (cells = [""]) => cells.join("\t") + "\t".repeat(this.#width - cells.length);
    return Array.from(this.#rows, (cells) => line(cells)).join("\n");
  }
}
