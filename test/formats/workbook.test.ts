import { expect, test } from "vitest";
import { readNetwork } from "../../src/formats/read-network.ts";
import { readBrief } from "../support/networks.ts";
import { workbook, zip } from "./workbook.ts";

const LINKS = [["Our team"], [], ["", "from", "to", "connected"], ["", "a, b", 7, true], ["", 7, "R&D", false]];

test("a sheet is read like its CSV, and a fault names its row", () => {
  expect(readBrief(workbook({ Sheet1: [["Our team"], ...LINKS.slice(2).map((row) => row.slice(1))] }))).toBe(
    "a, b 7 R&D | a, b>7",
  );
  expect(readBrief(workbook({ Sheet1: LINKS }))).toBe("a, b 7 R&D | a, b>7");
  expect(() => readNetwork(workbook({ Sheet1: [...LINKS, ["", "", "c", true]] }))).toThrow(
    /^line 6: The observer's name/,
  );
});

test("inline and formatted strings, formulas' values and cells without places are read", () => {
  const inline = '<x:c t="inlineStr"><x:is><x:r><x:t>a</x:t></x:r><x:r><x:t>nn</x:t></x:r></x:is></x:c>';
  const rows = `<x:row hidden="1">${inline}<x:c t="str"><x:f>A9</x:f><x:v>bob</x:v></x:c></x:row>`;
  expect(readBrief(workbook({ Sheet1: rows }))).toBe("ann bob | ann>bob");
  expect(readNetwork(workbook({ Sheet1: rows })).warnings).toEqual([expect.stringMatching(/^Hidden rows/)]);
});

test("one column holds pasted lines", () => {
  expect(readBrief(workbook({ Sheet1: [["a -> b"], ["b -> c"]] }))).toBe("a b c | a>b b>c");
});

test("of several sheets it takes the likely one and names the others, unless one is chosen", () => {
  const file = workbook({ Empty: [], Old: [["a", "b"]], Edges: [["b", "c"]] });
  expect(readBrief(workbook({ About: [["Notes"]], May: [["a", "b"]] }))).toBe("a b | a>b");
  expect(() =>
    readNetwork(
      workbook({
        A: [
          ["x", "y"],
          [1, 2],
        ],
        B: [],
      }),
    ),
  ).toThrow(/sheet option to read another of "A", "B"/);
  expect(readBrief(file)).toBe("b c | b>c");
  expect(readNetwork(file).warnings).toEqual(['The workbook also has "Old". Set the sheet option to read another.']);
  expect([2, "old"].map((sheet) => readBrief(file, { sheet }))).toEqual(["a b | a>b", "a b | a>b"]);
  expect(() => readNetwork(file, { sheet: 4 })).toThrow(/^sheet: .* It has "Empty", "Old", "Edges"/);
  expect(() => readNetwork("a b", { sheet: 1 })).toThrow(/^sheet: Only an .xlsx workbook/);
});

test.each([
  ["a formula that was never computed", workbook({ S: '<row r="3"><c><f>A1</f><v/></c></row>' }), /^line 3: A formula/],
  ["a workbook that is cut short", workbook({ S: LINKS }).subarray(0, 500), /damaged/],
  ["another archive", zip({ "team.csv": "a,b" }), /no .xlsx workbook/],
  ["OpenDocument", zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }), /an OpenDocument file/],
])("%s is named", (_, bytes, message) => {
  expect(() => readNetwork(bytes)).toThrow(message);
});
