import { LIMITS } from "../../src/core/limits";
import { wholeSheet } from "../../src/sheet/address";
import { formatAt, formulaAt, rect, valueAt, valuesIn } from "../../src/sheet/cells";
import { FULL_REPORT, at, reportOf } from "../contract/samples";
import { openAdapter } from "../support/excel/adapter";
import { PAPER_TABLE } from "../support/paper";

const open = (rows: any[][] = PAPER_TABLE) => openAdapter({ profile: "web", sheets: { Sheet1: rows, Other: [] } });

const table = <T>(rows: number, columns: number, cell: (row: number, column: number) => T) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));

test("outlines tables, Solver's hidden names, hidden sheets and the decimal comma", async () => {
  const { workbook, excel } = await open();
  await excel.addTable("Routes", "A1:E5", { totals: true });
  await excel.addName("solver_adj", "B2:D4", { hidden: true, local: true });
  await excel.addName("Broken", "Other!A1");
  await excel.deleteRows("Other!1:1");
  await excel.hideSheet("Other");
  await excel.setState({ decimalSeparator: "," });
  expect(await workbook.outline()).toEqual({
    sheets: [
      { name: "Sheet1", hidden: false, used: rect(0, 0, 5, 5) },
      { name: "Other", hidden: true, used: null },
    ],
    activeSheet: "Sheet1",
    names: [{ name: "solver_adj", area: at("B2:D4") }],
    tables: [{ name: "Routes", area: at("A1:E4") }],
    decimalSeparator: ",",
  });
});

test("draws borders, widths, pictures and the printed page", async () => {
  const { workbook, excel } = await open();
  await workbook.write(FULL_REPORT, { sheet: "Plan" });
  const { formats, widths, shapes, page } = (await excel.snapshot()).sheets[2];
  expect(formats.A1).toMatchObject({ horizontalAlignment: "Center", "font.size": 14, "bottom.style": "Continuous" });
  expect(formats.A1).not.toHaveProperty(["top.style"]);
  expect(formats.B3).toMatchObject({ "top.color": "#D0D0D0", "left.color": "#D0D0D0" });
  expect(widths).toEqual({ 0: 108.75, 1: 51, 2: 51 });
  expect(shapes).toMatchObject([{ description: "The flows", box: { top: 120, left: 108.75, width: 150, height: 75 } }]);
  expect(page).toEqual({
    gridlines: false,
    orientation: "Landscape",
    zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
    breaks: [2],
  });
});

test("totals are right under manual calculation", async () => {
  const { workbook, excel } = await openAdapter({ state: { manualCalculation: true } });
  await workbook.write(reportOf([[{ formula: "=SUM(A2:A3)", result: 5 }], [2], [3]]), { sheet: "Plan" });
  expect(await excel.value("Plan!A1")).toBe(5);
  await excel.type("Plan!A2", "20");
  expect(await excel.value("Plan!A1")).toBe(5);
});

test("stray cells in the last row and column cost a few small requests", async () => {
  const { page, excel } = await open();
  for (const address of ["A1048576", "XFD1", "XFD1048576"]) await excel.setCells(address, [["stray"]]);
  await excel.fail(null);
  const filled = `workbook.read(${JSON.stringify(wholeSheet("Sheet1"))}).then(({ values }) => values.flat().length)`;
  expect(await page.evaluate(filled)).toBe(23 + 3);
  const { syncs, largestResponse } = await excel.traffic();
  expect(syncs).toBeLessThan(10);
  expect(largestResponse).toBeLessThan(20_000);
});

test("too many cells are refused before any is read", async () => {
  const { page, workbook, excel } = await open([]);
  await page.evaluate(`simulatedUser.setCells("A1", Array(${LIMITS.cells / 1000 + 1}).fill(Array(1000).fill(1)))`);
  await expect(workbook.read(wholeSheet("Sheet1"))).rejects.toThrow(/filled cells.*Select a smaller range/);
  expect((await excel.traffic()).largestResponse).toBeLessThan(1000);
});

test("a table of over 5 MB goes in and comes back, with its errors and the formulas at its edges", async () => {
  const { workbook, excel } = await open([]);
  const numbers: any[][] = table(600, 500, (row, column) => 1 / 3 + row * 500 + column);
  numbers[300][250] = "#N/A";
  const total = { formula: "=SUM(A1:B1)", result: 0 };
  const formats = [{ rects: [rect(0, 0, 600, 500)], style: { numberFormat: "0.0" } }];
  const progress: number[] = [];
  await workbook.write(
    reportOf([...numbers, Array(500).fill(total)], { formats }),
    { sheet: "Plan" },
    { onProgress: (done) => progress.push(done) },
  );
  expect(progress.length).toBeGreaterThan(4);
  expect(progress.at(-1)).toBe(1);

  await excel.setCells("Plan!CV200", [[(numbers[199][99] = { error: "#DIV/0!" })]]);
  await excel.fail(null);
  const grid = await workbook.read(wholeSheet("Plan"));
  expect(JSON.stringify(valuesIn(grid, rect(0, 0, 600, 500))) === JSON.stringify(numbers)).toBe(true);
  expect([formulaAt(grid, 600, 250), formatAt(grid, 300, 0)]).toEqual([total.formula, "0.0"]);
  expect((await excel.traffic()).syncs).toBeLessThan(20);
});

test("long text goes in and comes back, even when one row is over 5 MB", async () => {
  const { workbook } = await open([]);
  const texts = table(1, 60, (_, column) => `${column}`.padEnd(32_000, "東"));
  await workbook.write(reportOf(texts), { sheet: "Plan" });
  const grid = await workbook.read(wholeSheet("Plan"));
  expect(texts[0].every((text, column) => valueAt(grid, 0, column) === text)).toBe(true);
});

test("Cancel stops a read, and takes back a write that has begun", async () => {
  const { page, excel } = await open(table(400, 300, (row) => row));
  const outcomes = await page.evaluate(async (report) => {
    const { workbook } = window as any;
    const area = { sheet: "Sheet1", top: 0, left: 0, rows: 400, columns: 300 };
    report.blocks[0].cells = (await workbook.read(area)).values;
    const results = [];
    for (const args of [
      ["read", area],
      ["write", report, { sheet: "Plan" }],
    ] as any[]) {
      const controller = new AbortController();
      const task = { signal: controller.signal, onProgress: controller.abort.bind(controller, "Cancel") };
      results.push(await workbook[args[0]](...args.slice(1), task).catch(String));
    }
    return results;
  }, reportOf([]));
  expect(outcomes).toEqual(["Cancel", "Cancel"]);
  expect(await excel.sheetNames()).toEqual(["Sheet1", "Other"]);
  expect(await excel.activeSheet()).toBe("Sheet1");
});

test("the simulation is as strict as Excel", async () => {
  const tab = await openAdapter({ sheets: { Sheet1: [[null, null, null, null, null, "kept"]] } });
  const attempt = (body: string) =>
    tab.page.evaluate(`Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      const cells = (...position) => sheet.getRangeByIndexes(...position);
      ${body}
    }).catch((error) => error.code)`);

  await attempt(`cells(0, 0, 1, 6).values = [["=1+1", "007", "1-2", "-A", "'007", null]]`);
  expect(await tab.excel.values("A1:F1")).toEqual([[2, 7, 46024, { error: "#NAME?" }, "007", "kept"]]);
  expect(await attempt(`cells(1, 0, 1, 1).values = [[5]]; cells(1, 0, 1, 2).values = [[6]]`)).toBe("InvalidArgument");
  expect(await tab.excel.value("A2")).toBe(5);
  expect(
    await attempt(`const all = cells(0, 0, 2500, 2001).load("values"); await context.sync(); return all.values`),
  ).toBeNull();
  expect(await attempt(`cells(0, 0, 1, 1).getDependents()`)).toBe("ApiNotFound");
  expect(await attempt(`cells(0, 0, 1, 2).merge()`)).toBe("SimulatorGap");
  expect(tab.errors.splice(0)).toEqual([expect.stringMatching(/Not simulated: .*Merge/)]);

  const web = await open([]);
  const tooLarge = `Excel.run(async (context) => {
    context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(0, 0, 1, 200).values = [Array(200).fill("x".repeat(30000))];
  }).catch((error) => error.code)`;
  expect(await web.page.evaluate(tooLarge)).toBe("RequestPayloadSizeLimitExceeded");
});
