import { scenarioPlansOf } from "../../src/cli/json";
import { whatIfRows } from "../../src/jobs/analyses";
import { tryScenario, tryScenarios } from "../../src/jobs/scenarios";
import { recall, remember } from "../../src/sheet/memory";
import { parseOptions } from "../../src/sheet/options";
import { scenarioPlanReport } from "../../src/sheet/report/scenario-plan";
import { scenarioReport, scenarioRows, scenarioWarnings } from "../../src/sheet/report/scenarios";
import { withKept, withTrial } from "../../src/sheet/scenarios/scenario";
import { recallScenarios, rememberScenarios } from "../../src/sheet/scenarios/stored";
import { studyOf } from "../../src/sheet/study/study";
import { parseTarget } from "../../src/sheet/what-if";
import { DEPOTS, readingOf } from "../support/readings";
import { calculated } from "../support/reports";
import { beside, readRows, under } from "../support/workbooks";

const PLAIN = parseOptions("");
const TABLE = [
  [null, "York", "Hull", "Supply"],
  ["Mill 1", 1, 2, 40],
  ["Mill 2", 5, 7, 30],
  ["Demand", 30, 20],
];
const trials = (...changes: string[]) => changes.reduce((list, change) => withTrial(list, "", change), []);

test("closing a plant shows the unmet demand, and its lower cost is called no saving", async () => {
  const { reading } = await readRows(TABLE);
  const before = structuredClone(reading.problem);
  const changes = [
    "close mill 1",
    "demand up 10%",
    "capacity of Mill 1 to 50",
    "costs from Mill 2 -1",
    "demand at York +5",
  ];
  const tried = await tryScenarios(reading, PLAIN, trials(...changes, "close Mill 2"));
  expect(
    scenarioRows(tried)
      .slice(1)
      .map((row) => row.slice(1)),
  ).toEqual([
    [110, "", 0],
    [150, 40, 20],
    [137, 27, 0],
    [70, -40, 0],
    [100, -10, 0],
    [135, 25, 0],
    [50, -60, 10],
  ]);
  expect(scenarioWarnings(tried)).toEqual([
    "Close mill 1: 20 more of the demand is unmet.",
    "Close Mill 2: 10 more of the demand is unmet, so the lower cost is no saving.",
  ]);
  const rows = calculated(scenarioReport(reading, tried));
  expect(rows.find(([title]) => title === "Unmet demand")!.slice(1)).toEqual([0, 20, 0, 0, 0, 0, 10]);
  expect(rows.find(([title]) => title === "Mill 2")!.slice(1)).toEqual([10, 30, 15, 0, 10, 15, 0]);
  expect(reading.problem).toEqual(before);
});

test("a scenario shows the lanes that move, each at its own plan's rate, and has a plan of its own", async () => {
  const { reading } = await readRows(TABLE);
  const tried = await tryScenarios(reading, PLAIN, trials("costs from Mill 1 to 6", "close Mill 2"));
  // The best plan sends 20 and 20 from Mill 1, and 10 to York from Mill 2.
  const rows = calculated(scenarioPlanReport(tried[0], tried[1]));
  expect(beside(rows, "Total cost")).toBe(270);
  expect(rows.flat()).toContain("Costs 160 more than the best plan's 110.");
  expect(under(rows, "Lane from")).toEqual([
    ["Mill 1", "York", 20, 0, -20, -20],
    ["Mill 2", "York", 10, 30, 20, 100],
  ]);
  expect(calculated(scenarioPlanReport(tried[0], tried[2])).flat()).toContain(
    "10 more of the demand is unmet, so the lower cost is no saving.",
  );
  expect(under(calculated(scenarioReport(reading, tried)), "Lanes that change most")[1]).toEqual([
    "Mill 2 to York",
    10,
    30,
    0,
  ]);
  expect(scenarioPlansOf(tried)[0]).toMatchObject({
    total: 270,
    changes: [{ best: 20, planned: 0, saving: 20 }, { saving: -100 }],
    routes: [{ from: "Mill 1", to: "Hull", amount: 20, unitCost: 6 }, { amount: 30 }],
  });
});

test("a closed depot gives the partial plan, and changes under one name add up", async () => {
  const list = withTrial(
    withTrial(trials("close South"), "Grow", "capacity of North +10"),
    "grow",
    "demand of York +10",
  );
  const [, closed, grown] = await tryScenarios(await readingOf(DEPOTS), PLAIN, list);
  expect(closed.figures).toMatchObject({
    total: 400,
    unmet: 50,
    remark: expect.stringMatching(/^The plan is partial/),
  });
  // 60 through North at 8, and from Farm 20 to York at 14 and 30 to Hull at 11.
  expect(grown.figures).toMatchObject({ total: 1090, demand: 110, unmet: 0 });
});

test("a site can be held open or closed", async () => {
  const nodes = [
    { name: "Near", supply: 50, fixedCost: 10 },
    { name: "Far", supply: 30, fixedCost: 100 },
    { name: "York", supply: -40 },
  ];
  const routes = ["Near", "Far"].map((from, at) => ({ from, to: "York", cost: 1 + at }));
  const tried = await tryScenarios(await readingOf({ nodes, routes }), PLAIN, trials("open Far", "close Near"));
  expect(tried.map(({ figures }) => [figures!.total, figures!.sitesOpen, figures!.unmet])).toEqual([
    [50, 1, 0],
    [150, 2, 0],
    [160, 1, 10],
  ]);
});

test.each([
  ["close York", /"York" is not a place that sends/],
  ["demand of Yrok up 5", /Did you mean "York"/],
  ["demand up a lot", /is not a change. Write one such as/],
])("%s is refused with its cure", async (change, fault) => {
  const { reading } = await readRows(TABLE);
  expect((await tryScenario(reading, PLAIN, trials(change)[0])).fault).toMatch(fault);
});

test("a kept solve is stored as it was, beside trials that follow the data", async () => {
  const { workbook, reading } = await readRows(TABLE);
  const { figures } = await tryScenario(reading, PLAIN, { name: "", changes: [] });
  const list = withKept(trials("close Mill 2"), "March", figures!);
  await rememberScenarios(workbook, reading.home, [...list, { name: "Damaged", changes: [], kept: {} as any }]);
  await remember(workbook, await recall(workbook));
  const stored = await recallScenarios(workbook, reading.home);
  expect(stored).toEqual(list);
  expect(await recallScenarios(workbook, { ...reading.home, top: 50 })).toEqual([]);

  const later = (await readRows(TABLE.with(1, ["Mill 1", 1, 2, 50]))).reading;
  expect((await tryScenarios(later, PLAIN, stored)).map((each) => each.figures!.total)).toEqual([70, 70, 110]);
});

test("a what-if has a column of unmet demand only where some is unmet", async () => {
  const { reading } = await readRows(TABLE);
  const sweep = (options, values) => {
    const study = studyOf(reading, parseOptions(options));
    return whatIfRows(study, parseTarget(study, "Mill 2"), values);
  };
  expect((await sweep("", [10, 30]))[0]).toHaveLength(2);
  expect(await sweep("", [0, 10])).toEqual([
    ["Supply at Mill 2", "Total cost", "Unmet demand"],
    [0, 50, 10],
    [10, 110, 0],
  ]);
  expect((await sweep("optional", [30]))[1]).toEqual([30, 0, 50]);
});

test("in a what-if, what the user's own dummy source sends is unmet", async () => {
  const { reading } = await readRows([...TABLE.slice(0, 3), ["Dummy", 0, 0, 10], ["Demand", 60, 20]]);
  const study = studyOf(reading, PLAIN);
  expect((await whatIfRows(study, parseTarget(study, "Mill 2"), [20, 30])).slice(1)).toEqual([
    [20, 140, 20],
    [30, 200, 10],
  ]);
});

test("today's cost stands beside the best plan", async () => {
  const reading = await readingOf(DEPOTS, { current: [40, 20, 40, 40, 30, 30] });
  const tried = await tryScenarios(reading, PLAIN, trials("demand up 10%"));
  expect(scenarioRows(tried).slice(1, 3)).toEqual([
    ["Today's amounts", 1040, 45, ""],
    ["Best plan", 995, "", 0],
  ]);
  expect(calculated(scenarioReport(reading, tried)).find(([title]) => title === "Today's cost")![1]).toBe(1040);
});
