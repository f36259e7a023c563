// Which cells are dates, and their text. A sheet's times have no zone, so all the arithmetic is in UTC.

import { walk } from "./xml.js";

/** The ids of the built-in formats for dates and times: the common ones, the East Asian and, last, the Thai. */
const BUILT_IN = [
  [14, 22],
  [45, 47],
  [27, 36],
  [50, 58],
  [71, 81],
];
const LONGEST_FORMAT = 255;
/** Quoted and escaped text, padding, colours and locales, the word General, and a second's decimals. */
const NOT_A_PLACEHOLDER = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|s\.0+/gi;

const DAY_SECONDS = 24 * 60 * 60;
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const YEAR_10000 = Date.UTC(10_000, 0, 1);
const ISO = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/;

/** @typedef {keyof typeof DAY_ZERO} DateSystem */

/** @param {string} code Such as `d/m/yyyy` or `#,##0.00 "THB"`. */
function isDateFormat(code) {
  const [placeholders] = code.slice(0, LONGEST_FORMAT).replace(NOT_A_PLACEHOLDER, "").split(";");
  return /[dmyhsวดปชนท]/i.test(placeholders) && !/[#0?]/.test(placeholders);
}

/**
 * For each cell style, whether it shows a number as a date or a time.
 * @param {string} xml
 */
export function readDateStyles(xml) {
  /** @type {Map<number, boolean>} */
  const ownFormats = new Map();
  /** @type {number[]} */
  const formatIds = [];
  walk(xml, {
    open(element, attributes, parent) {
      if (element === "xf" && parent === "cellXfs") formatIds.push(Number(attributes().numFmtId));
      if (element === "numFmt" && parent === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        ownFormats.set(Number(numFmtId), isDateFormat(formatCode));
      }
    },
  });
  return formatIds.map((id) => ownFormats.get(id) ?? BUILT_IN.some(([first, last]) => id >= first && id <= last));
}

/**
 * @param {number} start A midnight, in milliseconds.
 * @param {number} seconds Since then. A float's tail can leave them just short of the second that is on show.
 * @param {boolean} hasDay
 */
function momentText(start, seconds, hasDay) {
  const moment = start + Math.round(seconds) * 1000;
  if (!(seconds >= 0 && moment < YEAR_10000)) return undefined;
  const [day, time] = new Date(moment).toISOString().slice(0, 19).split("T");
  return hasDay ? `${day} ${time}`.replace(" 00:00:00", "") : time;
}

/**
 * Nothing if the number cannot be a date.
 * @param {number} days
 * @param {DateSystem} system
 */
export const serialDateText = (days, system) => momentText(DAY_ZERO[system], days * DAY_SECONDS, days >= 1);

/**
 * Nothing if the text is not a date or a time.
 * @param {string} text
 */
export function isoDateText(text) {
  const match = ISO.exec(text);
  if (!match) return undefined;
  // Some programs put a bare time on Excel's day 0.
  const [, day = "1899-12-30", hours = 0, minutes = 0, seconds = 0] = match;
  const sinceMidnight = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  const midnight = new Date(`${day}T00:00:00Z`);
  // A browser takes 31 November for 1 December.
  if (midnight.getUTCDate() !== Number(day.slice(-2))) return undefined;
  return momentText(midnight.getTime(), sinceMidnight, !day.startsWith("1899"));
}
