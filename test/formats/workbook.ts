import { strToU8, zipSync } from "fflate";

export const escapeXml = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The parts of an .xlsx workbook. Each sheet is a list of rows, or else the XML of its rows. */
export function workbookParts(sheets) {
  const strings = [];
  const cell = (value, place) => {
    if (value === "") return `<c r="${place}" s="1"/>`;
    if (typeof value === "string") return `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c r="${place}"${typeof value === "boolean" ? ' t="b"' : ""}><v>${Number(value)}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join("");
  const worksheets = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet><sheetData>${typeof rows === "string" ? rows : rows.map(row).join("")}</sheetData></worksheet>`,
  ]);
  return {
    "xl/workbook.xml": `<workbook><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(worksheets),
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`,
  };
}

export const zip = (parts, level = 1) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), {
    level,
    mtime: "2020-01-01",
  });

export const workbook = (sheets) => zip(workbookParts(sheets));
