// Writes small Excel workbooks.

import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const DAY_MS = 24 * 60 * 60 * 1000;
const SERIAL_OF_1970 = 25_569;

function cell(value, address) {
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value / DAY_MS + SERIAL_OF_1970}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function rowsXml(rows) {
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, index) => cell(value, "ABCDEFGH"[index] + (at + 1))).join("")}</row>`;
  return rows.map(row).join("");
}

/** Style 0 is for plain numbers. Each format, a built-in one's id or a code, is the next style. */
function stylesXml(formats) {
  const ids = formats.map((format, index) => (typeof format === "number" ? format : 164 + index));
  const own = formats.map((code, index) =>
    code === ids[index] ? "" : `<numFmt numFmtId="${ids[index]}" formatCode='${code}'/>`,
  );
  const styles = [0, ...ids].map((id) => `<xf numFmtId="${id}"/>`);
  return `<styleSheet ${MAIN}><numFmts>${own.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

/**
 * Each sheet is a list of rows, or the XML of its rows. `states` and `merged` are by a sheet's name, `strings` is the
 * XML of each shared string, `encode` turns a part's XML into bytes, and `level` is of the compression.
 */
export function workbook(sheets, options = {}) {
  const {
    date1904 = "0",
    states = {},
    merged = {},
    strings = [],
    formats = [14],
    encode = strToU8,
    level = 6,
  } = options;
  const each = (write) => Object.entries(sheets).map(([name, rows], index) => write(index + 1, name, rows));
  const listed = each(
    (id, name) => `<sheet name="${name}" sheetId="${id}" state="${states[name] ?? "visible"}" r:id="r${id}"/>`,
  ).join("");
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  const related = [
    ...each((id) => link(`r${id}`, "worksheet", `worksheets/${id}.xml`)),
    ...["styles", "sharedStrings"].map((kind) => link(kind, kind, `${kind}.xml`)),
  ];
  const mergesXml = (ranges = []) =>
    `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
  const files = [
    [
      "xl/workbook.xml",
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${listed}</sheets></workbook>`,
    ],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${related.join("")}</Relationships>`],
    ["xl/styles.xml", stylesXml(formats)],
    ["xl/sharedStrings.xml", `<sst ${MAIN}>${strings.map((string) => `<si>${string}</si>`).join("")}</sst>`],
    ...each((id, name, rows) => [
      `xl/worksheets/${id}.xml`,
      `<worksheet ${MAIN}><sheetData>${Array.isArray(rows) ? rowsXml(rows) : rows}</sheetData>${mergesXml(merged[name])}</worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, encode(xml)])), { level });
}
