import { randomBytes } from "node:crypto";
import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { LIMITS } from "../../src/core/limits";
import { openFile, workbookOf } from "../../src/hosts/file";
import { wholeSheet } from "../../src/sheet/address";
import { rect, valuesIn } from "../../src/sheet/cells";
import { findProblem } from "../../src/sheet/read/find";
import { PAPER, PAPER_TABLE } from "../support/paper";

const text = (delimiter: string, rows: any[][] = PAPER_TABLE) => rows.map((row) => row.join(delimiter)).join("\r\n");
const utf16 = (typed: string) => Buffer.from(typed, "utf16le");

async function problemIn(bytes: Uint8Array, name = "costs.csv", options = {}) {
  const workbook = await openFile(bytes, name, options);
  const [reading]: any[] = await findProblem(workbook, [wholeSheet((await workbook.outline()).activeSheet)], {
    blanks: "closed",
  });
  return reading.problem;
}

function bookOf(rows: any[][] = PAPER_TABLE) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  rows.forEach((row) => sheet.addRow(row));
  return { book, sheet };
}

const bytesOf = async (book: ExcelJS.Workbook) => new Uint8Array(await book.xlsx.writeBuffer());

describe("a text file", () => {
  test.each([
    ["commas", strToU8(text(","))],
    ["semicolons and a mark", strToU8(`\ufeff${text(";")}`)],
    ["tabs in UTF-16", utf16(`\ufeff${text("\t")}`)],
    ["UTF-16 with no mark", utf16(text(","))],
    ["big-endian UTF-16", utf16(`\ufeff${text(",")}`).swap16()],
    ["a declared delimiter", strToU8(`sep=:\n${text(":")}`)],
    ["a title full of commas", strToU8(`Costs, in pounds, by plant, 2024\n\n${text(";")}`)],
    ["old Mac line ends", strToU8(text(",").replaceAll("\n", ""))],
    [
      "quotes and padding",
      strToU8(
        text(
          ",",
          PAPER_TABLE.map((row) => row.map((cell) => `" ${cell ?? ""} "`)),
        ),
      ),
    ],
  ])("with %s", async (_, bytes) => {
    expect(await problemIn(bytes)).toMatchObject({ ...PAPER, destinationNames: ["Leeds", "York", "Hull"] });
  });

  test("in a Windows code page keeps its names and its words", async () => {
    const western = Buffer.from(";Köln;Liège;Capacité\nA;4,5 \x80;6;30\nB;5;3;40\nBesoins;20;45", "latin1");
    expect(await problemIn(western)).toMatchObject({
      destinationNames: ["Köln", "Liège"],
      costs: [
        [4.5, 6],
        [5, 3],
      ],
    });
    const russian = [...";Москва;Тверь;Запасы\nA;4;6;30\nB;5;3;40\nПотребность;20;45"].map((letter) =>
      letter.charCodeAt(0),
    );
    const cyrillic = Uint8Array.from(russian, (code) => (code > 0x400 ? code - 0x350 : code));
    expect(await problemIn(cyrillic)).toMatchObject({ destinationNames: ["Москва", "Тверь"], supply: [30, 40] });
    expect((await problemIn(western, "a.csv", { encoding: "windows-1250" })).destinationNames[1]).toBe("Ličge");
  });

  test("settles 1.200 by its other numbers, and otherwise refuses it", async () => {
    const table = (cost: string) => strToU8(`;X;Y;Supply\nA;${cost};6;1.200\nB;5;3;40\nDemand;20;45`);
    expect((await problemIn(table("4,5"))).supply[0]).toBe(1200);
    expect((await problemIn(table("4.5"))).supply[0]).toBe(1.2);
    await expect(problemIn(table("4"))).rejects.toThrow('D2 holds "1.200", which could be 1.2 or 1200.');
  });
});

describe("a workbook", () => {
  test("gives values, shared formulas, formats, merges, names and tables", async () => {
    const { book, sheet } = bookOf([
      ["Title"],
      [1, 2],
      [3, 4],
      [{ richText: [{ text: "a" }, { text: "b" }] }, true, { error: "#N/A" }],
    ]);
    sheet.mergeCells("A1:B1");
    sheet.fillFormula("C2:C3", "SUM(A2:$B2)", [3, 0]);
    sheet.getCell("A2").numFmt = "0.00";
    sheet.addTable({ name: "Plants", ref: "F1", totalsRow: true, columns: [{ name: "Plant" }], rows: [["A"], ["B"]] });
    book.definedNames.add("Data!$A$2:$B$3", "Costs");
    book.addWorksheet("Old", { state: "hidden" });

    const workbook = await openFile(new Uint8Array(await book.xlsx.writeBuffer()), "book.xlsx");
    const grid = await workbook.read(wholeSheet("Data"));
    expect(valuesIn(grid, rect(0, 0, 4, 3))).toEqual([
      ["Title", null, null],
      [1, 2, 3],
      [3, 4, 0],
      ["ab", true, { error: "#N/A" }],
    ]);
    expect([grid.formulas[2][2], grid.formats[1][0]]).toEqual(["=SUM(A3:$B3)", "0.00"]);
    expect(await workbook.outline()).toMatchObject({
      sheets: [
        { name: "Data", hidden: false },
        { name: "Old", hidden: true, used: null },
      ],
      names: [{ name: "Costs", area: rect(1, 0, 2, 2) }],
      tables: [{ name: "Plants", area: rect(0, 5, 3, 1) }],
    });
  });

  test("names a formula that has no value", async () => {
    const { book, sheet } = bookOf();
    sheet.getCell("C3").value = { formula: "B3+7" };
    await expect(problemIn(await bytesOf(book), "a.xlsx")).rejects.toThrow(
      "C3 holds a formula that was saved without its value.",
    );
  });

  test("with a stray cell in its last row is not large", async () => {
    const parts = unzipSync(await bytesOf(bookOf().book));
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    parts["xl/worksheets/sheet1.xml"] = strToU8(
      strFromU8(parts["xl/worksheets/sheet1.xml"]).replace("</sheetData>", stray),
    );
    expect(await problemIn(zipSync(parts), "a.xlsx")).toMatchObject(PAPER);
  });

  test("gives a name without the guide to its pronunciation", async () => {
    const parts = unzipSync(await bytesOf(bookOf().book));
    const name = '<c r="A2" t="inlineStr"><is><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></is></c>';
    parts["xl/worksheets/sheet1.xml"] = strToU8(
      strFromU8(parts["xl/worksheets/sheet1.xml"]).replace(/<c r="A2".*?<\/c>/, name),
    );
    expect((await problemIn(zipSync(parts), "a.xlsx")).sourceNames[0]).toBe("東京");
  });

  test("is saved with every part of a report", async () => {
    const workbook = await openFile(await bytesOf(bookOf().book), "book.xlsx");
    await workbook.write(
      {
        name: "Plan",
        blocks: [{ top: 0, left: 0, cells: [["=1+1", 2, { formula: "=B1-2", result: 0 }]] }],
        formats: [
          { rects: [rect(0, 0, 1, 2)], style: { bold: true, fill: "#E8EEF2", border: "box", numberFormat: "0.0" } },
          { rects: [rect(0, 1, 1, 2)], style: { fill: "#D5F0E0" }, when: "positive" },
        ],
        columnWidths: [20],
        pictures: [{ top: 3, left: 0, png: "iVBORw0KGgo=", width: 10, height: 10, description: "Flows" }],
        pageBreaks: [2],
        landscape: true,
      },
      { sheet: "Plan" },
    );

    const bytes = await workbook.toXlsx();
    const again = await openFile(bytes, "a.xlsx");
    expect(await again.outline()).toMatchObject({ activeSheet: "Plan", names: [] });
    expect((await again.read(wholeSheet("Plan"))).values).toEqual([["=1+1", 2, 0]]);

    const [plan] = (await new ExcelJS.Workbook().xlsx.load(bytes as any)).worksheets as any[];
    expect(plan.getCell("B1").style).toMatchObject({
      numFmt: "0.0",
      font: { bold: true },
      border: { right: { style: "medium" } },
    });
    expect(plan.getCell("B1").border.left).toBeUndefined();
    expect([plan.conditionalFormattings[0].ref, plan.getImages().length, plan.getColumn(1).width]).toEqual([
      "B1:C1",
      1,
      20,
    ]);
    expect(plan.pageSetup).toMatchObject({ orientation: "landscape", fitToWidth: 1, fitToHeight: 0 });
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).toContain('<brk id="2"');
  });

  test("of reports holds only them", async () => {
    const report = (name: string) => ({
      name,
      blocks: [],
      formats: [],
      columnWidths: [],
      pictures: [],
      pageBreaks: [],
      landscape: false,
    });
    const saved = await (await workbookOf([report("Plan"), report("Working")])).toXlsx();
    expect(await (await openFile(saved, "a.xlsx")).outline()).toMatchObject({
      activeSheet: "Plan",
      sheets: [{ name: "Plan" }, { name: "Working" }],
    });
  });
});

const COMPOUND = Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);

test.each([
  ["a.csv", new Uint8Array(0), "a.csv is empty."],
  ["a.csv", strToU8(",,\n,,\n"), "a.csv is empty."],
  ["a.csv", strToU8('1,2\n"3,4\n5,6'), "Row 2 opens a quotation mark"],
  ["a.xls", COMPOUND, "old .xls format"],
  ["a.xlsx", COMPOUND, "protected by a password"],
  ["a.ods", zipSync({ "content.xml": strToU8("<a/>") }), "OpenDocument"],
  ["a.xlsx", zipSync({ "notes.txt": strToU8("hello") }), "damaged"],
  ["a.xlsx", strToU8("PK\x03\x04 cut short"), "damaged"],
  [
    "a.png",
    Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52]),
    "neither a workbook nor a text file",
  ],
])("%s is refused in plain words: %#", async (name, bytes, message) => {
  await expect(openFile(bytes, name)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});

describe("past a limit", () => {
  test("of size", async () => {
    await expect(openFile(new Uint8Array(LIMITS.fileBytes + 1), "a.csv")).rejects.toThrow("the limit is 100 MB");
  });

  test("of cells", async () => {
    await expect(openFile(Buffer.alloc(2 * LIMITS.cells + 2, "1,"), "a.csv")).rejects.toThrow(
      "more than 7,000,000 filled cells",
    );
  });

  test("of unpacked size, going by the archive's index", async () => {
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(1_000_000) }));
    bytes.writeUInt32LE(LIMITS.unpackedBytes + 1, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expect(openFile(bytes, "a.xlsx")).rejects.toThrow("the limit is 400 MB");
  });
});
