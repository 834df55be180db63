import { findProblem } from "../../../src/sheet/read/find";
import { at, workbookOf } from "./sheets";

/** Reads one cell as the first cost of a table. */
async function costOf(cell: unknown, neighbour: unknown = 6, options = {}, more = {}) {
  const Data = [
    [null, "Leeds", "York", "Supply"],
    ["A", cell, neighbour, 30],
    ["B", 5, 3, 40],
    ["Demand", 20, 45],
  ];
  const [reading]: any[] = await findProblem(workbookOf({ Data }, more), [at("C3")], { blanks: "closed", ...options });
  return reading.problem.costs[0][0];
}

test.each([
  [" 12 ", 12],
  ["12.5", 12.5],
  ["12,5", 12.5],
  ["0,125", 0.125],
  [".5", 0.5],
  ["1e3", 1000],
  ["007", 7],
  ["+4", 4],
  ["$1,200.50", 1200.5],
  ["1.200,50 €", 1200.5],
  ["1\u00a0200,50\u202f₽", 1200.5],
  ["1'200.50", 1200.5],
  ["1,234,567", 1234567],
  ["12,34,567", 1234567],
  ["Rp 1.030.000", 1030000],
  ["R$ 4,20", 4.2],
  ["12 EUR", 12],
  ["１２", 12],
  ["7.5%", 0.075],
  ["(15)", -15],
  ["$ (15.00)", -15],
  ["($15)", -15],
  ["-$15", -15],
  ["−15", -15],
  ["15-", -15],
  [999, 999],
])("%j is %d", async (text, number) => {
  expect(await costOf(text)).toBe(number);
});

test.each(["M", "m", "М", "-", "—", "x", "X", "*", "n/a", "N/A", "inf", "∞", null, " "])(
  "%j closes the route",
  async (mark) => {
    expect(await costOf(mark)).toBeNull();
  },
);

test("a 0 that an accounting format shows as a dash is a cost", async () => {
  expect(await costOf({ value: 0, format: '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)' })).toBe(0);
});

test("a duration is a cost", async () => {
  expect(await costOf({ value: 0.25, format: "[h]:mm" })).toBe(0.25);
});

test.each([
  ["12 km", 'B2 holds "12 km". Type a number, or M to close the route.'],
  ["1-2", 'B2 holds "1-2".'],
  ["1.2.3", 'B2 holds "1.2.3".'],
  ["12 34", 'B2 holds "12 34".'],
  ["1e999", 'B2 holds "1e999".'],
  [true, 'B2 holds "true".'],
  [{ value: { error: "#DIV/0!" } }, "B2 shows the error #DIV/0!."],
  [{ value: 45413, format: "d-mmm" }, "B2 holds a date."],
  ["1,234", 'B2 holds "1,234", which could be 1.234 or 1234.'],
])("%j is refused by name", async (cell, message) => {
  await expect(costOf(cell)).rejects.toThrow(message);
});

test("a doubtful separator is settled by the table, then by the locale", async () => {
  expect(await costOf("1,234", "2,5", {}, { decimalSeparator: "." })).toBe(1.234);
  expect(await costOf("1,234", "2.5")).toBe(1234);
  expect(await costOf("1.234", 6, {}, { decimalSeparator: "," })).toBe(1234);
  expect(await costOf("1.234", 6, { decimalSeparator: "." }, { decimalSeparator: "," })).toBe(1.234);
});

test("a blank cost may count as 0, or be refused", async () => {
  expect(await costOf(null, 6, { blanks: "zero" })).toBe(0);
  await expect(costOf(null, 6, { blanks: "refuse" })).rejects.toThrow("B2 is blank.");
});
