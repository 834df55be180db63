import { OUT_OF_DATE, withOutOfDateLine } from "../../src/sheet/out-of-date";
import { ReportBuilder } from "../../src/sheet/report/builder";
import { Book } from "../support/excel/book";
import type { Host } from "../support/excel/host";
import { User } from "../support/excel/user";
import { PAPER_TABLE } from "../support/paper";
import { findOne, workbookOf } from "./read/sheets";

const LANES = [
  ["From", "To", "Cost", null, "Plant", "Supply", null, "Customer", "Demand"],
  ["Leeds", "Shop 12", 2.35, null, "Leeds", 50, null, "Shop 12", 30],
  ["Leeds", "Shop 21", 9, null, "Derby", 40, null, "Shop 21", 40],
  ["Derby", "Shop 21", 3],
];

const WITH_CARRIERS = LANES.map((row, at) => [at === 0 ? "Carrier" : "UPS", ...row]);

/** The line that a result gets, in the simulated Excel, before and after the user does something. */
async function lineAround(rows: any[][], edit: (user: User) => void, live = false) {
  const reading = await findOne(workbookOf({ Data: rows }));
  const builder = new ReportBuilder("Plan", "Plan", "");
  builder.place({ top: 9, left: 1, cells: [[1]], live });
  const report = withOutOfDateLine(builder.build(), reading);
  const book = new Book({ isCalledBy: () => false } as any, () => {});
  const user = new User({ book } as Host);
  user.newWorkbook({ Data: rows, Plan: [[{ formula: (report.blocks.at(-1)!.cells[0][0] as any).formula }]] });
  const line = () => book.calculation.valueAt(book.sheet("Plan"), 0, 0);
  const before = line();
  edit(user);
  return [before, line()];
}

const replaced = (rows: any[][], old: unknown, now: unknown) =>
  rows.map((row) => row.map((cell) => (cell === old ? now : cell)));
const set =
  (address: string, ...rows: any[][]) =>
  (user: User) =>
    user.setCells(address, rows);
const insert = (row: number, cells: any[]) => (user: User) => {
  user.insertRows(`Data!${row}:${row}`);
  user.setCells(`A${row}`, [cells]);
};

test.each([
  ["a name retyped at the same length", LANES, set("A3", ["Derby"])],
  ["two letters that change places", LANES, set("B2", ["Shop 21"])],
  ["two names that change places", LANES, set("E2", ["Derby"], ["Leeds"])],
  ["a destination renamed in a matrix", PAPER_TABLE, set("C1", ["Bath"])],
  ["a number stored as text, retyped in a matrix", replaced(PAPER_TABLE, 19, "19"), set("C3", ["18"])],
  ["another carrier, which the routes repeat", WITH_CARRIERS, set("A2", ["DHL"])],
  ["a cost that changes by a thousandth", LANES, set("C2", [2.351])],
  ["a lane typed under the list", LANES, set("A5", ["Derby", "Shop 12", 1])],
  ["a lane inserted above the first", LANES, insert(2, ["Derby", "Shop 12", 1])],
  ["a customer typed under their list", LANES, set("H4", ["Shop 3", 5])],
  ["a source inserted above the demand", PAPER_TABLE, insert(5, ["Plant D", 1, 2, 3, 9])],
  ["a source typed under the demand", PAPER_TABLE, set("A6", ["Plant D", 1, 2, 3, 9])],
  ["a destination typed past the supply", PAPER_TABLE, set("F1", ["Bath"], [1], [2], [3], [9])],
])("a result is out of date after %s", async (_, rows, edit) => {
  expect(await lineAround(rows, edit)).toEqual(["", OUT_OF_DATE]);
});

test.each([
  ["a note under the list", LANES, set("A5", ["Rates from March", null, "checked"])],
  ["numbers beside the list", LANES, set("D2", [1], [2])],
  ["a total in a tableau's corner", PAPER_TABLE, set("E5", [150])],
  ["a title inserted above", PAPER_TABLE, insert(1, ["Q3"])],
  ["nothing, with a letter that counts as two", replaced(LANES, "Derby", "🏭 Derby"), () => {}],
])("a result still holds after %s", async (_, rows, edit) => {
  expect(await lineAround(rows, edit)).toEqual(["", ""]);
});

const SITES = LANES.map((row, at) => [
  ...row.slice(0, 6),
  ...([
    ["Fixed cost", "Status"],
    [10, "open"],
    [20, "candidate"],
  ][at] ?? []),
  ...row.slice(6),
]);

test.each([
  ["a number", set("C2", [7]), ""],
  ["a status", set("H3", ["closed"]), OUT_OF_DATE],
  ["a name", set("A3", ["Derby"]), OUT_OF_DATE],
  ["the length of a list", set("A5", ["Derby", "Shop 12", 1]), OUT_OF_DATE],
])("a live network says whether it has followed a change to %s", async (_, edit, line) => {
  expect(await lineAround(SITES, edit, true)).toEqual(["", line]);
});
