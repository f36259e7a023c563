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

/** Each sheet is a list of rows, or the XML of its rows. */
export function workbook(sheets) {
  const each = (write) => Object.entries(sheets).map(([name, rows], index) => write(index + 1, name, rows));
  const listed = each((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`).join("");
  const related = each(
    (id) => `<Relationship Id="r${id}" Type="${RELATIONS}/worksheet" Target="worksheets/${id}.xml"/>`,
  );
  const files = [
    ["xl/workbook.xml", `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${listed}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${related.join("")}</Relationships>`],
    ["xl/styles.xml", `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`],
    ...each((id, _, rows) => [
      `xl/worksheets/${id}.xml`,
      `<worksheet ${MAIN}><sheetData>${Array.isArray(rows) ? rowsXml(rows) : rows}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(xml)])));
}
