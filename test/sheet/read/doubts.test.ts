/** Numbers that could be taken for something they are not. */
import { callFunction } from "../../../src/functions/call";
import { readRanges } from "../../../src/sheet/read/find";
import { NothingFound } from "../../../src/sheet/read/faults";
import { PAPER_TABLE } from "../../support/paper";
import { SMALL, at, cells, find, findOne, noticesOf, numbersOf, sheet, workbookOf } from "./sheets";

const ROUTES = "From|To|Cost\nA|Leeds|4\nA|York|6\nB|Leeds|5\nB|York|3";
const MATRIX = "|Leeds|York\nA|4|6\nB|5|3";

describe.each([
  ["a list", ROUTES],
  ["a matrix", MATRIX],
])("with %s", (_, costs) => {
  const withColumn = (heading: string) =>
    findOne(sheet(`${costs}\n\nPlant|Supply\nA|30\nB|40\n\nShop|Demand|${heading}\nLeeds|20|1\nYork|45|50`));

  test.each(["Penalty", "Penalty per unit short", "Lost sale cost"])(
    "%s beside demand is a charge",
    async (heading) => {
      const reading = await withColumn(heading);
      expect([reading.problem.shortageCost, reading.notices]).toEqual([[1, 50], []]);
    },
  );

  test("any other column beside demand gets a notice", async () => {
    expect(noticesOf(await withColumn("Priority"))).toContain('headed "Priority", is not used');
  });

  test("amounts come from the sheets that share a word with the costs' sheet", async () => {
    const workbook = workbookOf({
      "Jan demand": cells("Shop|Demand\nLeeds|2\nYork|4"),
      "Feb routes": cells(costs),
      "Jan supply": cells("Plant|Supply\nA|3\nB|4"),
      "Feb supply": cells("Plant|Supply\nA|30\nB|40"),
      "Feb demand": cells("Shop|Demand\nLeeds|20\nYork|45"),
    });
    expect(numbersOf(await findOne(workbook, "'Feb routes'!B2"))).toEqual(SMALL);
  });
});

test("a last cost that happens to be the sum of its row and column is a question", async () => {
  const costs = "4|8|8\n16|24|16\n8|16|24";
  expect((await find(sheet(costs))).map(({ assignment }) => assignment)).toEqual([false, true]);
  expect(await callFunction("COST", [cells(costs)])).toMatchObject({ error: "#VALUE!" });
});

test("costs picked with their own supply and demand lose them", async () => {
  const text = "4|6|30\n5|3|40\n20|45|70";
  const ranges = { costs: at("A1:C3"), supply: at("C1:C3"), demand: at("A3:C3") };
  expect(numbersOf((await readRanges(sheet(text), ranges, { blanks: "closed" })) as any)).toEqual(SMALL);
  expect(await callFunction("COST", [cells(text), [[30], [40], [70]], [[20, 45, 70]]])).toEqual({ value: 230 });
});

test.each(["STEPS", "ROUTES"])("what %s spills is no problem", async (name) => {
  const { value: Data }: any = await callFunction(name, [PAPER_TABLE]);
  Data[0][0] = { value: Data[0][0], formula: `=TP.${name}(Other!A1:E5)` };
  await expect(find(workbookOf({ Data }))).rejects.toBeInstanceOf(NothingFound);
});
