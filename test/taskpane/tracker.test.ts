import type { FileWorkbook } from "../../src/hosts/file";
import { parseAddress, wholeSheet } from "../../src/sheet/address";
import { emptyGrid } from "../../src/sheet/cells";
import { blocksOf } from "../../src/sheet/report/model/answer";
import { fillOf } from "../../src/sheet/study/plan";
import { solveModelAndWrite } from "../../src/taskpane/model/solving";
import { Tracker } from "../../src/taskpane/problem/tracker";
import { carried } from "../../src/taskpane/result/carried";
import { solveAndWrite } from "../../src/taskpane/result/solving";
import { contentsOf, type ModelSpec, workbookWith } from "../support/models";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { NETWORK_SHEET, NO_PLAN_TABLE, readRows } from "../support/workbooks";

const at = (address: string) => parseAddress(address, "Data");
const solve = (tracker: Tracker) => solveAndWrite(tracker, {}, { stage() {} });

async function tracking(workbook: FileWorkbook) {
  const tracker = new Tracker(workbook);
  await tracker.find([wholeSheet("Data")], {});
  return tracker;
}

const model = (row: number): ModelSpec => {
  const decisions = `A${row}:B${row + 1}`;
  const sums = [`A${row}:B${row}`, `A${row + 1}:B${row + 1}`, `A${row}:A${row + 1}`, `B${row}:B${row + 1}`];
  return {
    cells: {
      A1: [
        [4, 6],
        [5, 3],
      ],
      [`A${row}`]: [
        [0, 0],
        [0, 0],
      ],
      H1: sums.map((cells) => [{ formula: `=SUM(${cells})` }]),
      K1: { formula: `=SUMPRODUCT(A1:B2,${decisions})` },
    },
    decisions,
    objective: "K1",
    constraints: ["H1:H2 <= 30", "H3:H4 >= 20"],
  };
};

const WITH_SHIPMENTS = [
  ...PAPER_TABLE,
  [],
  ["Shipments", "Leeds", "York", "Hull"],
  ...["A", "B", "C"].map((plant) => [`Plant ${plant}`, 0, 0, 0]),
];

/** As a spreadsheet does it, for a sheet without formulas. */
async function insertRows(workbook: FileWorkbook, before: number, count: number) {
  const { values } = workbook.contents.sheets[0].grid;
  values.splice(before, 0, ...Array.from({ length: count }, () => []));
  const memory = (await workbook.recall())!;
  for (const area of Object.values(memory.ranges)) if (area.sheet === "Data" && area.top >= before) area.top += count;
  await workbook.remember(memory);
}

describe("after an edit that leaves the problem the same", () => {
  test("shipments go to the rows that their routes were sorted to", async () => {
    const { workbook } = await readRows([
      ["From", "To", "Cost", "Shipped", null, "Plant", "Supply", null, "Shop", "Demand"],
      ["A", "X", 9, 0, null, "A", 10, null, "X", 30],
      ["A", "Y", 1, 0, null, "B", 30, null, "Y", 10],
      ["B", "X", 2, 0],
      ["B", "Y", 8, 0],
    ]);
    const tracker = await tracking(workbook);
    await tracker.reply({ roles: [{ role: "plan", area: at("D2:D5") }] }, {});
    await workbook.fill(at("A3:C4"), [
      ["B", "X", 2],
      ["A", "Y", 1],
    ]);
    const { answer } = await solve(tracker);
    expect(fillOf(answer)?.values.flat()).toEqual([0, 30, 10, 0]);
  });

  test("shipments go to the rows that now bear their sources' names", async () => {
    const { workbook } = await readRows(WITH_SHIPMENTS);
    const tracker = await tracking(workbook);
    expect(tracker.found?.ranges.plan).toEqual(at("B8:D10"));
    await workbook.fill(at("A8:A10"), [["Plant C"], ["Plant B"], ["Plant A"]]);
    expect(fillOf((await solve(tracker)).answer)?.values).toEqual([...PAPER_OPTIMUM].reverse());
  });

  test("a new plan is not out of date from the start", async () => {
    const { workbook } = await readRows(NO_PLAN_TABLE.map((row, index) => (index === 2 ? ["B", 12, 19, 21, 50] : row)));
    const tracker = await tracking(workbook);
    await workbook.fill(at("C2"), [["closed"]]);
    const checksumBy = async (solver: Tracker) =>
      (await workbook.read(wholeSheet((await solve(solver)).written!.sheet))).formulas
        .flat()
        .find((formula) => formula.includes("Out of date"));
    expect(await checksumBy(tracker)).toBe(await checksumBy(await tracking(workbook)));
  });

  test("a model's variable cells are where they were moved to", async () => {
    const workbook = workbookWith(model(5));
    const tracker = new Tracker(workbook);
    tracker.change({ model: "solver" });
    await tracker.find([at("Model!K1")], {});
    Object.assign(workbook.contents, contentsOf(model(6)));
    const { kind, backing } = await tracker.refresh({});
    expect(kind).toBe("table");
    expect(backing?.model.areas).toEqual([at("Model!A6:B7")]);
  });
});

test("an edit beside the table leaves the reading, and so the result, in place", async () => {
  const { workbook } = await readRows(NO_PLAN_TABLE);
  const tracker = await tracking(workbook);
  const { found } = tracker;
  await workbook.fill(at("H20"), [["Ask Sam"]]);
  expect(await tracker.refresh({})).toBe(found);
});

test("a click in another table leaves the first one's goal behind, and a click back brings it again", async () => {
  const { workbook } = await readRows([...PAPER_TABLE, [], [], [], ...PAPER_TABLE]);
  const tracker = new Tracker(workbook);
  const stop = tracker.start();
  async function click(address: string) {
    await workbook.select(at(address));
    await tracker.catchUp({});
    return [tracker.found?.home, tracker.state.settings.goal];
  }
  await click("B2");
  tracker.change({ goal: "max" });
  await solve(tracker);
  expect(await click("C11")).toEqual([at("B10:D12"), undefined]);
  expect(await click("C3")).toEqual([at("B2:D4"), "max"]);
  workbook.contents.sheets.push({ grid: emptyGrid("Notes"), hidden: false });
  await expect(click("Notes!A1")).rejects.toThrow("Nothing was solved yet");
  expect(tracker.state.aside).toEqual(at("Notes!A1"));
  stop();
});

test.each([1, 20])("a solved table is followed down %i rows after a click beside its numbers", async (count) => {
  const { workbook } = await readRows(PAPER_TABLE);
  const tracker = new Tracker(workbook);
  const stop = tracker.start();
  await tracker.find([at("B2")], {});
  await solve(tracker);
  await workbook.select(at("A1"));
  await tracker.catchUp({});
  await insertRows(workbook, 0, count);
  expect((await tracker.refresh({})).home).toEqual({ ...at("B2:D4"), top: 1 + count });
  stop();
});

describe("when rows are inserted above the data", () => {
  const SHIPPED = ["Shipped", 0, 0, 0];
  const LANES = NETWORK_SHEET.map((row, at) => [...row.slice(0, 4), SHIPPED[at], ...row.slice(4)]);

  test.each([
    ["a table", WITH_SHIPMENTS, "B8:D10", "B28:D30", "B22", PAPER_OPTIMUM],
    ["a network", LANES, "E2:E4", "E22:E24", "C22", [[30], [10], [30]]],
  ])(
    "the result of %s stays and fills the new cells, until a cost changes",
    async (_, rows, was, now, cost, values) => {
      const tracker = await tracking((await readRows(rows)).workbook);
      await tracker.reply({ roles: [{ role: "plan", area: at(was) }] }, {});
      const outcome = await solve(tracker);
      await insertRows(tracker.workbook as FileWorkbook, 0, 20);
      const moved: any = carried(outcome, await tracker.refresh({}));
      expect(fillOf(moved.answer)).toEqual({ area: at(now), values });
      await tracker.workbook.fill(at(cost), [[7]]);
      expect(carried(outcome, await tracker.refresh({}))).toBeUndefined();
    },
  );

  test("a model's result stays and fills the new cells, until a limit changes", async () => {
    const mix = (row: number, most: number): ModelSpec => ({
      cells: { [`A${row}`]: [[0, 0, `=3*A${row}+2*B${row}`, `=2*A${row}+B${row}`, `=A${row}+3*B${row}`]] },
      decisions: `A${row}:B${row}`,
      objective: `C${row}`,
      goal: "max",
      constraints: [`D${row} <= ${most}`, `E${row} <= 15`],
    });
    const workbook = workbookWith(mix(1, 10));
    const tracker = new Tracker(workbook);
    await tracker.find([at("Model!C1")], {});
    const outcome = await solveModelAndWrite(tracker, { stage() {} });
    async function carriedTo(spec: ModelSpec): Promise<any> {
      const other = new Tracker(workbookWith(spec));
      await other.find([at("Model!C3")], {});
      return carried(outcome, other.found!);
    }
    const { model, values } = (await carriedTo(mix(3, 10))).model;
    expect(blocksOf(model, values)).toEqual([{ area: at("Model!A3:B3"), values: [[3, 4]] }]);
    expect(await carriedTo(mix(3, 11))).toBeUndefined();
  });
});
