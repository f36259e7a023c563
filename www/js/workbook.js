// Reads an Excel workbook into tables of text. The site downloads this only when a workbook is opened.

import { Archive } from "./workbook/archive.js";
import { readSharedStrings } from "./workbook/cells.js";
import { readDateStyles } from "./workbook/dates.js";
import { Limits } from "./workbook/limits.js";
import { sheetText } from "./workbook/sheet.js";
import { walk } from "./workbook/xml.js";

export { TooLarge } from "./workbook/limits.js";

/**
 * @param {ReturnType<Archive["linksOf"]>} links
 * @param {string} kind
 */
const partOfKind = (links, kind) => [...links.values()].find((link) => link.kind === kind)?.part;

/** @param {string} xml */
function readContents(xml) {
  /** @type {Array<{name: string, linkId?: string, isHidden: boolean}>} */
  const sheets = [];
  let is1904 = false;
  walk(xml, {
    open(element, attributes, parent) {
      if (element === "workbookPr") is1904 ||= ["1", "true"].includes(attributes().date1904 ?? "");
      if (element === "sheet" && parent === "sheets") {
        const { name = "", id, state } = attributes();
        sheets.push({ name, linkId: id, isHidden: state === "hidden" || state === "veryHidden" });
      }
    },
  });
  return { sheets, dateSystem: is1904 ? /** @type {const} */ (1904) : /** @type {const} */ (1900) };
}

/**
 * The sheets that hold anything, each as it would be pasted. Throws `TooLarge` for a workbook past the limits.
 * @param {Uint8Array} bytes
 * @returns {Array<{name: string, text: string, isHidden: boolean}>}
 */
export function readWorkbook(bytes) {
  const limits = new Limits();
  const archive = new Archive(bytes, limits);
  const main = partOfKind(archive.linksOf("/"), "officeDocument") ?? "/xl/workbook.xml";
  const { sheets, dateSystem } = readContents(archive.take(main));
  if (sheets.length === 0) throw new Error("The archive is another kind of document");
  const links = archive.linksOf(main);
  const styles = partOfKind(links, "styles");
  const shared = {
    strings: readSharedStrings(archive.takeIfPresent(partOfKind(links, "sharedStrings"))),
    // Were the styles lost, dates would pass for numbers.
    dateStyles: styles ? readDateStyles(archive.take(styles)) : [],
    dateSystem,
  };
  return sheets.flatMap(({ name, linkId, isHidden }) => {
    const link = links.get(linkId);
    // Excel lists an old macro module as a hidden sheet with no link.
    if (!link && !isHidden) throw new Error(`The workbook lacks the sheet ${name}`);
    // A chart can be a sheet too.
    const text = link?.kind === "worksheet" ? sheetText(archive.take(link.part), shared, limits) : "";
    return text.trim() === "" ? [] : [{ name, text, isHidden }];
  });
}
