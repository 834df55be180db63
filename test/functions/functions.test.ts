import { callFunction } from "../../src/functions/call";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { PAPER, PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { seeded } from "../support/random";
import { AWKWARD_LABELS, AWKWARD_TABLE, largeTable, NO_PLAN_TABLE } from "../support/workbooks";

const _ = undefined;
const THREE = [PAPER.costs, PAPER.supply.map((amount) => [amount]), [PAPER.demand]];
const call = (name: string, ...args: any[]): Promise<any> => callFunction(name, args);
async function value(name: string, ...args: any[]) {
  const result = await call(name, ...args);
  expect(result.message).toBeUndefined();
  return result.value;
}
const fault = (error: string, message: RegExp) => ({ error, message: expect.stringMatching(message) });
const withCost = (cell: unknown) =>
  PAPER_TABLE.map((row, top) => row.map((old, left) => (top === 2 && left === 2 ? cell : old)));

test.each([
  [_, 1745],
  ["Shimshak", 1695],
  ["GVAM", 1665],
  ["mvam", 1650],
  ["best", 1650],
])("VAMCOST with %s gives %d, from one range or three", async (variant, total) => {
  expect(await value("VAMCOST", PAPER_TABLE, _, _, variant)).toBe(total);
  expect(await value("VAMCOST", ...THREE, variant)).toBe(total);
});

test("plans spill in the shape of the costs, with supply and demand either way round", async () => {
  expect(await value("PLAN", PAPER_TABLE)).toEqual(PAPER_OPTIMUM);
  expect(
    await value(
      "PLAN",
      PAPER.costs,
      [PAPER.supply],
      PAPER.demand.map((amount) => [amount]),
    ),
  ).toEqual(PAPER_OPTIMUM);
  expect(await value("VAM", ...THREE)).toEqual([
    [0, 40, 10],
    [30, 0, 20],
    [0, 0, 25],
  ]);
});

test("ROUTES and COMPARE are tables under a header", async () => {
  const routes = await value("ROUTES", PAPER_TABLE);
  expect(routes.slice(0, 2)).toEqual([
    ["From", "To", "Amount", "Unit cost", "Cost"],
    ["Plant A", "Leeds", 5, 6, 30],
  ]);
  expect(routes.slice(1).reduce((total: number, row: any[]) => total + row[4], 0)).toBe(1650);
  expect((await value("COMPARE", PAPER_TABLE)).slice(1, 3)).toEqual([
    ["Optimal", 1650, 0, 0],
    ["Vogel (VAM)", 1745, 95, 5.76],
  ]);
});

test("labels come back as the text they were", async () => {
  const names = (await value("ROUTES", AWKWARD_TABLE)).slice(1).flatMap((row: any[]) => row.slice(0, 2));
  expect(new Set(names)).toEqual(new Set(AWKWARD_LABELS));
});

test("limits, charges and optional shipping change the total", async () => {
  const two = [[[1, 5]], [[10]], [[10, 10]]];
  expect(await value("COST", ...two)).toBe(10);
  expect(await value("COST", ...two, _, "max")).toBe(50);
  expect(await value("COST", ...two, _, _, [[4, "M"]])).toBe(34);
  expect(await value("COST", ...two, _, _, _, [[0, 2]])).toBe(18);
  expect(await value("COST", ...two, _, _, _, _, [[3, "must"]])).toBe(80);
  expect(await value("COST", [[2, -5]], [[20]], [[10, 10]], _, "max, optional")).toBe(20);
  expect(await call("COST", ...two, "vam", _, [[4, "M"]])).toEqual(fault("#VALUE!", /Vogel.*maxim/s));
});

test("no plan is #N/A with the cause, and a partial plan comes only when asked for", async () => {
  for (const name of ["COST", "PLAN", "ROUTES", "COMPARE", "SENSITIVITY", "STEPS", "VAMCOST"]) {
    expect(await call(name, NO_PLAN_TABLE)).toEqual(fault("#N/A", /York and Hull need 95.*Plant C, with 50/));
  }
  expect(await value("PLAN", NO_PLAN_TABLE, _, _, _, "partial")).toEqual([
    [30, 0, 0],
    [0, 0, 0],
    [0, 40, 10],
  ]);
});

test("another optimal plan is given only where there is one", async () => {
  const tied = [
    [
      [1, 1],
      [1, 1],
    ],
    [[1, 1]],
    [[1, 1]],
  ];
  expect(await value("PLAN", ...tied, _, "alternative")).toEqual((await value("PLAN", ...tied)).reverse());
  expect(await call("PLAN", PAPER_TABLE, _, _, _, "alternative")).toEqual(fault("#VALUE!", /only one optimal plan/));
});

test.each([
  [[withCost("12 km")], /12 km/],
  [[withCost({ error: "#DIV/0!" })], /#DIV\/0!/],
  [[withCost(null)], /blank|empty/],
  [[PAPER_TABLE, _, _, "simplest"], /"simplest" is not a method/],
  [[PAPER_TABLE, _, _, _, "blanks=closed"], /Type M/],
  [[PAPER.costs, [[50, 50]], [PAPER.demand]], /supply/i],
  [[null], /costs is empty/],
  [[PAPER_TABLE, "vam"], /keep their commas/],
  [[PAPER_TABLE, _, _, "max"], /It is an option/],
])("bad input %# is #VALUE! with a message", async (args, message) => {
  expect(await call("COST", ...args)).toEqual(fault("#VALUE!", message));
});

test("INSPECT says what was read or what is wrong, as text", async () => {
  expect(await value("INSPECT", PAPER_TABLE)).toMatch(
    /^3 sources, 3 destinations. Supply 150, demand 125.*dummy destination/,
  );
  expect(await value("INSPECT", withCost("12 km"))).toMatch(/12 km/);
  expect(await value("INSPECT", NO_PLAN_TABLE)).toMatch(/There is no plan. York and Hull/);
  expect(await value("INSPECT", PAPER_TABLE, _, _, _, 1)).toMatch(/There is no plan/);
});

test("a search that ends early gives its best total, and INSPECT and WHATIF say that it is unproven", async () => {
  const table = [
    [null, "Ayr", "Bath", "Cork", "Supply"],
    ["Mill", 10, 11, 12, 12],
    ["Farm", 12, 14, 19, 14],
    ["Kiln", 15, 13, 20, 11],
    ["Demand", 7, 8, 9, null],
  ];
  const [best, rough] = await Promise.all(
    ["single", "single, gap=50%"].map((each) => value("COST", table, _, _, _, each)),
  );
  expect(rough).toBeGreaterThanOrEqual(best);
  expect(await value("INSPECT", table, _, _, "single")).not.toMatch(/better plan/);
  expect(await value("INSPECT", table, _, _, "single, gap=50%")).toMatch(/A better plan may exist: the gap is \d/);
  expect(await value("WHATIF", "Cork", [[9, 15]], table, _, _, "single, gap=50%")).toEqual([
    ["Demand at Cork", "Total cost", "Gap %"],
    [9, rough, expect.any(Number)],
    [15, "No plan", ""],
  ]);
});

test("SENSITIVITY gives each of its tables", async () => {
  expect((await value("SENSITIVITY", PAPER_TABLE))[5]).toEqual(["Plant B", "York", 0, 3, 19, 1e30, 3]);
  expect((await value("SENSITIVITY", PAPER_TABLE, _, _, "Sources"))[1]).toEqual(["Plant A", 50, -6, 50, 25, 5]);
  expect((await value("SENSITIVITY", PAPER_TABLE, _, _, "destinations"))[1]).toEqual(["Leeds", 30, 12, 30, 25, 25]);
  expect((await value("SENSITIVITY", PAPER_TABLE, _, _, "summary"))[1]).toEqual([
    "One more unit of supply at Plant A saves 6, for up to 25 more.",
  ]);
});

test("STEPS and CHECK reach the optimum's total", async () => {
  expect((await value("STEPS", PAPER_TABLE, _, _, "nwc", "modi")).at(-1)).toContain(1650);
  expect(
    (
      await value(
        "CHECK",
        [
          [0, 40, 10],
          [30, 0, 20],
          [0, 0, 25],
        ],
        PAPER_TABLE,
      )
    )
      .flat()
      .join(" "),
  ).toMatch(/1,?745.*1,?650/s);
});

test("ASSIGN pairs rows with columns, and refuses other amounts", async () => {
  expect(await call("ASSIGN", PAPER_TABLE)).toEqual(fault("#VALUE!", /not 1/));
  const jobs = [
    [null, "Mow", "Paint"],
    ["Ann", 4, 1],
    ["Bob", 2, 9],
    ["Cy", 8, 8],
  ];
  expect(await value("ASSIGN", jobs)).toEqual([
    ["Who", "Does", "Cost"],
    ["Ann", "Paint", 1],
    ["Bob", "Mow", 2],
  ]);
  expect((await value("ASSIGN", jobs, "max")).slice(1)).toEqual([
    ["Bob", "Paint", 9],
    ["Cy", "Mow", 8],
  ]);
});

test("NETWORK gives every route its amount, and names a slip or an endless cycle", async () => {
  const routes = [
    ["Mill", "Depot", 2],
    [" depot", "Shop", 3],
    ["Mill", "Shop", 6],
  ];
  const nodes = [
    ["Mill", 10],
    ["Depot", 0],
    ["Shop", -10],
  ];
  expect((await value("NETWORK", routes, nodes)).map((row: any[]) => row[2])).toEqual(["Amount", 10, 10, 0]);
  expect(await call("NETWORK", [...routes, ["Mill", "Shpo", 1]], nodes)).toEqual(
    fault("#VALUE!", /Did you mean "Shop"/),
  );
  expect(await call("NETWORK", [...routes, ["Depot", "Mill", -3]], nodes)).toEqual(fault("#N/A", /Depot.*Mill/));
});

test("WHATIF varies a supply, a demand or a cost", async () => {
  const totals = async (what: string, ...values: number[]) =>
    (await value("WHATIF", what, [values], PAPER_TABLE)).slice(1).map((row: any[]) => row[1]);
  expect(await totals("plant a", 50, 51)).toEqual([1650, 1644]);
  expect(await totals("Leeds", 31)).toEqual([1662]);
  expect(await totals("Plant A > York", 9)).toEqual([1610]);
  expect((await value("WHATIF", "Plant A", [[10]], PAPER_TABLE))[1]).toEqual([10, 1640]);
  expect(await call("WHATIF", "Yrok", [[1]], PAPER_TABLE)).toEqual(fault("#VALUE!", /Did you mean "York"/));
});

test("a result too large to spill is refused, and points to ROUTES", async () => {
  expect(await call("SENSITIVITY", largeTable(400, 400))).toEqual(fault("#VALUE!", /1,120,000 cells.*TP.ROUTES/));
});

test("any arguments give a clean rectangle or a message of ours", async () => {
  const random = seeded(4);
  const junk = [null, 0, -1, 2.5, 1e308, "", "M", "x y", "max", "Supply", true, { error: "#N/A" }];
  const argument = () =>
    random.pick([
      () => undefined,
      () => undefined,
      () => random.pick(junk),
      () => random.pick(THREE),
      () => PAPER_TABLE.map((row) => row.map((cell) => (random.chance(0.05) ? random.pick(junk) : cell))),
    ])();
  for (let trial = 0; trial < 1500; trial++) {
    const { name, parameters } = random.pick(FUNCTIONS);
    const result = await call(name, ...parameters.slice(0, random.int(1, parameters.length)).map(argument));
    expect(result.message ?? String(result.value)).not.toMatch(/fault of its own|NaN|undefined/);
  }
});

describe("DESIGN", () => {
  const routes = [
    ["From", "To", "Cost"],
    ["Mill", "Depot", 1],
    ["Farm", "Depot", 2],
    ["Depot", "Shop", 3],
    ["Farm", "Shop", 9],
  ];
  const places = [
    ["Place", "Supply", "Demand", "Limit", "Unit cost", "Fixed cost"],
    ["Mill", 10, null, null, 2, 50],
    ["Farm", 10, null, null, null, 20],
    ["Depot", null, null, 6, 1, null],
    ["Shop", null, 9, null, null, null],
  ];

  test("gives the routes, the places and the total in its parts", async () => {
    expect((await value("DESIGN", routes, places)).slice(1)).toEqual([
      ["Farm", "Depot", 6, 2, 12],
      ["Depot", "Shop", 6, 3, 18],
      ["Farm", "Shop", 3, 9, 27],
    ]);
    const [header, mill, , depot] = await value("DESIGN", routes, places, "Places");
    expect([mill[header.indexOf("Status")], depot[header.indexOf("Sent")]]).toEqual(["Closed", 6]);
    expect(Object.fromEntries(await value("DESIGN", routes, places, "summary"))).toMatchObject({
      "Total cost": 83,
      Method: "Optimal (proven)",
      Freight: 57,
      Handling: 6,
      "Fixed costs": 20,
      "Sites open": 1,
    });
  });

  test("takes the number of sites as an option, or tries each", async () => {
    expect((await value("DESIGN", routes, places, "summary", "open=2"))[0]).toEqual(["Total cost", 133]);
    const counts = await value("DESIGN", routes, places, "counts");
    expect(counts.slice(-2).map((row: any[]) => row.slice(0, 2))).toEqual([
      [1, 83],
      [2, 133],
    ]);
  });

  test("names the depot that is too small, and a table that it does not have", async () => {
    expect(await call("DESIGN", routes.slice(0, -1), places)).toEqual(fault("#N/A", /Depot \(6\)/));
    expect(await call("DESIGN", routes, places, "sites")).toEqual(fault("#VALUE!", /Use routes, places, summary/));
  });
});

test("a table chooses its sources with open= or single, and its plan keeps its shape", async () => {
  const roomy = [PAPER.costs, [[125], [125], [125]], [PAPER.demand]];
  expect(await value("COST", ...roomy, _, "open=1")).toBe(1350);
  expect(await value("PLAN", PAPER.costs, [[70], [55], [0]], [PAPER.demand], _, "single")).toEqual([
    [30, 40, 0],
    [0, 0, 55],
    [0, 0, 0],
  ]);
  expect(await call("VAMCOST", ...roomy, _, "open=1")).toEqual(fault("#VALUE!", /works on a table/));
});
