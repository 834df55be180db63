import { answer } from "../../src/jobs/answer";
import { sensitivityOfModel } from "../../src/jobs/model-answer";
import { parseOptions } from "../../src/sheet/options";
import { constraintRows } from "../../src/sheet/report/model/tables";
import { sensitivityTables } from "../../src/sheet/report/model/reports";
import { solveAt, workbookWith, type ModelSpec } from "../support/models";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";

const [SUPPLY, DEMAND] = ["E9:E11 <= E2:E4", "B12:D12 >= B5:D5"];
const PAPER = {
  A1: PAPER_TABLE,
  A8: [
    [null, "Leeds", "York", "Hull", "Sent"],
    ...["Plant A", "Plant B", "Plant C"].map((name, at) => [name, 0, 0, 0, `=SUM(B${9 + at}:D${9 + at})`]),
    ["Received", "=SUM(B9:B11)", "=SUM(C9:C11)", "=SUM(D9:D11)"],
  ],
  A14: [["Total cost", "=SUMPRODUCT(B2:D4,B9:D11)"]],
};

/** The paper's table, whose optimum is 1650, with its plan in B9:D11 and a model for it. */
function paper({ cells, ...more }: Partial<ModelSpec> = {}, options = "", click = "B2") {
  const model = { decisions: "B9:D11", objective: "B14", constraints: [SUPPLY, DEMAND] };
  return solveAt(workbookWith({ ...model, ...more, cells: { ...PAPER, ...cells } }), click, options);
}

/** Cells that hold a plan, with the sums that it gives. */
function holding(plan: number[][]) {
  const sum = (values: number[]) => values.reduce((a, b) => a + b);
  const cost = sum(
    plan.flatMap((row, from) => row.map((amount, to) => amount * Number(PAPER_TABLE[from + 1][to + 1]))),
  );
  return {
    B9: plan.map((row, at) => [...row, { formula: `=SUM(B${9 + at}:D${9 + at})`, shows: sum(row) }]),
    B12: [
      ["B", "C", "D"].map((letter, at) => ({
        formula: `=SUM(${letter}9:${letter}11)`,
        shows: sum(plan.map((row) => row[at])),
      })),
    ],
    B14: { formula: "=SUMPRODUCT(B2:D4,B9:D11)", shows: cost },
  };
}

describe("which gives the answer", () => {
  test("a model that agrees leaves the table as it was read", async () => {
    const { found, total, says } = await paper();
    expect([found.kind, found.ranges.supply, total, says.trim()]).toEqual(["table", expect.anything(), 1650, ""]);
    expect(found.backing).toBeDefined();
  });

  test("a model that says more gives the answer, says what it adds, and still has Vogel's method", async () => {
    const cells = { G1: [["Extra"], [0], [41], [0]], B14: "=SUMPRODUCT(B2:D4,B9:D11)+SUMPRODUCT(G2:G4,E9:E11)" };
    const { found, total, says } = await paper({ cells });
    expect([found.kind, total, found.problem.sourceNames]).toEqual(["table", 2675, ["Plant A", "Plant B", "Plant C"]]);
    expect(says).toMatch(/also uses G2:G4 \(Extra\). The table alone gives 1,650/);
    expect((await answer(found, parseOptions("", "vam"))).solution.total).toBeGreaterThanOrEqual(2675);
  });

  test("a side constraint makes it a model of its own, and model=table leaves that out", async () => {
    const more = { cells: { G9: "=B10+2*C9" }, constraints: [SUPPLY, DEMAND, "G9 <= 20"] };
    const [model, table] = [await paper(more), await paper(more, "model=table")];
    expect([model.found.kind, model.total > 1650, table.total]).toEqual(["model", true, 1650]);
  });

  test("the goal is the model's, unless the user gives one", async () => {
    const more = { cells: { "A14:A14": "Yield" }, goal: "max" as const, constraints: [SUPPLY, "B12:D12 = B5:D5"] };
    expect([(await paper(more)).total > 1650, (await paper(more, "min")).total]).toEqual([true, 1650]);
  });

  test("a model about other cells is left alone, until it is clicked", async () => {
    const other = {
      cells: {
        K20: [
          ["Tables", 0],
          ["Profit", "=7*L20"],
        ],
      },
      decisions: "L20",
      objective: "L21",
      goal: "max" as const,
      constraints: ["L20 <= 3"],
    };
    const table = await paper(other);
    expect([table.total, (await paper(other, "", "L20")).total]).toEqual([1650, 21]);
    expect(table.found.notices).toContainEqual(
      expect.objectContaining({ level: "note", message: expect.stringMatching(/other cells/) }),
    );
  });

  test("a model may have a value to reach", async () => {
    const { total, result } = await solveAt(
      workbookWith({ cells: { A1: [[0, "=4*A1"]] }, decisions: "A1", objective: "B1", goal: 10 }),
      "A1",
    );
    expect([total, result.values]).toEqual([10, [2.5]]);
  });
});

describe("a model with a slip gives way to a table that lacks nothing of it", () => {
  test.each<[string, Partial<ModelSpec>, RegExp]>([
    [
      "demand at most",
      { constraints: [SUPPLY, "B12:D12 <= B5:D5"] },
      /unmet at Leeds, York and Hull, with supply to spare.*B12 \(Received: Leeds\) <= B5/,
    ],
    ["supply at least", { constraints: ["E9:E11 >= 0", DEMAND] }, /makes goods from nowhere: Plant A/],
    [
      "a constraint one short",
      { constraints: [SUPPLY, "B12:C12 >= B5:C5"] },
      /unmet at Hull.*No constraint covers Hull/,
    ],
    [
      "a sum one short",
      { cells: { E9: "=SUM(B9:C9)" } },
      /B9:C9 stops one column short of the decisions B9:D11: it leaves out D9/,
    ],
    [
      "costs that slipped",
      { cells: { B14: "=SUMPRODUCT(C2:E4,B9:D11)" } },
      /costs from C2:E4, which runs into the limits E2:E4/,
    ],
    ["a cost stored as text", { cells: { D4: "17" } }, /D4 holds its number as text/],
    [
      "no plan",
      { constraints: ["E9:E11 = E2:E4", "B12:D12 = B5:D5"] },
      /cannot all hold: E9 \(Sent: Plant A\) = E2 \(50\)/,
    ],
    [
      "a deleted constraint",
      { constraints: [SUPPLY, "Model!#REF! >= B5:D5"] },
      /constraint number 2 refers to cells that were deleted/,
    ],
    ["an objective that has moved", { objective: "B20" }, /objective, B20, does not depend/],
  ])("%s", async (_, more, message) => {
    const { total, says, asks } = await paper(more, "", "C3");
    expect([total, says, asks]).toEqual([1650, expect.stringMatching(message), ""]);
    expect(says).toMatch(/The table is solved instead/);
  });

  test("a blank route taken as free", async () => {
    const cells = { B4: null };
    expect(await paper({ cells })).toMatchObject({
      total: 1650,
      says: expect.stringMatching(/as if free: B4/),
      asks: "",
    });
    expect((await paper({ cells }, "model=solver")).total).toBeLessThan(1650);
  });
});

describe("it is a question", () => {
  test("where the model is not linear and has numbers that the table lacks", async () => {
    const cells = { H20: 777, B14: "=SUMPRODUCT(B2:D4,B9:D11)+IF(E9>0,H20,0)" };
    expect((await paper({ cells })).asks).toMatch(/not linear: B14 applies IF to a decision/);
  });

  test("where the model leaves out a line of the table", async () => {
    const cells = { B14: "=SUMPRODUCT(B2:D3,B9:D10)" };
    const { asks } = await paper({ cells, decisions: "B9:D10", constraints: ["E9:E10 = E2:E3", "B12:D12 <= B5:D5"] });
    expect(asks).toMatch(/leaves out the table's costs in B4:D4 \(Plant C\)/);
  });

  test("where a blank route is used and no table can stand in, until the user says what blanks mean", async () => {
    const more = { cells: { B4: null, G9: "=B10+2*C9" }, constraints: [SUPPLY, DEMAND, "G9 <= 20"] };
    expect((await paper(more)).asks).toMatch(/as if free: B4/);
    const [closed, free] = [await paper(more, "blanks=closed"), await paper(more, "blanks=0")];
    expect([closed.asks, free.asks, closed.result.values[6], free.result.values[6] > 0]).toEqual(["", "", 0, true]);
  });

  test("where no model is saved, and the objective has a term that the table lacks", async () => {
    const cells = { K30: [["Duty"], [3], [41], [7]], A15: [["With duty", "=B14+SUMPRODUCT(K31:K33,E9:E11)"]] };
    expect((await paper({ cells, decisions: undefined })).asks).toMatch(
      /B15 \(With duty\) also counts K31:K33 \(Duty\)/,
    );
    expect((await paper({ cells, decisions: undefined }, "model=table")).asks).toBe("");
  });

  test.each<any>([
    ["nothing else", { B16: "=SUMPRODUCT(F2:F4,G9:G11)" }, /^$/],
    ["nothing else, in two steps", { B16: "=K30", K30: "=SUMPRODUCT(F2:F4,G9:G11)" }, /^$/],
    ["a typed sum", { B16: { formula: "=SUMPRODUCT(F2:F4,G9:G11)+77", shows: 677 } }, /also counts B16:B17/],
    ["a mark-up", { B16: { formula: "=SUMPRODUCT(F2:F4,G9:G11)*2", shows: 1200 } }, /also counts B16:B17/],
    ["rent in the next cell", { B16: "=SUMPRODUCT(F2:F4,G9:G11)", B17: 77 }, /also counts B16:B17/],
  ])("where no model is saved, by whether the objective adds the fixed costs and %s", async (_, given, asks) => {
    const showing = (cell) => (typeof cell === "string" ? { formula: cell, shows: 600 } : cell);
    const more: any = Object.fromEntries(Object.entries(given).map(([address, cell]) => [address, showing(cell)]));
    const cells = {
      F1: [["Fixed cost"], [100], [200], [300]],
      G8: [["Open"], [1], [1], [1]],
      ...more,
      B19: { formula: "=B14+SUM(B16:B17)", shows: more.B16.shows + (more.B17 ?? 0) },
    };
    expect((await paper({ cells, decisions: undefined })).asks).toMatch(asks);
  });

  test("where no model is saved, and the objective takes a twelfth of the fixed costs", async () => {
    const cells = {
      F1: [["Fixed cost"], [100], [200], [300]],
      G8: [["Open"], [1], [1], [1]],
      B19: { formula: "=B14+SUMPRODUCT(F2:F4,G9:G11)/12", shows: 50 },
    };
    expect((await paper({ cells, decisions: undefined })).asks).toMatch(/B19.* counts a factor on the fixed costs/);
  });

  test.each([
    ["=", ">=", /signs in F9:F11 and B13:D13 say that all supply is shipped/],
    ["<=", ">=", /^$/],
  ])(
    "where no model is saved, by whether the signs %s and %s say more than the table",
    async (supply, demand, asks) => {
      const cells = {
        A1: PAPER_TABLE.map((row, at) => (at < 4 ? [...row.slice(0, 4), null] : row.map(() => null))),
        F8: [[null, "Supply"], ...[50, 50, 50].map((amount) => [` ${supply}`, amount])],
        A13: [[null, demand, demand, demand]],
        A14: [["Demand", 30, 40, 55]],
      };
      expect((await paper({ cells, decisions: undefined })).asks).toMatch(asks);
    },
  );

  test.each<any>([
    "=B14*K30",
    { formula: "=K30-B14", shows: 1.23 },
    { formula: "=B14-K30", shows: -1.23 },
    "=B14/K30",
    "=SUM(E9:E11)*K30",
  ])("but not where it is only %j", async (B15) =>
    expect((await paper({ cells: { K30: 1.23, B15 }, decisions: undefined })).asks).toBe(""),
  );
});

describe("the audit", () => {
  test("says nothing of a stored answer that is optimal", async () => {
    expect((await paper({ cells: holding(PAPER_OPTIMUM) })).says.trim()).toBe("");
  });

  test.each([
    [
      [
        [30, 20, 0],
        [0, 20, 30],
        [0, 0, 25],
      ],
      /B9:D11 is not optimal: it gives 1,8\d\d, which is \d+ worse/,
    ],
    [
      [
        [30, 40, 0],
        [0, 0, 30],
        [0, 0, 25],
      ],
      /not feasible: it breaks E9 \(Sent: Plant A\) <= E2 \(50\)/,
    ],
  ])("finds fault with the stored answer %j", async (plan, message) => {
    expect((await paper({ cells: holding(plan) })).says).toMatch(message);
  });

  test("names a formula that differs from its neighbours, and a constraint that stops short", async () => {
    const odd = await paper({ cells: { C12: "=SUM(C9:C11)*1.1" } }, "model=solver");
    expect(odd.says).toMatch(/C12 \(Received: York\) holds "=SUM\(C9:C11\)\*1.1", unlike its neighbours/);
    const short = await paper({ constraints: ["E9:E10 <= E2:E3", DEMAND] }, "model=solver");
    expect(short.says).toMatch(/constraint on E9:E10 stops one short: it leaves out E11/);
  });

  test("names demand that is only at most, with no table to go by", async () => {
    const { says } = await paper({ constraints: [SUPPLY, "B12:D12 <= B5:D5"] }, "model=solver");
    expect(says).toMatch(/do nothing. Demand needs = or >=, but B12:D12 \(Received\)/);
  });
});

describe("a model that is not about shipping", () => {
  // Hillier and Lieberman's Wyndor Glass problem.
  const wyndor = (more: Partial<ModelSpec> = {}) => {
    const used = (row: number) => `=SUMPRODUCT(B${row}:C${row},$B$7:$C$7)`;
    const rows = [
      [null, "Doors", "Windows"],
      ["Profit", 3, 5, used(2)],
      ["Plant 1", 1, 0, used(3), 4],
      ["Plant 2", 0, 2, used(4), 12],
      ["Plant 3", 3, 2, used(5), 18],
      [],
      ["Batches"],
    ];
    const spec = {
      decisions: "B7:C7",
      objective: "D2",
      goal: "max" as const,
      constraints: ["D3:D5 <= E3:E5"],
      ...more,
    };
    return solveAt(workbookWith({ ...spec, cells: { A1: rows } }), "B7");
  };

  test("has Solver's answer and sensitivity reports", async () => {
    const { result, found } = await wyndor();
    const { model } = found.backing;
    expect([result.total, result.values]).toEqual([36, [2, 6]]);
    expect(
      constraintRows(result, model.rows)
        .slice(1)
        .map((row) => row.slice(2)),
    ).toEqual([
      [2, "D3 <= E3", "Not binding", 2],
      [12, "D4 <= E4", "Binding", 0],
      [18, "D5 <= E5", "Binding", 0],
    ]);
    const { variables, constraints } = sensitivityTables(await sensitivityOfModel(model));
    expect(variables.slice(1)).toEqual([
      ["B7", "Batches: Doors", 2, 0, 3, 4.5, 3],
      ["C7", "Batches: Windows", 6, 0, 5, "No limit", 3],
    ]);
    expect(constraints.slice(1).map((row) => row.slice(2))).toEqual([
      [2, 0, 4, "No limit", 2],
      [12, 1.5, 12, 6, 6],
      [18, 1, 18, 6, 6],
    ]);
  });

  test("names numbered periods by their numbers", async () => {
    const rows = [
      ["Month", "Need", "Hire", "Fire"],
      [1, 60],
      [2, 70],
      [3, 60],
      ["Cost", "=SUM(C2:D4)"],
    ];
    const spec = {
      cells: { A1: rows },
      decisions: "C2:C4",
      objective: "B5",
      constraints: ["C2:C4 >= B2:B4", "C2 <= 1"],
    };
    expect((await solveAt(workbookWith(spec), "C2", "model=solver")).says).toMatch(/C2 \(Hire: 1\) >= B2/);
  });

  test("with no plan, names only the constraints that conflict", async () => {
    const { result } = await wyndor({ constraints: ["D3:D5 <= E3:E5", "C7 >= 7"] });
    expect(result.why.limits).toEqual([
      expect.stringMatching(/^D4 \(Plant 2\) <= E4 \(12\)/),
      "C7 (Batches, Windows) >= 7",
    ]);
  });

  test("with no limit, names the decision that has none", async () => {
    expect((await wyndor({ constraints: ["D3 <= E3"] })).says).toMatch(
      /can rise without limit. No constraint limits C7/,
    );
  });
});
