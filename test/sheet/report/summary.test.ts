import { readFileSync } from "node:fs";
import { join } from "node:path";
import { jsonOf } from "../../../src/cli/json";
import { readProblem } from "../../../src/cli/read";
import { openFile } from "../../../src/hosts/file";
import { capacityGains } from "../../../src/jobs/analyses";
import { answer } from "../../../src/jobs/answer";
import { parseOptions } from "../../../src/sheet/options";
import { COLOURS } from "../../../src/sheet/report/builder";
import { planReport } from "../../../src/sheet/report/plan";
import { summaryReport } from "../../../src/sheet/report/summary";
import { measuresOf } from "../../../src/sheet/study/measures";
import { hasSummary } from "../../../src/sheet/study/overview";
import { titleOf } from "../../../src/sheet/study/title";
import { savingSentence, todayOf } from "../../../src/sheet/study/today";
import { PAPER_TABLE } from "../../support/paper";
import { DEPOTS, readingOf } from "../../support/readings";
import { calculated } from "../../support/reports";
import { SHEETS } from "../../support/sheets";
import { beside, readRows, under } from "../../support/workbooks";

async function opened(name: string, options = "") {
  const settings = parseOptions(options);
  const workbook = await openFile(readFileSync(join(SHEETS, "by-eye", name)), name);
  return answer((await readProblem(workbook, { method: "optimal", same: ["all"] }, settings)) as any, settings);
}

const solved = async (network, more = {}, options = "") =>
  answer(await readingOf(network, more), parseOptions(options));

async function sheetOf(found) {
  const report = summaryReport(found, { gains: await capacityGains(found), date: new Date(2026, 2, 1) });
  return { report, page: calculated(report), rows: calculated(planReport(found)) };
}

/** One plant and two customers, under these headings and any rows `above`. */
async function headed(cost: string, supply: string, demand: string, above: unknown[][] = []) {
  const { reading } = await readRows([
    ...above,
    ["From", "To", cost, null, "Plant", supply, null, "Customer", demand],
    ["Mill", "York", 2, null, "Mill", 50, null, "York", 10],
    ["Mill", "Hull", 3, null, "Farm", 20, null, "Hull", 20],
    ["Farm", "Hull", 1],
  ]);
  return answer(reading, parseOptions(""));
}

test("a list with current volumes opens with one page that shows the saving on today's 295,821.40", async () => {
  const found = await opened("lanes-with-current-volume.xlsx");
  const { report, rows, page } = await sheetOf(found);
  const figures = ["Total cost", "Today's cost", "Saving on today"].map((label) => beside(page, label));
  expect(figures).toEqual([209_413.99, 295_821.4, 86_407.41]);
  expect(savingSentence(found)).toBe("Saves 86,407.41 (29.2%) on today's 295,821.40.");
  expect((jsonOf(found) as any).current).toEqual({ total: 295_821.4, saving: 86_407.41 });
  expect(page.length).toBeLessThanOrEqual(45);
  expect(report.landscape).toBe(false);
  expect(under(page, "Plant or depot")).toHaveLength(12);
  expect(page.slice(0, 2).flat()).toEqual(["Shipping plan: Lanes", "Transport Planner: solved on 1 March 2026"]);
  expect(under(page, "Lane from").at(-1)![5]).toBeCloseTo(86_407.41, 6);
  const changes = under(page, "Lane from").map((row) => Math.abs(row[4]));
  expect(changes[0]).toBe(Math.max(...todayOf(found)!.shifts.map(({ change }) => Math.abs(change))));
  expect(rows.at(-3)).toEqual(["Notes on Lanes"]);

  expect(rows.find((row) => row[0] === "From")!.slice(5)).toEqual(["Lane ID", "Carrier", "Miles", "Transit days"]);
  const lanes = new Map(found.reading.source.grid("Lanes").values.map((row) => [row[0], row]));
  for (const [from, to, , rate, , id, carrier, miles] of under(rows, "From").slice(0, -1)) {
    expect(lanes.get(id)!.slice(1, 6)).toEqual([from, to, carrier, miles, rate]);
  }
  const shifts = under(rows, "Lane from");
  for (const [, , today, planned, , saving, id] of shifts) {
    expect(saving).toBeCloseTo((today - planned) * Number(lanes.get(id)![5]), 6);
  }
  expect((jsonOf(found) as any).overview.changes.map(({ saving }) => saving)).toEqual(shifts.map((row) => row[5]));
});

test("a partial plan claims no saving, and shows who goes short", async () => {
  const found = await opened("lanes-with-slips.xlsx", "partial");
  const { page } = await sheetOf(found);
  expect(page.length).toBeLessThanOrEqual(45);
  expect(page.flat().filter((cell) => /saving/i.test(cell))).toEqual([]);
  expect(page.flat().join(" ")).toContain("This is not like for like. This plan is partial.");
  expect(under(page, "Customer")).toEqual([["Oak Outlet", 161, 161]]);
  expect(savingSentence(found)).toMatch(/^Costs .* deliver 42,027 and this plan 41,866; they differ at Oak Outlet/);
});

test("today's amounts are priced with the places' costs, and any that do not add up are named", async () => {
  const today = async (current) => todayOf(await solved(DEPOTS, { current }))!;
  // Freight 200 + 350 + 60, making 650, handling 50.
  expect(await today([0, 0, 100, 0, 70, 30])).toMatchObject({
    total: 1310,
    saving: 315,
    caveats: ["Today's amounts are over capacity at South."],
  });
  expect(await today([50, 10, 40, 50, 20, 30])).toMatchObject({ total: 995, saving: 0, caveats: [], shifts: [] });
  expect((await today([0, 0, 0, 50, 20, 30])).caveats).toEqual([
    "Today's amounts in and out do not agree at North and South.",
  ]);
  expect((await today([50, 10, 30, 50, 20, 20])).caveats).toEqual([
    "Today's amounts deliver 90 and this plan 100; they differ at Hull.",
  ]);
});

test("with prices, the better plan is the one that earns more", async () => {
  const nodes = DEPOTS.nodes.map((place) => (place.supply < 0 ? { ...place, price: 20 } : place));
  const found = await solved({ ...DEPOTS, nodes }, { current: [40, 20, 40, 40, 30, 30] });
  const { page } = await sheetOf(found);
  expect(["Total profit", "Today's profit", "Gain on today"].map((label) => beside(page, label))).toEqual([
    1005, 960, 45,
  ]);
});

test("more capacity saves what the summary says it does", async () => {
  const found = await solved(DEPOTS);
  const gains = await capacityGains(found);
  expect(gains.map(({ place }) => place)).toEqual(["North", "Mill"]);
  for (const { place, of, perUnit, upTo } of gains) {
    const nodes = DEPOTS.nodes.map((node) => (node.name === place ? { ...node, [of]: node[of]! + upTo } : node));
    expect((await solved({ ...DEPOTS, nodes })).plan.total).toBe(found.plan.total - perUnit * upTo);
  }
});

test("sites are named as they open and close, and today pays for those that it uses", async () => {
  const network = {
    nodes: [
      { name: "Old", supply: 50, fixedCost: 500 },
      { name: "Near", supply: 30, fixedCost: 10 },
      { name: "Far", supply: 50, fixedCost: 10, status: "open" },
      { name: "York", supply: -40 },
    ],
    routes: ["Old", "Near", "Far"].map((from, at) => ({ from, to: "York", cost: 1 + at })),
  };
  const { page } = await sheetOf(await solved(network, { current: [40, 0, 0] }));
  expect([beside(page, "Today's cost"), beside(page, "Saving on today")]).toEqual([540, 430]);
  expect(page.flat()).toEqual(
    expect.arrayContaining([
      "Sites open (2): Near, Far.",
      "Closed, but used today (1): Old.",
      "Set by their status, not chosen (1): Far.",
    ]),
  );
  expect(under(page, "One more unit at")).toEqual([["Near", 1, 10]]);
});

test("a textbook table has no summary", async () => {
  const found = await answer((await readRows(PAPER_TABLE)).reading, parseOptions(""));
  expect(hasSummary(found)).toBe(false);
  expect(jsonOf(found)).not.toHaveProperty("overview");
});

test("the summary and the JSON have the user's title and units", async () => {
  const found = await headed("Rate (£ per pallet)", "Capacity (pallets/week)", "Demand", [["Q3 freight review"], []]);
  const { page } = await sheetOf(found);
  expect(page[0]).toEqual(["Q3 freight review"]);
  expect(page.flat()).toContain("Unit of amounts: pallets per week. Currency: £.");
  expect((jsonOf(found) as any).overview).toMatchObject({
    title: "Q3 freight review",
    date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    units: { amount: "pallets per week", currency: "£" },
  });
});

test.each([
  ["Cost", "Supply", "Demand", {}],
  ["Cost", "Supply (t)", "Demand (t)", { amount: "t" }],
  ["Cost per pallet", "Supply", "Demand", { amount: "pallet" }],
  ["Cost (€/bag)", "Supply (bags)", "Demand", { amount: "bags", currency: "€" }],
  ["Cost ($)", "Supply (000 tons)", "Demand (000 tons)", { amount: "1,000 tons" }],
  ["Cost", "Truck capacity", "Demand (forecast)", {}],
])("the headings %s, %s and %s name the units %j", async (cost, supply, demand, units) => {
  expect(measuresOf((await headed(cost, supply, demand)).reading)).toEqual(units);
});

test.each([[[["Unit costs"]]], [[["Last year"], ["Fuel", 1.1, 1.3], []]]])(
  "%j is no title of the problem",
  async (above) => {
    expect(titleOf((await headed("Cost", "Supply", "Demand", above)).reading)).toBe("Shipping plan: Data");
  },
);

test("amber marks unmet demand, and neither a full place nor spare supply", async () => {
  const nodes = DEPOTS.nodes.map((place) => (place.name === "South" ? { ...place, limit: 20 } : place));
  const found = await solved({ ...DEPOTS, nodes }, {}, "partial");
  const headingsInAmber = (report) => {
    const rows = calculated(report);
    const amber = report.formats.filter(({ style }) => style.fill === COLOURS.warning).flatMap(({ rects }) => rects);
    return new Set(
      amber.map(({ top, left }) => rows.slice(0, top).findLast((row) => typeof row[left] === "string")![left]),
    );
  };
  expect([summaryReport(found, {}), planReport(found)].map(headingsInAmber)).toEqual([
    new Set(["Short by"]),
    new Set(["Unmet"]),
  ]);
});
