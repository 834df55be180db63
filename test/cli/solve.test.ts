import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/hosts/file";
import { wholeSheet } from "../../src/sheet/address";
import layouts from "../fixtures/layouts/expected.json";
import { commandInFolder } from "../support/command";
import { PAPER_TABLE } from "../support/paper";
import { beside, NETWORK_SHEET, NO_PLAN_TABLE } from "../support/workbooks";

const { folder, run, csv } = commandInFolder();
const paper = csv("paper.csv", PAPER_TABLE);
const json = (...args: string[]) => JSON.parse(run("solve", ...args, "--json").stdout);

test.each(layouts)("$file gives $optimum with no ranges given", ({ file, optimum }) => {
  expect(json(join(__dirname, "../fixtures/layouts", file)).total).toBe(optimum);
});

test("--json is a solution with names and the ranges read", () => {
  expect(json(paper, "--method", "Vogel")).toMatchObject({
    status: "feasible",
    total: 1745,
    optimum: 1650,
    unshipped: [0, 0, 25],
    sourceNames: ["Plant A", "Plant B", "Plant C"],
    destinationNames: ["Leeds", "York", "Hull"],
    sheet: "paper",
    ranges: { costs: "B2:D4", supply: "E2:E4", demand: "B5:D5" },
    rowsAreDestinations: false,
  });
});

test("every extra is printed, and --out holds a sheet for each", async () => {
  const extras = ["--compare", "--steps", "--sensitivity", "--what-if", "Plant A", "--values", "50:52:2"];
  const { status, stdout } = run("solve", paper, ...extras, "--out", "out.xlsx", "--diagram", "flows.svg");
  expect(status).toBe(0);
  for (const line of [
    /Total cost: 1,650/,
    /Unshipped: 25 at Plant B/,
    /Goyal \(GVAM\) +1,665/,
    /largest penalty/,
    /saves 6/,
    /52 +1,638/,
  ]) {
    expect(stdout).toMatch(line);
  }
  const workbook = await openFile(readFileSync(join(folder, "out.xlsx")), "out.xlsx");
  const { sheets, activeSheet } = await workbook.outline();
  expect([activeSheet, ...sheets.map(({ name }) => name)]).toEqual([
    "Plan",
    "Plan",
    "Comparison",
    "Working",
    "Sensitivity",
    "What if",
  ]);
  const { values, formulas } = await workbook.read(wholeSheet("Plan"));
  expect([beside(values, "Total cost"), formulas[4][1]]).toEqual([1650, expect.stringMatching(/^=SUMPRODUCT/)]);
  expect(readFileSync(join(folder, "flows.svg"), "utf8")).toMatch(/^<svg.*Plant A/);
});

test("ranges can be given, with limits, charges and a plan to check", () => {
  const file = csv("bare.csv", [[1, 5, 10], [10, 10], [], [4, 9], [], [3, "must"], [], [4, 6]]);
  const ranges = ["--costs", "A1:B1", "--supply", "C1", "--demand", "A2:B2"];
  expect(json(file, ...ranges, "--maxima", "A4:B4").total).toBe(34);
  expect(json(file, ...ranges, "--shortage", "A6:B6")).toMatchObject({ total: 80, freight: 50, shortageCharge: 30 });
  expect(json(file, ...ranges, "--check", "A8:B8").check.flat()).toContain(34);
  expect(json(paper, "--range", "C3", "--options", "rows=destinations")).toMatchObject({
    total: 1650,
    unmet: [0, 25, 0],
  });
});

test("a network is solved from its route list and node table", () => {
  expect(json(csv("network.csv", NETWORK_SHEET))).toMatchObject({ total: 240, flows: [30, 10, 30] });
});

test("--out opens on the Summary, has each scenario's plan, and says which file it answers", async () => {
  const scenarios = ["costs from Mill up 10%; demand of Shop to 20", "costs from Mill up 10%; demand of Shop to 30"];
  run(
    "solve",
    csv("hub.csv", NETWORK_SHEET),
    ...scenarios.flatMap((each) => ["--scenario", each]),
    "--out",
    "hub.xlsx",
  );
  const workbook = await openFile(readFileSync(join(folder, "hub.xlsx")), "hub.xlsx");
  const { sheets, activeSheet } = await workbook.outline();
  const grids = await Promise.all(sheets.map(({ name }) => workbook.read(wholeSheet(name))));
  expect(activeSheet).toBe("Summary");
  expect(grids.map(({ values }) => beside(values, "Total cost"))).toEqual([240, 240, 240, 104, 156]);
  for (const { values } of grids) expect(values[2][0]).toMatch(/^From hub.csv as saved on \d+ \w+ \d{4} at /);
});

test("a table gives its best total for each number of open sources", () => {
  const rows = PAPER_TABLE.map((row, at) => (at > 0 && at < 4 ? [...row.slice(0, 4), 125] : row));
  const { total, siteCounts } = json(csv("roomy.csv", rows), "--options", "open=1-2", "--how-many");
  expect([total, siteCounts.slice(1).map((row: any[]) => row.slice(0, 2))]).toEqual([
    1350,
    [
      [1, 1350],
      [2, 1350],
    ],
  ]);
});

test("no plan exits with 1 and names the cause, also when a partial plan is printed", () => {
  const file = csv("none.csv", NO_PLAN_TABLE);
  const plain = run("solve", file);
  expect([plain.status, plain.stderr]).toEqual([1, expect.stringMatching(/York and Hull need 95/)]);
  expect(plain.stdout).not.toMatch(/Total/);
  const partial = run("solve", file, "--options", "partial");
  expect([partial.status, partial.stdout]).toEqual([
    1,
    expect.stringMatching(/Ships as much as possible\nTotal cost: 910/),
  ]);
});

test("a blank cost closes its route with a warning, unless blanks count as 0", () => {
  const file = csv(
    "blank.csv",
    PAPER_TABLE.map((row) => row.map((cell) => (cell === 21 ? null : cell))),
  );
  const closed = run("solve", file, "--json");
  expect([JSON.parse(closed.stdout).total, closed.stderr]).toEqual([1650, expect.stringMatching(/Warning:.*D3/)]);
  expect(json(file, "--options", "blanks=0").total).toBeLessThan(1650);
});

test.each([
  [["missing.csv"], /no such file/],
  [
    [
      csv(
        "km.csv",
        PAPER_TABLE.map((row) => row.map((cell) => (cell === 19 ? "12 km" : cell))),
      ),
    ],
    /C3 holds "12 km"/,
  ],
  [
    [
      csv("two.csv", [
        ...PAPER_TABLE,
        [],
        [],
        ...PAPER_TABLE.map((row) => row.map((cell) => (cell === 50 ? 60 : cell))),
      ]),
    ],
    /more than one way:\n.*B2:D4.*\n.*B9:D11/,
  ],
  [[paper, "--sheet", "papre"], /Did you mean "paper"/],
  [[paper, "--method", "fast"], /not a method/],
  [[paper, "--range", "A1:E5", "--costs", "B2:D4"], /cannot be used with/],
  [[paper, "--out", "paper.csv"], /must end in .xlsx/],
  [["out.xlsx", "--out", "./out.xlsx"], /is the file being read/],
  [[paper, "--nonsense"], /unknown option/],
])("%j exits with 2 and says why", (args, message) => {
  const { status, stdout, stderr } = run("solve", ...args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test("the commands keep their flags", () => {
  const flags = (command: string) => run(command, "--help").stdout.match(/(?<=^ {2})--[a-z-]+/gm);
  expect(flags("solve")?.join(" ")).toBe(
    "--method --options --sheet --range --costs --supply --demand --maxima --minima --shortage --surplus --role --ignore --same --encoding " +
      "--delimiter --compare --steps --check --lp --sensitivity --what-if --values --how-many --scenario --json --out --diagram",
  );
  expect(flags("serve")).toEqual(["--port"]);
});
