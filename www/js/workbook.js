// Reads an Excel workbook into tables of text. The site downloads this only when a workbook is opened.

import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";

const MOST_UNPACKED_BYTES = 40 * 1024 * 1024;
/** Rows times columns, over all sheets. The library fills in every empty cell up to the last one used. */
const MOST_CELLS = 5_000_000;
const MOST_ROWS = 1_048_576;
/** Deflate expands at most about a thousandfold, so each slice adds little before the total is checked. */
const SLICE_BYTES = 4096;
/** Excel's day 0, on which a time without a date falls. */
const DAY_OF_BARE_TIMES = "1899";

/**
 * The workbook's XML files. They are counted as they unpack, since the sizes that an archive states can be false.
 * @param {Uint8Array} bytes
 */
function unpack(bytes) {
  /** @type {Record<string, Uint8Array[]>} */
  const parts = {};
  let total = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    parts[file.name] = [];
    file.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
      parts[file.name].push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    archive.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    if (total > MOST_UNPACKED_BYTES) throw new RangeError("The workbook unpacks past the limit.");
  }
  return parts;
}

/**
 * How many cells the smallest rectangle round a sheet's values has.
 * @param {string} xml
 */
function areaOf(xml) {
  let rows = 0;
  let columns = 0;
  for (const [, letters, number] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    if (Number(number) > MOST_ROWS) return Infinity;
    if (!letters) continue;
    rows = Math.max(rows, Number(number));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  return rows * columns;
}

/**
 * The workbook again, within the limits and not compressed, so that the library needs no worker to read it.
 * @param {Uint8Array} bytes
 */
async function checked(bytes) {
  /** @type {Record<string, Uint8Array>} */
  const files = {};
  let cells = 0;
  for (const [name, chunks] of Object.entries(unpack(bytes))) {
    const whole = await new Blob(/** @type {BlobPart[]} */ (chunks)).arrayBuffer();
    // A cell that has only a format holds nothing, and whole columns of them are common.
    const xml = strFromU8(new Uint8Array(whole)).replace(/<(\w+:)?c\s[^<>]*\/>/g, "");
    cells += name.includes("worksheets/") ? areaOf(xml) : 0;
    if (cells > MOST_CELLS) throw new RangeError("The workbook has too many cells.");
    files[name] = strToU8(xml);
  }
  return new Blob([/** @type {BlobPart} */ (zipSync(files, { level: 0 }))]);
}

/** @param {unknown} value */
function cellText(value) {
  if (value instanceof Date) {
    // The library gives the time on show as if it were UTC.
    const [day, time] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19).split("T");
    return day.startsWith(DAY_OF_BARE_TIMES) ? time : `${day} ${time}`.replace(" 00:00:00", "");
  }
  // Excel itself shows 15 digits, which hides a float's tail.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  const text = String(value ?? "").replace(/\s+/g, " ");
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * The sheets that hold anything, each as it would be pasted. Throws a RangeError when the workbook is too large.
 * @param {Uint8Array} bytes
 * @returns {Promise<Array<{name: string, text: string}>>}
 */
export async function readWorkbook(bytes) {
  const sheets = await readSheets(await checked(bytes));
  return sheets
    .map(({ sheet, data }) => ({ name: sheet, text: data.map((row) => row.map(cellText).join("\t")).join("\n") }))
    .filter(({ text }) => text.trim() !== "");
}
