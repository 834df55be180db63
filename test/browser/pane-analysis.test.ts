import { audit, openPane } from "../support/pane";
import { PAPER_TABLE } from "../support/paper";
import { until } from "../support/until";
import { beside, NETWORK_SHEET, NO_PLAN_TABLE, under } from "../support/workbooks";

const on = (rows: any[][]) => openPane({ sheets: { Data: rows }, selection: "B2" });
const ONE_PLANT = [
  [null, "Near", "Far", "Supply"],
  ["Plant", 1, 5, 10],
  ["Demand", 10, 10],
];

test("limits and charges can be picked, count in the total, and are refused by name by a heuristic", async () => {
  const { page, excel, press, sees, check } = await openPane({
    sheets: { Data: ONE_PLANT, More: [[4, "M"], [], [3, 2]] },
    selection: "B2",
  });
  await check();
  await press("Change ranges");
  await press("Limits, charges and more");
  await page.getByLabel("Route maxima", { exact: true }).fill("More!A1:B1");
  await page.getByLabel("Shortage costs", { exact: true }).fill("More!A3:B3");
  await press("Read these ranges");
  await press("Solve");
  await sees("Shortage charges: 26");
  const rows = await excel.sheetValues("Plan");
  expect(["Total cost", "Freight", "Shortage charges"].map((label) => beside(rows, label))).toEqual([60, 34, 26]);
  await page.getByLabel("Method").selectOption("vam");
  await press("Solve");
  await sees(/Vogel \(VAM\) cannot/);
});

test("profits are noticed, and optional shipping leaves out a route that loses", async () => {
  const { page, press, open, sees } = await on([
    ["Profit", "Near", "Far", "Supply"],
    ["Plant", 2, -5, 20],
    ["Demand", 10, 10],
  ]);
  await press("Solve");
  await sees(/Total profit.*-30/s);
  await open("Options");
  await page.getByLabel("Shipping").selectOption("optional");
  await press("Solve");
  await sees(/Total profit[^\n]*\s+20\s/);
});

test("a network is solved through its hub and drawn", async () => {
  const { page, excel, press, open, sees } = await on(NETWORK_SHEET);
  await sees("A network of 3 places and 3 routes");
  await press("Solve");
  const rows = await excel.sheetValues("Plan");
  expect([beside(rows, "Total cost"), under(rows, "From").map((row) => row[2])]).toEqual([240, [30, 10, 30, null]]);
  await open("Analysis");
  await sees("One more unit of demand at Shop adds 9 to the total");
  await open("Analysis", "Diagram");
  await page.getByAltText("Amounts on 3 routes").waitFor();
});

test("a depot's result shows its parts and throughput, and its live sheet follows the limit", async () => {
  const { page, excel, press, sees } = await on([
    ["From", "To", "Cost", null, "Plant", "Supply", "Unit cost"],
    ["Mill", "North", 2, null, "Mill", 50, 1],
    ["Mill", "York", 9, null, "Farm", 10, 1],
    ["North", "York", 3],
    ["Farm", "York", 20, null, "Depot", "Limit", "Handling cost"],
    ["Farm", "South", 20, null, "North", 30, 2],
    ["South", "Hull", 20, null, "South", 5, 2],
    [],
    [null, null, null, null, "Customer", "Demand"],
    [null, null, null, null, "York", 40],
    [null, null, null, null, "Hull", 0],
  ]);
  await press("Solve");
  await sees(/Total cost.*340.*Freight\s+240\s+Making\s+40\s+Handling\s+60.*North\s+30\s+30\s+100/s);
  expect(await audit(page)).toEqual([]);
  await press("Use live formulas");
  const total = async () => beside(await excel.sheetValues("Plan"), "Total cost");
  await until(async () => expect(await total()).toBe(340));
  await excel.setCells("Data!F6", [[40]]);
  await until(async () => expect(await total()).toBe(320));
});

test("a cycle that pays without limit is named", async () => {
  const { press, sees } = await on([...NETWORK_SHEET, ["Shop", "Depot", -4]]);
  await press("Solve");
  await sees(/There is no plan.*(Depot.*Shop|Shop.*Depot)/s);
});

test("no plan names its cause and writes nothing, until the partial plan is asked for", async () => {
  const { excel, press, sees } = await on(NO_PLAN_TABLE);
  await press("Solve");
  await sees("York and Hull need 95, but only Plant C, with 50, can reach them");
  expect(await excel.sheetNames()).toEqual(["Data"]);
  await press("Ship as much as possible");
  await sees("This partial plan does not meet the problem");
  const rows = await excel.sheetValues("Plan");
  expect([rows[0][0], beside(rows, "Total cost")]).toEqual([expect.stringMatching(/^Partial plan/), 910]);
  expect(rows.find(([label]) => label === "Unmet")?.slice(1, 4)).toEqual([0, 0, 45]);
});

test("another optimal plan is offered only where there is one", async () => {
  const { excel, press, sees } = await on([
    [null, "X", "Y", "Supply"],
    ["A", 1, 2, 5],
    ["B", 3, 4, 5],
    ["Demand", 5, 5],
  ]);
  await press("Solve");
  const first = await excel.values("Plan!B9:C10");
  await press("Show the other plan");
  expect([await excel.values("Plan!B9:C10"), await excel.value("Plan!B5")]).toEqual([first.reverse(), 25]);
  await excel.setCells("Data!B2", [[0]]);
  await press("Solve");
  await sees("No other plan reaches this total");
});

test("a plan that uses a big M is warned of, in the pane and on the sheet", async () => {
  const { excel, press, sees } = await on(NO_PLAN_TABLE.map((row) => row.map((cell) => (cell === "M" ? 999 : cell))));
  await press("Solve");
  await sees(/999 a unit/);
  expect((await excel.sheetValues("Plan")).map(([text]) => text).join(" ")).toMatch(/999 a unit/);
});

test("sensitivity, what-if and the diagram each reach a sheet", async () => {
  const { page, excel, press, open, sees } = await on(PAPER_TABLE);
  await open("Analysis");
  await sees("One more unit of supply at Plant A saves 6, for up to 25 more.");
  await press("Write the sensitivity report");
  const report = await excel.sheetValues("Sensitivity");
  expect(under(report, "Source")[0].slice(0, 6)).toEqual(["Plant A", 50, -6, 50, 25, 5]);
  expect(under(report, "From")[4]).toEqual(["Plant B", "York", 0, 3, 19, 1e30, 3]);

  await open("Analysis", "What if");
  await page.getByLabel("Change").selectOption("demand");
  for (const [label, value] of Object.entries({ From: "30", To: "32", Step: "1" }))
    await page.getByLabel(label, { exact: true }).fill(value);
  await press("Try these values");
  await page.getByAltText("Total cost against Demand at Leeds").waitFor();
  await press("Write the table and chart");
  expect(under(await excel.sheetValues("What if"), "Demand at Leeds")).toEqual([
    [30, 1650],
    [31, 1662],
    [32, 1674],
  ]);
  expect(await excel.pictures("What if")).toHaveLength(1);

  await open("Analysis", "Diagram");
  await press("Put it on the plan sheet");
  await page.getByLabel("Routes of").selectOption("Plant A");
  await page.getByAltText("Amounts on 3 routes").waitFor();
  await press("Put it on the plan sheet");
  expect(await excel.pictures("Plan")).toHaveLength(1);
  await press("Use live formulas");
  await page.getByText("The picture showed the earlier plan and was removed.").waitFor();
  expect(await excel.pictures("Plan")).toEqual([]);
});
