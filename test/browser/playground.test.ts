import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import type { Browser, Page } from "playwright-core";
import { wholeSheet } from "../../src/sheet/address";
import { launchBrowser } from "../support/browser";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { loadPlayground, serveUnderSubPath } from "../support/playground";
import { until } from "../support/until";

const LAYOUTS = join(__dirname, "../fixtures/layouts");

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

async function solveTo(total: string) {
  await button("Solve").click();
  await page.locator("#pane").getByText(total).first().waitFor();
}

async function download(answer?: string) {
  const started = page.waitForEvent("download");
  await button("Download .xlsx").click();
  if (answer) await button(answer).click();
  const bytes = readFileSync(await (await started).path());
  return { bytes, book: await new ExcelJS.Workbook().xlsx.load(bytes as any) };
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
  await page
    .locator("#reason")
    .getByText(/G2: .*(blank|empty)/)
    .waitFor();
  expect(await grid.values("G2")).toEqual([[{ error: "#VALUE!" }]]);

  await grid.type("C3", "19");
  await until(async () => expect(await grid.values("G2")).toEqual([[1650]]));
  await grid.click("G2");
  expect(await page.locator("#reason").isHidden()).toBe(true);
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
  original.definedNames.add("'Bob''s'!$A$2:$B$2", "Pair");
  await choose("mine.xlsx", Buffer.from(await original.xlsx.writeBuffer()));
  await page.getByText("Your own file is unchanged").waitFor();
  await grid.type("B2", "4");

  const { book } = await download();
  const copy = book.getWorksheet("Bob's")!;
  expect(copy.getRow(2).values).toEqual([undefined, 2, 4, { formula: "SUM(Pair)", result: 6 }, "1-2"]);
  expect(copy.getCell("A2").style).toMatchObject({ numFmt: "0.00", font: { bold: true } });
  expect(copy.model.merges).toEqual(["A1:C1"]);
  expect(copy.getColumn(1).width).toBe(30);
  expect(book.definedNames.getRanges("Pair").ranges).toEqual(["'Bob''s'!$A$2:$B$2"]);
});

test("a download holds spilled cells, as values or as formulas that open again with what was remembered", async () => {
  await grid.type("B8", "=TP.PLAN(A1:E5)");
  await solveTo("1,650");
  const [sheets, memory] = [await sheetNames(), await grid.workbook.recall()];

  const [first] = (await download("Save as values")).book.worksheets;
  expect([8, 9, 10].map((row) => (first.getRow(row).values as number[]).slice(2, 5))).toEqual(PAPER_OPTIMUM);
  expect(first.getCell("B8").note).toBe("=TP.PLAN(A1:E5)");

  await choose("again.xlsx", (await download("Keep formulas")).bytes);
  await page.getByText("Your own file is unchanged").waitFor();
  expect(await grid.workbook.recall()).toEqual(memory);
  expect(await grid.values(`${sheets[0]}!B8:D10`)).toEqual(PAPER_OPTIMUM);
  await grid.workbook.fill({ sheet: sheets[0], top: 4, left: 1, rows: 1, columns: 1 }, [[29]]);
  expect(await grid.values(`${sheets[0]}!B9`)).toEqual([[24]]);
  await solveTo("1,638");
  expect(await sheetNames()).toEqual(sheets);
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
