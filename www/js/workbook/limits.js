// What one workbook may cost to read.

export class TooLarge extends Error {}

/** Counts what is used, before it is allocated. */
class Allowance {
  #left;

  /** @param {number} most */
  constructor(most) {
    this.#left = most;
  }

  /** @param {number} amount */
  spend(amount) {
    this.#left -= amount;
    if (this.#left < 0) throw new TooLarge();
  }
}

const MOST_UNPACKED_BYTES = 40 * 1024 * 1024;
const MOST_CELLS = 5_000_000;
const MOST_CHARACTERS = 40_000_000;

/** For all of a workbook's sheets together. */
export class Limits {
  unpackedBytes = new Allowance(MOST_UNPACKED_BYTES);
  /** Rows times columns, since the text has a place for every empty cell up to the last one used. */
  cells = new Allowance(MOST_CELLS);
  /** Only ranges that overlap can cover more cells than there are. */
  mergedCells = new Allowance(MOST_CELLS);
  /** A shared or merged string is stored once, however many cells show it. */
  characters = new Allowance(MOST_CHARACTERS);
}
