import type { FileWorkbook } from "../../src/hosts/file";
import { parseAddress, wholeSheet } from "../../src/sheet/address";
import { emptyGrid } from "../../src/sheet/cells";
import { fillOf } from "../../src/sheet/study/plan";
import { Tracker } from "../../src/taskpane/problem/tracker";
import { solveAndWrite } from "../../src/taskpane/result/solving";
import { contentsOf, type ModelSpec, workbookWith } from "../support/models";
import { PAPER_TABLE } from "../support/paper";
import { NO_PLAN_TABLE, readRows } from "../support/workbooks";

const at = (address: string) => parseAddress(address, "Data");
const solve = (tracker: Tracker) => solveAndWrite(tracker, {}, { stage() {} });

async function tracking(workbook: FileWorkbook) {
  const tracker = new Tracker(workbook);
  await tracker.find([wholeSheet("Data")], {});
  return tracker;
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
