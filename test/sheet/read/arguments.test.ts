import { readArguments, readNetworkArguments, readPlanArgument } from "../../../src/sheet/read/arguments";
import { PAPER, PAPER_OPTIMUM, PAPER_TABLE } from "../../support/paper";
import { SMALL, cells, numbersOf } from "./sheets";

describe.each([
  ["the web", null],
  ["desktop", 0],
])("as %s sends blanks", (_, blank) => {
  /** A rectangle, as every argument is. */
  function range(typed: string | any[][]) {
    const rows = typeof typed === "string" ? cells(typed) : typed;
    const width = Math.max(...rows.map((row) => row.length));
    return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? blank));
  }
  const read = (args: Record<string, any>, options = {}): any =>
    readArguments(Object.fromEntries(Object.entries(args).map(([role, typed]) => [role, range(typed)])) as any, {
      blanks: "refuse",
      ...options,
    });

  test.each([
    ["labelled", "|Leeds|York|Supply\nA|4|6|30\nB|5|3|40\nDemand|20|45"],
    ["bare", "4|6|30\n5|3|40\n20|45"],
    ["bare with a corner total", "4|6|30\n5|3|40\n20|45|70"],
    ["with names but no headings", "|Leeds|York\nA|4|6|30\nB|5|3|40\n|20|45"],
    ["with headings in another language", "|Leeds|York|Tarjonta\nA|4|6|30\nB|5|3|40\nKysyntä|20|45"],
    ["numbered", "|1|2|Supply\n1|4|6|30\n2|5|3|40\nDemand|20|45"],
    ["numbered with no headings", "|1|2\n1|4|6|30\n2|5|3|40\n|20|45"],
    [
      "with a title, spacers and blank margins",
      "Costs\n\n||Leeds|York||Supply|\n|A|4|6||30\n|B|5|3||40\n\n|Demand|20|45\n\n",
    ],
    ["with destinations as rows", "|A|B|Demand\nLeeds|4|5|20\nYork|6|3|45\nSupply|30|40"],
    ["with its amounts first", "|Supply|Leeds|York\nDemand||20|45\nA|30|4|6\nB|40|5|3"],
  ])("a whole tableau, %s", (_, costs) => {
    expect(numbersOf(read({ costs }))).toEqual(SMALL);
  });

  test.each([
    [
      "0|0|30\n0|3|40\n20|45",
      {
        ...SMALL,
        costs: [
          [0, 0],
          [0, 3],
        ],
      },
    ],
    [
      "|X|Y|Supply\nA|0|0|30\nB|0|3|0\nDemand|0|45",
      {
        costs: [
          [0, 0],
          [0, 3],
        ],
        supply: [30, 0],
        demand: [0, 45],
      },
    ],
    [
      "|X|Y|Supply\nA|0|0|0\nB|5|3|40\nDemand|20|45",
      {
        ...SMALL,
        costs: [
          [0, 0],
          [5, 3],
        ],
        supply: [0, 40],
      },
    ],
    [
      "|Supply|X|Y\nDemand||20|45\nA|30|4|6\nB|40|5|0",
      {
        ...SMALL,
        costs: [
          [4, 6],
          [5, 0],
        ],
      },
    ],
    ["|X|Y|Supply\nDemand|20|45\nA|4|6|30\nB|5|3|0", { ...SMALL, supply: [30, 0] }],
    [
      "0|1|2|9\n1|0|1|9\n2|1|0|9\n5|6|7",
      {
        costs: [
          [0, 1, 2],
          [1, 0, 1],
          [2, 1, 0],
        ],
        supply: [9, 9, 9],
        demand: [5, 6, 7],
      },
    ],
  ])("real zeros stay: %j", (costs, problem) => {
    expect(numbersOf(read({ costs }))).toEqual(problem);
  });

  test.each([
    ["as a column and a row", { costs: "4|6\n5|3", supply: "30\n40", demand: "20|45" }],
    ["as a row and a column", { costs: "4|6\n5|3", supply: "30|40", demand: "20\n45" }],
    ["with their headings", { costs: "|Leeds|York\nA|4|6\nB|5|3", supply: "Supply\n30\n40", demand: "Demand|20|45" }],
    [
      "with names in another order",
      { costs: "|Leeds|York\nA|4|6\nB|5|3", supply: "Plant|Supply\nB|40\nA|30", demand: "York|Leeds\n45|20" },
    ],
    [
      "with names that turn the costs",
      { costs: "|A|B\nLeeds|4|5\nYork|6|3", supply: "A|30\nB|40", demand: "Leeds|20\nYork|45" },
    ],
    ["running on past the data", { costs: "4|6|\n5|3\n\n", supply: "30\n40\n\n", demand: "20|45|" }],
    ["running on unevenly", { costs: "4|6\n5|3", supply: "30\n40\n\n\n", demand: "20|45" }],
    [
      "for a list",
      {
        costs: "From|To|Cost\nA|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3\n\n",
        supply: "A|30\nB|40\n",
        demand: "Leeds|20\nYork|45",
      },
    ],
    [
      "for a list with no header",
      { costs: "A|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3", supply: "A|30\nB|40", demand: "Leeds|20\nYork|45" },
    ],
  ])("supply and demand %s", (_, args) => {
    expect(numbersOf(read(args))).toEqual(SMALL);
  });

  test("sizes or the option say that rows are destinations", () => {
    expect(read({ costs: "1|2\n3|4\n5|6", supply: "9|9", demand: "4|5|6" }).problem.costs).toEqual([
      [1, 3, 5],
      [2, 4, 6],
    ]);
    expect(numbersOf(read({ costs: "4|5\n6|3", supply: "30|40", demand: "20|45" }, { swapped: true }))).toEqual(SMALL);
    expect(numbersOf(read({ costs: "4|5|20\n6|3|45\n30|40" }, { swapped: true }))).toEqual(SMALL);
  });

  test("a dummy typed as zeros is kept", () => {
    const { problem } = read({
      costs: PAPER.costs.map((row) => [...row, 0]),
      supply: [PAPER.supply],
      demand: [[...PAPER.demand, 25]],
    });
    expect(problem.costs[2]).toEqual([15, 14, 17, 0]);
  });

  test.each(["9|2\n6|0", "|X|Y\nAnn|9|2\nBob|6|0", "|1|2\n1|9|2\n2|6|0"])("%j is an assignment when asked", (costs) => {
    expect(numbersOf(read({ costs }, { assignment: true }))).toEqual({
      costs: [
        [9, 2],
        [6, 0],
      ],
      supply: [1, 1],
      demand: [1, 1],
    });
  });

  test("one value is a limit or a charge for all", () => {
    const { problem } = read({ costs: PAPER_TABLE, maxima: "25", minima: "1", shortage: "must", surplus: "M|2|3" });
    expect([problem.maxima[1], problem.minima[2], problem.shortageCost, problem.surplusCost]).toEqual([
      [25, 25, 25],
      [1, 1, 1],
      [null, null, null],
      [null, 2, 3],
    ]);
  });

  test("labelled limits and charges are matched by name", () => {
    const { problem } = read({
      costs: "|Leeds|York|Supply\nA|4|6|30\nB|5|3|40\nDemand|20|45",
      maxima: "|York|Leeds\nB|1|2\nA|3|M",
      shortage: "York|7\nLeeds|8",
    });
    expect(problem).toMatchObject({
      maxima: [
        [null, 3],
        [2, 1],
      ],
      shortageCost: [8, 7],
    });
  });

  test.each([
    [
      { costs: "|Leeds|York|Supply\nA|4|12 km|30\nB|5|3|40\nDemand|20|45" },
      'Row 2, column 3 of costs (A to York) holds "12 km".',
    ],
    [{ costs: "4|6\n5|3", supply: "ask\n40", demand: "20|45" }, 'Row 1, column 1 of supply (Source 1) holds "ask".'],
    [
      { costs: "4|6\n5|3", supply: "30\n40\n50", demand: "20|45" },
      "The supply argument has 3 amounts, but the costs have 2 rows.",
    ],
    [{ costs: "4|6\n5|3", supply: "30\n40" }, "The demand is missing."],
    [{ costs: "4|6|1\n5|3|2\n9|8|7" }, "has no supply or demand"],
    [{ costs: "From|To|Cost\nA|X|1\nA|Y|2" }, "is a list of routes"],
  ])("%j is refused", (args, message) => {
    expect(() => read(args)).toThrow(message);
  });

  test.each([
    ["A|Hub|1\nHub|York|2", "A|30\nHub|0\nYork|-20"],
    ["From|To|Cost\nA|Hub|1\nHub|York|2\n\n", "Name|Amount\nA|30\nHub\nYork|-20\n"],
    ["Cost|To|From\n1|Hub|A\n2|York|Hub", "Name|Demand|Supply\nA||30\nHub\nYork|20"],
    ["A|Hub|1|0|M\nHub|York|2|0|M", "A|30\nHub\nYork||20"],
  ])("the network %j", (routes, nodes) => {
    expect(readNetworkArguments(range(routes), range(nodes), { blanks: "refuse" }).network).toMatchObject({
      nodes: [
        { name: "A", supply: 30 },
        { name: "Hub", supply: 0 },
        { name: "York", supply: -20 },
      ],
      routes: [
        { from: "A", to: "Hub", cost: 1 },
        { from: "Hub", to: "York", cost: 2 },
      ],
    });
  });

  test.each([
    "5|40|5\n25\n||50",
    "5|40|5|0\n25|||25\n||50",
    "5|40|5|50\n25|||25\n||50|50\n30|40|55",
    "|Hull|Leeds|York|Total\nPlant C|50|||50\nPlant A|5|5|40|50\nPlant B||25||25",
    "|1|2|3\n1|5|40|5\n2|25\n3|||50",
  ])("the plan %j", (plan) => {
    expect(readPlanArgument(range(plan), read({ costs: PAPER_TABLE }))).toEqual(PAPER_OPTIMUM);
  });

  test("a plan of another shape is refused", () => {
    expect(() => readPlanArgument(range("1|2\n3|4"), read({ costs: PAPER_TABLE }))).toThrow(
      "The plan argument is 2 by 2, but the costs are 3 by 3.",
    );
  });
});

test("a blank last column is not cut off while it has a demand", () => {
  expect(() => readArguments({ costs: [[4, null]], supply: [[2]], demand: [[1, 1]] }, { blanks: "refuse" })).toThrow(
    "column 2 of costs",
  );
});

test("a blank cost that can be seen is refused by position", () => {
  expect(() =>
    readArguments({ costs: cells("4|6\n|3"), supply: [[1, 2]], demand: [[2, 1]] }, { blanks: "refuse" }),
  ).toThrow("Row 2, column 1 of costs (Source 2 to Destination 1) is blank.");
});
