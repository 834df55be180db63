import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { openFile } from "../../src/hosts/file";
import { wholeSheet } from "../../src/sheet/address";
import { OUT_OF_DATE } from "../../src/sheet/out-of-date";
import { at, FULL_REPORT } from "../contract/samples";
import { seedFile } from "../contract/seed-file";
import { launchBrowser } from "../support/browser";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { loadPlayground, serveUnderSubPath } from "../support/playground";
import { until } from "../support/until";

const LAYOUTS = join(__dirname, "../fixtures/layouts");
const byEye = (name: string) => readFileSync(join(__dirname, "../fixtures/sheets/by-eye", name));

let browser: Browser;
let page: Page;
let site: Awaited<ReturnType<typeof serveUnderSubPath>>;
let grid: Awaited<ReturnType<typeof loadPlayground>>;
const faults: string[] = [];

// Univer takes seconds to start, so the tests share one page, and each starts again from the example.
beforeAll(async () => {
  [browser, site] = await Promise.all([launchBrowser(), serveUnderSubPath()]);
  page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.context().on("request", (request) => {
    const ours = request
      .url()
      .replace(/^blob:.*/, site.url)
      .startsWith(site.url);
    if (!ours || request.method() !== "GET") faults.push(`${request.method()} ${request.url()}`);
  });
  grid = await loadPlayground(page, site.url);
});

afterEach(async () => {
  await page.evaluate("playground.showExample()");
  // No error, no breach of the Content-Security-Policy, and no request outside the site's own sub-path.
  expect(faults.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser.close();
  site.close();
});

const button = (name: string) => page.getByRole("button", { name, exact: true });
const choose = (name: string, buffer: Buffer) =>
  page.setInputFiles("#bar input", { name, buffer, mimeType: "application/octet-stream" });
const sheetNames = async () => (await grid.workbook.outline()).sheets.map(({ name }) => name);
const activeCells = async () =>
  (await grid.workbook.read(wholeSheet((await grid.workbook.outline()).activeSheet))).values;

/** Each workbook that the browser holds, as text. */
const storedWork = () =>
  page.evaluate(async () => {
    const done = (request: IDBRequest) =>
      new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("transport-planner-work-1"));
    return (await done(database.transaction("work").objectStore("work").getAll())).map((work: unknown) =>
      JSON.stringify(work),
    );
  });

async function solveTo(total: string) {
  await button("Solve").click();
  await page.locator("#pane").getByText(total).first().waitFor();
}

async function download(answer?: string) {
  const started = page.waitForEvent("download");
  await button("Download .xlsx").click();
  if (answer) await button(answer).click();
  const bytes = readFileSync(await (await started).path());
  return {
    bytes,
    name: (await started).suggestedFilename(),
    book: await new ExcelJS.Workbook().xlsx.load(bytes as any),
  };
}

test("opens on the paper's example, and Solve writes the plan; solving again adds no sheet", async () => {
  expect(await grid.values("A1:E5")).toEqual(PAPER_TABLE);
  await solveTo("1,650");
  const rows = await activeCells();
  expect(rows.flat()).toContain(1650);
  const first = rows.findIndex((cells) => cells?.[0] === "Plant A");
  expect(rows.slice(first, first + 3).map((cells) => cells.slice(1, 4))).toEqual(PAPER_OPTIMUM);

  const sheets = await sheetNames();
  await grid.workbook.fill({ sheet: sheets[0], top: 1, left: 1, rows: 1, columns: 1 }, [[5]]);
  await solveTo("1,645");
  expect(await sheetNames()).toEqual(sheets);
});

test("a typed formula is offered, explained, calculated and recalculated", async () => {
  await grid.startTyping("G2", "=TP.VAMC");
  await page.getByText("The total cost of the plan that Vogel's method").waitFor();
  await page.keyboard.press("Tab");
  await page.getByText("[variant]").waitFor();
  await page.keyboard.type("A1:E5)\n", { delay: 15 });
  await until(async () => expect(await grid.values("G2")).toEqual([[1745]]));

  await grid.type("G3", '=TP.VAMCOST(B2:D4,E2:E4,B5:D5,"mvam")');
  // The list, open at its first function, lags behind the rest of the typing. Enter must not pick from it.
  await grid.startTyping("B8", "=TP.");
  await page.getByText("The total cost of the plan that Vogel's method").waitFor();
  await page.keyboard.type("PLAN(A1:E5)\n");
  await until(async () => expect(await grid.values("B8:D10")).toEqual(PAPER_OPTIMUM));
  expect(await grid.values("G3")).toEqual([[1650]]);

  await grid.type("D4", "16");
  await until(async () => expect(await grid.values("G3")).toEqual([[1600]]));
});

test("a formula's error comes with its reason, and a blank cost is not taken for 0", async () => {
  await grid.click("C3");
  await page.keyboard.press("Delete");
  await grid.type("G2", "=TP.COST(A1:E5)");
  const reason = page.getByText(/blank|empty/).and(page.locator(":not(#pane *, #reason)"));
  const [cell, note] = [await grid.boxOf("G2"), (await reason.boundingBox())!];
  expect(Math.hypot(note.x - cell.x - cell.width, note.y - cell.y)).toBeLessThan(60);
  expect(await page.locator("#reason").textContent()).toMatch(/G2: .*(blank|empty)/);
  expect(await grid.values("G2")).toEqual([[{ error: "#VALUE!" }]]);

  await grid.type("C3", "19");
  await until(async () => expect(await grid.values("G2")).toEqual([[1650]]));
  await grid.click("G2");
  expect(await reason.count()).toBe(0);
});

test("solves cells that are pasted in", async () => {
  await page.evaluate(() =>
    navigator.clipboard.writeText("\tX\tY\tSupply\nP\t1\t5\t10\nQ\t4\t2\t20\nDemand\t15\t15\t"),
  );
  await grid.click("A10");
  await page.keyboard.press("ControlOrMeta+V");
  await until(async () => expect(await grid.values("A11:D11")).toEqual([["P", 1, 5, 10]]));
  await page.locator("#pane").getByText("B11:C12").waitFor();
  await solveTo("60");
  expect((await activeCells()).flat()).toContain(60);
});

test("opens a .csv only once the user lets their changes go, and keeps them if a file is bad", async () => {
  const csv = Buffer.from(";X;Y;Supply\n007;1,5;5;10\n=Q;4;2;20\nDemand;15;15;");
  await grid.type("G2", "mine");
  await choose("broken.xlsx", Buffer.from("PK\x03\x04 not a workbook"));
  await page.getByRole("alert").getByText("broken.xlsx is damaged").waitFor();
  await choose("costs.csv", csv);
  await button("Cancel").click();
  expect(await grid.values("G2")).toEqual([["mine"]]);

  await choose("costs.csv", csv);
  await button("Discard changes").click();
  await until(async () => expect(await sheetNames()).toEqual(["costs"]));
  expect(await grid.values("A2:B3")).toEqual([
    ["007", 1.5],
    ["=Q", 4],
  ]);
  await solveTo("65");
});

test("opens and solves an .xlsx whose title is merged across every column", async () => {
  await choose("model.xlsx", readFileSync(join(LAYOUTS, "demand-on-top.xlsx")));
  await page.locator("#pane").getByText("C6:F8").waitFor();
  await solveTo("86,800");
});

test("a file's formulas, formats, merges, widths and names come back in its download", async () => {
  const original = new ExcelJS.Workbook();
  const sheet = original.addWorksheet("Bob's");
  sheet.addRows([["Title"], [2, 3, { formula: "SUM(Pair)", result: 5 }, "1-2"]]);
  sheet.mergeCells("A1:C1");
  sheet.getColumn(1).width = 30;
  sheet.getCell("A2").style = { numFmt: "0.00", font: { bold: true } };
  const fill = { type: "pattern", pattern: "solid", bgColor: { argb: "FFFFEE00" } } as const;
  sheet.addConditionalFormatting({
    ref: "A1:XFD1048576",
    rules: [
      { type: "expression", formulae: ["A1=4"], priority: 2, style: { fill } },
      { type: "cellIs", operator: "greaterThan", formulae: [5], priority: 1, style: { fill } },
    ],
  });
  original.definedNames.add("'Bob''s'!$A$2:$B$2", "Pair");
  await choose("mine.xlsx", Buffer.from(await original.xlsx.writeBuffer()));
  await page.getByText("Your own file is unchanged").waitFor();
  await grid.type("B2", "4");

  const { book } = await download();
  const copy = book.getWorksheet("Bob's")!;
  expect(copy.getRow(2).values).toEqual([undefined, 2, 4, { formula: "SUM(Pair)", result: 6 }, "1-2"]);
  expect(copy.getCell("A2").style).toMatchObject({ numFmt: "0.00", font: { bold: true } });
  expect((copy as any).conditionalFormattings).toMatchObject([
    { ref: "A1:D2", rules: [{ formulae: ["A1>5"], style: { fill } }] },
    { ref: "A1:D2", rules: [{ formulae: ["A1=4"], style: { fill } }] },
  ]);
  expect(copy.model.merges).toEqual(["A1:C1"]);
  expect(copy.getColumn(1).width).toBe(30);
  expect(book.definedNames.getRanges("Pair").ranges).toEqual(["'Bob''s'!$A$2:$B$2"]);
});

test("a download holds spilled cells, as values or as formulas that open again with what was remembered", async () => {
  await grid.type("B8", "=TP.PLAN(A1:E5)");
  await grid.click("B2");
  await solveTo("1,650");
  const [sheets, memory] = [await sheetNames(), await grid.workbook.recall()];

  const [first] = (await download("Save as values")).book.worksheets;
  expect([8, 9, 10].map((row) => (first.getRow(row).values as number[]).slice(2, 5))).toEqual(PAPER_OPTIMUM);
  expect(first.getCell("B8").note).toBe("=TP.PLAN(A1:E5)");

  const { bytes } = await download("Keep formulas");
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).toMatch(
    /cm="1"><f t="array" ref="B8:D10">_xldudf_TP_PLAN\(A1:E5\)/,
  );
  await grid.open("again.xlsx", bytes);
  expect(await grid.workbook.recall()).toEqual(memory);
  expect(await grid.values(`${sheets[0]}!B8:D10`)).toEqual(PAPER_OPTIMUM);
  await grid.workbook.fill({ sheet: sheets[0], top: 4, left: 1, rows: 1, columns: 1 }, [[29]]);
  expect(await grid.values(`${sheets[0]}!B9`)).toEqual([[24]]);
  await solveTo("1,638");
  expect(await sheetNames()).toEqual(sheets);
});

test("a formatted workbook keeps what has meaning, says what it loses, and offers its results alone", async () => {
  expect(await grid.open("formatted.xlsx", byEye("formatted-workbook.xlsx"))).toContain(
    ": charts, tables (their cells stay, and formulas name them by range), comments, data validation, hyperlinks, " +
      "colour scales, mixed formats within a cell, print areas, and page headers and footers.",
  );
  expect(await page.evaluate("playground.workbook.book.getActiveSheet().getRange('H6').getDisplayValue()")).toBe(
    "01 Mar 2026",
  );
  await grid.workbook.fill(at("T!B2:B3"), [[10], [20]]);
  expect(await grid.values("H4")).toEqual([[30]]);
  await solveTo("1,650");

  const whole = await download("Whole workbook");
  const model = whole.book.getWorksheet("Model")!;
  expect(whole.name).toBe("formatted - copy.xlsx");
  expect([model.getRow(12).hidden, model.getColumn("F").hidden, model.getImages().length]).toEqual([true, true, 1]);
  expect(model.getImages()[0].range.tl).toMatchObject({ nativeRow: 1, nativeCol: 9 });
  expect(model.views[0]).toMatchObject({ state: "frozen", ySplit: 2 });
  expect(model.getCell("H4").value).toEqual({ formula: "SUM(T!$B$2:$B$3)", result: 30 });

  const results = await download("Result sheets only");
  expect([results.name, ...results.book.worksheets.map(({ name }) => name)]).toEqual([
    "formatted - results.xlsx",
    "Plan",
  ]);
  expect(results.book.worksheets[0].getSheetValues().flat()).toContainEqual(expect.objectContaining({ result: 1650 }));
});

test("Solver's names, hidden lines and array formulas come back in a download", async () => {
  const definitions = [
    { name: "solver_adj", sheet: "Sheet1", formula: "=Sheet1!$A$1,Sheet1!$A$2" },
    { name: "solver_typ", sheet: "Sheet1", formula: "=2" },
  ];
  const cells = [
    [1, { formula: "=TRANSPOSE(A1:A2)", result: 1 }, 2, { formula: "=SUM(A1:A2*A1:A2)", result: 5 }],
    [2, { formula: "=SUMPRODUCT(A1:A1048576*2)", result: 6 }],
  ];
  await grid.open(
    "model.xlsx",
    await seedFile({ sheets: { Sheet1: cells }, definitions, arrays: ["B1:C1", "D1"], hidden: ["2:2"] }),
  );
  await grid.workbook.fill(at("A2"), [[3]]);
  const copy = await openFile((await download()).bytes, "copy.xlsx");
  expect(await copy.definitions(() => true)).toEqual(definitions);
  expect(await copy.read(wholeSheet("Sheet1"))).toMatchObject({
    values: [
      [1, 1, 3, 10],
      [3, 8],
    ],
    arrays: [
      { left: 1, columns: 2 },
      { left: 3, columns: 1 },
    ],
    hiddenRows: [1],
  });
});

test("opens a workbook with validation on whole columns", async () => {
  expect(await grid.open("a.xlsx", byEye("validation-whole-columns.xlsx"))).toContain(": data validation.");
  expect((await activeCells()).flat()).toContain("Demand");
});

test("a workbook stored in format 1 opens with its ranges and method, and its own Plan sheet is rewritten", async () => {
  await grid.open("stored.xlsx", byEye("stored-format-1.xlsx"));
  await page.locator("#pane").getByText("B2:D4").first().waitFor();
  expect(await page.getByLabel("Method", { exact: true }).inputValue()).toBe("mvam");
  await grid.workbook.fill(at("Example!D4"), [[16]]);
  await solveTo("1,600");
  await page.evaluate("playground.workbook.calculated()");
  expect((await grid.values("Plan!A3"))[0][0]).toBeFalsy();
  expect(await sheetNames()).toEqual(["Example", "Plan"]);
  expect((await grid.workbook.read(wholeSheet("Plan"))).values.flat()).toContain(1600);
  await grid.workbook.fill(at("Example!D4"), [[17]]);
  await until(async () => expect(await grid.values("Plan!A3")).toEqual([[OUT_OF_DATE]]));
  await grid.workbook.fill(at("Example!D4"), [[16]]);
  await until(async () => expect((await grid.values("Plan!A3"))[0][0]).toBeFalsy());
  await grid.workbook.fill(at("Example!A4"), [["Plant Z"]]);
  await until(async () => expect(await grid.values("Plan!A3")).toEqual([[OUT_OF_DATE]]));
});

test("work comes back after a reload, with its spills and what was remembered, until it is cleared", async () => {
  await grid.type("B8", "=TP.PLAN(A1:E5)");
  await grid.click("B2");
  await solveTo("1,650");
  const memory = await grid.workbook.recall();
  await until(async () =>
    expect(await storedWork()).toEqual([expect.stringMatching(/TP\.PLAN.*TransportPlanner\.range\.sheet0/)]),
  );
  await page.reload();
  await page.getByText("Your work is back").waitFor();
  expect(await grid.workbook.outline()).toMatchObject({ activeSheet: "Plan" });
  expect(await grid.values("Example!B8:D10")).toEqual(PAPER_OPTIMUM);
  expect(await grid.workbook.recall()).toEqual(memory);

  await button("Clear").click();
  await button("Discard changes").click();
  await page.getByText("has been removed from this browser").waitFor();
  expect([await sheetNames(), await storedWork()]).toEqual([["Example"], []]);
  await button("Dismiss").click();
});

test("prints the active sheet with its formats, on the pages that it asks for", async () => {
  await grid.workbook.write({ ...FULL_REPORT, pageBreaks: [1, 2] }, { sheet: "Plan" });
  await page.evaluate("window.print = () => {}");
  await button("Print").click();
  const tables = page.locator("#paper table");
  await until(async () => expect(await tables.allTextContents()).toEqual(["PlanTotal", "5.000.005", "2.5040.0012.50"]));
  expect(await tables.getByText("5.00").getAttribute("style")).toContain("background-color: rgb(213, 240, 224)");
  expect(await tables.last().locator("tr:nth-child(1) td:nth-child(2) img").count()).toBe(1);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/\/MediaBox \[0 0 792 612\]/g)).toHaveLength(3);
  expect(pdf).toContain("/Subtype /Image");
});

test("on a phone the pane can have the whole screen", async () => {
  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 360, height: 720 });
  await page.getByRole("tab", { name: "Planner" }).click();
  const [bar, pane] = await Promise.all(["#bar", "#pane"].map((part) => page.locator(part).boundingBox()));
  expect(pane).toEqual({ x: 0, y: bar!.height, width: 360, height: 720 - bar!.height });
  await solveTo("1,650");
  await page.getByRole("tab", { name: "Both" }).click();
  await page.setViewportSize(size);
});

test("a swipe scrolls the grid, and selects nothing", async () => {
  const selected = await grid.workbook.selection();
  const input = await page.context().newCDPSession(page);
  const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...heights: number[]) =>
    input.send("Input.dispatchTouchEvent", { type, touchPoints: heights.map((y) => ({ x: 300, y })) });
  // Sent together, because a finger that pauses selects.
  await Promise.all([touch("touchStart", 600), touch("touchMove", 500), touch("touchMove", 300), touch("touchEnd")]);
  const firstRow = "playground.workbook.book.getActiveSheet().getScrollState().sheetViewStartRow";
  await until(async () => expect(await page.evaluate(firstRow)).toBeGreaterThan(5));
  expect(await grid.workbook.selection()).toEqual(selected);
});

test("solves a large table in a worker", async () => {
  const places = Array.from({ length: 210 }, (_, index) => index);
  const rows = [
    ["", ...places.map((to) => `D${to}`), "Supply"],
    ...places.map((from) => [`S${from}`, ...places.map((to) => 3 + Math.abs(from - to)), 10]),
    ["Demand", ...places.map(() => 10)],
  ];
  await choose("large.csv", Buffer.from(rows.join("\n")));
  await page.locator("#pane").getByText("210 sources").waitFor();
  await solveTo("6,300");
  expect(page.workers()).toHaveLength(1);
  expect((await activeCells()).flat()).toContain(6300);
});
