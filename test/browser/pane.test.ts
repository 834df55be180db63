import { join } from "node:path";
import { OUT_OF_DATE } from "../../src/sheet/out-of-date";
import layouts from "../fixtures/layouts/expected.json";
import { openPane } from "../support/pane";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { until } from "../support/until";
import { controlWorkers, setWorkerFate, workerCounts } from "../support/workers";
import { AWKWARD_LABELS, AWKWARD_TABLE, beside, largeTable, under } from "../support/workbooks";

const paper = (rows: any[][] = PAPER_TABLE) => openPane({ sheets: { Data: rows }, selection: "A1:E5" });
const layout = (file: string) => openPane({ file: join(__dirname, "../fixtures/layouts", file) });
const changed = (from: unknown, to: unknown) =>
  PAPER_TABLE.map((row) => row.map((cell) => (cell === from ? to : cell)));
const planIn = (rows: any[][]) =>
  under(rows, "From / To")
    .slice(0, 3)
    .map((row) => row.slice(1, 4));

test("the pane says what it read before it writes, and Solve gives a sheet with the plan and 1650", async () => {
  const { excel, sees, press, check } = await paper();
  await excel.format("B2:D4", { numberFormat: "£0.00" });
  await sees(/Data!B2:D4 · 3 sources, 3 destinations.*Supply 150, demand 125.*dummy destination/s);
  await check();
  await sees(/B2:D4.*E2:E4.*B5:D5/);
  expect(await excel.sheetNames()).toEqual(["Data"]);
  await press("Solve");
  await sees(/Optimal \(proven\)\s+£1,650.00/);

  const rows = await excel.sheetValues("Plan");
  expect(await excel.activeSheet()).toBe("Plan");
  expect([beside(rows, "Total cost"), planIn(rows)]).toEqual([1650, PAPER_OPTIMUM]);
  expect(under(rows, "From / To")[1]).toEqual(["Plant B", 25, 0, 0, 25, 50, 25]);
  expect(await excel.formats("B5")).toMatchObject({ numberFormat: "£0.00" });
  expect([(await excel.formats("B10"))["fill.color"], (await excel.formats("C10"))["fill.color"]]).toEqual([
    "#D5F0E0",
    undefined,
  ]);

  await excel.setCells("C10", [[1]]);
  expect([await excel.value("B5"), await excel.value("G10")]).toEqual([1650 + 19, 24]);
});

test("a starting method shows its gap, and Compare shows every method", async () => {
  const { page, excel, sees, press, open } = await paper();
  await page.getByLabel("Method").selectOption("vam");
  await press("Solve");
  await sees(/1,745\s+That is 95 \(5.8%\) above the optimum, 1,650/);
  expect(beside(await excel.sheetValues("Plan"), "Gap")).toBe(95);
  await open("Compare");
  await sees(/Shimshak \(SVAM\)\s+1,695 · 2.7% off.*Balakrishnan \(MVAM\)\s+1,650 · optimal/s);
  await press("Write the comparison");
  expect(beside(await excel.sheetValues("Comparison"), "Goyal (GVAM)")).toBe(1665);
});

test("an empty workbook offers examples, each with its own goal", async () => {
  const { page, excel, sees, press, open } = await openPane({});
  await sees("Click in your table");
  await page.getByLabel("Example").selectOption({ label: "Profits to maximise" });
  await press("Insert example");
  await press("Solve");
  await sees("Total profit");
  await open("Examples and help");
  await press("Insert example");
  await press("Solve");
  await sees(/Total cost.*1,650/s);
  expect(await excel.sheetNames()).toEqual(["Sheet1", "Example", "Plan", "Example 2", "Plan 2"]);
});

test("a bad cell is named, can be gone to, and clears when mended", async () => {
  const { excel, sees, press } = await paper(changed(19, "12 km"));
  await sees('C3 holds "12 km"');
  await press("Go to C3");
  expect(await excel.selection()).toEqual(["C3"]);
  await excel.type("C3", "19");
  await sees("3 sources");
});

test("a blank cost closes its route with a notice, until blanks count as 0", async () => {
  const { page, excel, sees, press } = await paper(changed(21, null));
  await sees(/D3.*closed/s);
  await press("Solve");
  expect(beside(await excel.sheetValues("Plan"), "Total cost")).toBe(1650);
  await page.getByLabel("Count blanks as 0").click();
  await press("Solve");
  expect(beside(await excel.sheetValues("Plan"), "Total cost")).toBe(745);
});

test("three ranges can be picked one by one, and swapped", async () => {
  const rows = [[6, 10, 14], [12, 19, 21], [15, 14, 17], [], [], [50, 50, 50], [], [30, 40, 55]];
  const { excel, sees, press, check } = await openPane({ sheets: { Data: rows } });
  await check();
  await press("Change ranges");
  for (const [role, address] of Object.entries({ Costs: "A1:C3", Supply: "A6:C6", Demand: "A8:C8" })) {
    await excel.select(address);
    await press(`Use selection as ${role}`);
  }
  await press("Read these ranges");
  await press("Solve");
  await sees(/1,650\s+Unshipped: 25/);
  await press("Change ranges");
  await press("Swap sources and destinations");
  await press("Solve");
  await sees(/destinations as rows.*1,650\s+Unmet: 25/s);
});

test("two readings are offered, and nothing is solved until one is chosen", async () => {
  const { sees, press, button } = await openPane({
    sheets: { Data: [...PAPER_TABLE, [], [], ...changed(50, 60)] },
    selection: "A:E",
  });
  await sees("more than one way");
  expect(await button("Solve").getAttribute("aria-disabled")).toBe("true");
  await press(/B9:D11/);
  await sees("Supply 180");
});

test("solving again follows inserted rows, a new source and renamed sheets, and keeps notes", async () => {
  const { excel, press, sees } = await paper();
  await press("Solve");
  await excel.setCells("Plan!J2", [["Ask Finance"]]);
  await excel.renameSheet("Plan", "March");
  await excel.renameSheet("Data", "Bob's costs");
  await excel.insertRows("'Bob''s costs'!1:2");
  await excel.insertRows("'Bob''s costs'!7:7");
  await excel.setCells("'Bob''s costs'!A7", [["Plant D", 1, 1, 1, 200]]);
  await press("Solve");
  await sees(/'Bob''s costs'!B4:D7/);
  expect(await excel.sheetNames()).toEqual(["Bob's costs", "March"]);
  expect([beside(await excel.sheetValues("March"), "Total cost"), await excel.value("March!J2")]).toEqual([
    125,
    "Ask Finance",
  ]);
});

test("each problem keeps its own choices, and its result sheet leads back to it", async () => {
  const { page, excel, press, sees, open } = await openPane({ sheets: { One: PAPER_TABLE, Two: changed(50, 60) } });
  await open("Options");
  await page.getByLabel("Goal").selectOption("max");
  await page.getByLabel("Method").selectOption("nwc");
  await press("Solve");
  await excel.select("Two!B2");
  await sees("Two!B2:D4");
  expect(await page.getByLabel("Goal").inputValue()).toBe("");
  await page.getByLabel("Method").selectOption("vam");
  await press("Solve");

  await excel.select("One!A1:E5");
  await sees(/One!B2:D4.*Options: max/s);
  await press("Solve");
  expect([await excel.activeSheet(), await excel.values("A5:B5")]).toEqual(["Plan", [["Total profit", 1815]]]);
  await excel.select("'Plan 2'!C3");
  await sees("Two!B2:D4");
  expect(await page.getByLabel("Method").inputValue()).toBe("vam");
});

test("a reopened workbook needs one click, with the method that was chosen", async () => {
  const first = await paper();
  await first.page.getByLabel("Method").selectOption("gvam");
  await first.press("Solve");
  const { names, settings } = await first.excel.snapshot();

  const { page, excel, press, sees } = await openPane({
    sheets: { Notes: [["Nothing here"]], Data: PAPER_TABLE, Plan: [] },
    prepare: (page) =>
      page.addInitScript(
        ({ names, settings }) => {
          const user = (window as any).simulatedUser;
          const corner = (row: number, column: number) => String.fromCharCode(65 + column) + (row + 1);
          for (const { name, area } of names as any[]) {
            const { sheet, top, left, rows, columns } = area;
            user.addName(name, `${sheet}!${corner(top, left)}:${corner(top + rows - 1, left + columns - 1)}`, {
              hidden: true,
            });
          }
          for (const [key, value] of Object.entries(settings)) user.setSetting(key, value);
        },
        { names, settings },
      ),
  });
  await sees("Data!B2:D4");
  expect(await page.getByLabel("Method").inputValue()).toBe("gvam");
  await press("Solve");
  expect(beside(await excel.sheetValues(), "Total cost")).toBe(1665);
});

test("live formulas follow the user's numbers, and stay live when solved again", async () => {
  const { excel, press } = await paper();
  await press("Solve");
  await press("Use live formulas");
  await excel.calculated();
  expect(await excel.formula("Plan!B5")).toMatch(/^=TP\.COST\(Data!\$A\$1:/);
  expect(planIn(await excel.sheetValues("Plan"))).toEqual(PAPER_OPTIMUM);
  await excel.setCells("Data!A2", [["Works", 6, 9]]);
  expect(under(await excel.sheetValues("Plan"), "From / To")[0][0]).toBe("Works");
  await until(async () => expect(await excel.value("Plan!B5")).toBe(1610));
  await excel.calculated();
  await press("Solve");
  await excel.calculated();
  expect(await excel.formula("Plan!B5")).toMatch(/^=TP\.COST/);
  await press("Use plain values");
  expect([await excel.sheetNames(), await excel.formula("Plan!B5")]).toEqual([
    ["Data", "Plan"],
    expect.stringMatching(/^=SUMPRODUCT/),
  ]);
});

test("the user's shipments block is filled only after asking, and can be restored", async () => {
  const block = [
    [null, "Leeds", "York", "Hull", "Shipped"],
    ...["A", "B", "C"].map((plant, at) => [
      `Plant ${plant}`,
      1,
      null,
      null,
      { formula: `=SUM(B${8 + at}:D${8 + at})` },
    ]),
    ["Received", ...["B", "C", "D"].map((column) => ({ formula: `=SUM(${column}8:${column}10)` }))],
    [],
    ["Total", { formula: "=SUMPRODUCT(B2:D4,B8:D10)" }],
  ];
  const { excel, press, sees } = await paper([...PAPER_TABLE, [], ...block]);
  const before = await excel.sheetValues("Data");
  await press("Solve");
  await press("Fill my shipments in B8:D10");
  await sees("This replaces 3 values in Data!B8:D10");
  await press("Keep mine");
  expect(await excel.sheetValues("Data")).toEqual(before);
  await press("Fill my shipments in B8:D10");
  await press("Replace");
  expect([await excel.values("Data!B8:D10"), await excel.value("Data!B13")]).toEqual([PAPER_OPTIMUM, 1650]);
  await excel.insertRows("Data!1:20");
  await sees("The plan is in Data!B28:D30");
  await press("Restore what was there");
  expect((await excel.sheetValues("Data")).slice(-before.length)).toEqual(before);
});

test("awkward labels stay text in the pane and on every sheet, and no request carries them", async () => {
  const { page, excel, press, open, sees, requests } = await openPane({
    sheets: { Data: AWKWARD_TABLE },
    selection: "B2",
  });
  await press("Solve");
  await open("Analysis");
  await sees("<b>");
  expect(await page.locator("main b").count()).toBe(0);
  await press("Write the sensitivity report");
  await open("Homework");
  await press(/working/i);
  const sheets = (await excel.sheetNames()).slice(1);
  expect(sheets).toEqual(["Plan", "Sensitivity", "Working"]);
  for (const sheet of sheets)
    expect((await excel.sheetValues(sheet)).flat()).toEqual(expect.arrayContaining(AWKWARD_LABELS));
  const sent = requests.filter(
    ({ url, body }) => body || !/^[\w:/.-]+(\?[0-9a-f]{8})?$/.test(url) || /proto/.test(url),
  );
  expect(sent).toEqual([]);
});

test("a large table moves in blocks on the web, is solved in a worker, and is written as a route list", async () => {
  const { page, excel, press } = await openPane({
    profile: "web",
    sheets: { Data: largeTable(400, 400) },
    selection: "B2",
  });
  await press("Solve");
  const rows = await excel.sheetValues("Plan");
  const routes = under(rows, "From").slice(0, -1);
  expect(routes.length).toBeLessThan(800);
  expect(routes.reduce((total, route) => total + route[2] * route[3], 0)).toBe(beside(rows, "Total cost"));
  expect(under(rows, "Destination").map((row) => row[3])).toEqual(new Array(400).fill(0));
  expect(page.workers()).toHaveLength(1);
});

test("the worker is warm before Solve, Cancel ends it and writes nothing, and the next Solve works", async () => {
  const { page, excel, press, button, sees } = await openPane({
    sheets: { Data: largeTable(150, 150) },
    selection: "B2",
    prepare: controlWorkers,
  });
  await until(() => expect(page.workers()).toHaveLength(1));
  await setWorkerFate(page, "held");
  await button("Solve").click();
  await until(async () => expect((await workerCounts(page)).held).toBe(1));
  await press("Cancel");
  await sees("Cancelled. Nothing was written.");
  expect([await excel.sheetNames(), (await workerCounts(page)).ended]).toEqual([["Data"], 1]);
  await setWorkerFate(page, "normal");
  await press("Solve");
  expect(await excel.sheetNames()).toEqual(["Data", "Plan"]);
});

// The command's tests read every layout. A tab costs seconds, so the pane takes one in four.
const sample = layouts.filter((_, at) => at % 4 === 0);

test.each(sample)("$file gives $optimum with no ranges given", async ({ file, optimum, mayAsk }) => {
  const { page, excel, press, sees } = await layout(file);
  await sees(/ · |more than one way/);
  if (mayAsk && (await page.getByText("more than one way").count())) await press(/F3:F7/);
  await press("Solve");
  expect(beside(await excel.sheetValues(), "Total cost")).toBeCloseTo(optimum, 6);
  expect((await excel.sheetValues()).flat()).not.toContain(OUT_OF_DATE);
});
