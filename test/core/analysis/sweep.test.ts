import { sweep } from "../../../src/core/analysis/sweep";
import { InputError } from "../../../src/core/errors";
import { PAPER } from "../../support/paper";

const totals = (...args: Parameters<typeof sweep>) => sweep(...args).map(({ total }) => total);

test("each value gives its own optimum, and the problem is left as it was", () => {
  const problem = structuredClone(PAPER);
  expect(totals(problem, { kind: "supply", index: 0 }, [49, 50, 60])).toEqual([1656, 1650, 1590]);
  expect(totals(problem, { kind: "demand", index: 2 }, [54, 56])).toEqual([1630, 1670]);
  expect(totals(problem, { kind: "cost", from: 0, to: 1 }, [9.5, 10])).toEqual([1630, 1650]);
  expect(problem).toEqual(PAPER);
});

test("a value with no plan has no total, and progress is reported", () => {
  const reports: number[] = [];
  const problem = { costs: [[2]], supply: [5], demand: [5], shortageCost: [null] };
  expect(sweep(problem, { kind: "supply", index: 0 }, [4, 5], (done) => reports.push(done))).toEqual([
    { value: 4, total: null },
    { value: 5, total: 10 },
  ]);
  expect(reports).toEqual([0.5, 1]);
});

test.each([
  [{ kind: "supply", index: 3 }, [1], "index is 3. Give a whole number from 0 to 2."],
  [{ kind: "cost", from: 0 }, [1], "to is missing."],
  [{ kind: "price" }, [1], 'kind is the text "price".'],
  [{ kind: "cost", from: 0, to: 0 }, [1, null], "Entry 2 of values is null."],
  [{ kind: "demand", index: 0 }, [-1], "The demand of Destination 1 is -1."],
])("a bad sweep (%#) is refused", (target: any, values: any, message) => {
  expect(() => sweep(PAPER, target, values)).toThrow(InputError);
  expect(() => sweep(PAPER, target, values)).toThrow(message);
});
