import { digest } from "../../src/core/digest";
import { SharedResults } from "../../src/jobs/cache";
import { perform } from "../../src/jobs/jobs";
import { runLargeJobsOn } from "../../src/jobs/run";
import { callFunction } from "../../src/functions/call";
import type { Task } from "../../src/sheet/workbook";
import { PAPER_TABLE } from "../support/paper";
import { largeTable } from "../support/workbooks";

test("work stops only when its last caller cancels, and is then started afresh", async () => {
  const results = new SharedResults({ entries: 2, weight: 10 });
  const started: Task[] = [];
  const endless = (task: Task) => new Promise(() => started.push(task));
  const callers = [new AbortController(), new AbortController()];
  const [first, second] = callers.map(({ signal }) => results.get("a", 1, endless, { signal }));
  callers[0].abort();
  await expect(first).rejects.toBe(callers[0].signal.reason);
  expect(started.map(({ signal }) => signal?.aborted)).toEqual([false]);
  callers[1].abort();
  await expect(second).rejects.toBe(callers[1].signal.reason);
  expect(started[0].signal?.aborted).toBe(true);
  expect(await results.get("a", 1, async () => "again", {})).toBe("again");
});

test("results are bounded in number and in weight, the least recently used going first", async () => {
  const results = new SharedResults({ entries: 2, weight: 10 });
  const computed: string[] = [];
  for (const [key, weight] of [
    ["a", 1],
    ["b", 1],
    ["a", 1],
    ["c", 1],
    ["a", 1],
    ["b", 1],
    ["heavy", 10],
    ["b", 1],
  ] as const) {
    await results.get(key, weight, async () => computed.push(key), {});
  }
  expect(computed).toEqual(["a", "b", "c", "b", "heavy", "b"]);
});

test("a failure is not kept", async () => {
  const results = new SharedResults({ entries: 2, weight: 10 });
  await expect(results.get("a", 1, () => Promise.reject(new Error("died")), {})).rejects.toThrow("died");
  expect(await results.get("a", 1, async () => 1, {})).toBe(1);
});

test("formulas over the same large table share one solve, and a small table skips the worker", async () => {
  const sent: string[] = [];
  runLargeJobsOn(async (job) => (sent.push(job.name), perform(job, {})));
  const table = largeTable(150, 150);
  const results = await Promise.all(["COST", "PLAN", "ROUTES"].map((name) => callFunction(name, [table])));
  expect(results.every((result) => "value" in result)).toBe(true);
  expect(await callFunction("COST", [PAPER_TABLE])).toEqual({ value: 1650 });
  expect(sent).toEqual(["solve"]);
});

test("a what-if solves each value once, and a comparison shares the optimum of the plan", async () => {
  const sent: string[] = [];
  runLargeJobsOn(async (job) => (sent.push(job.name), perform(job, {})));
  const [table, _] = [largeTable(150, 151), undefined];
  const results = [
    await callFunction("WHATIF", [table[1][0], [[1, 2]], table, _, _, "optional", _, _, _, _, "unmet"]),
    await callFunction("COST", [table]),
    await callFunction("COMPARE", [table]),
  ];
  expect(results.every((result) => "value" in result)).toBe(true);
  expect(sent).toEqual(["sweep", "solve", "compare"]);
});

test("a product called length is not taken for the length of a list", async () => {
  const routes = [
    ["From", "To", "Cost"],
    ["Mill", "Shop", 2],
  ];
  const totalFor = async (lengths: number, offcuts: number) => {
    const places = [
      ["Place", "Product", "Supply", "Demand"],
      ["Mill", "length", lengths, null],
      ["Mill", "offcut", 50, null],
      ["Shop", "length", null, 10],
      ["Shop", "offcut", null, offcuts],
    ];
    return ((await callFunction("DESIGN", [routes, places, "summary"])) as any).value[0][1];
  };
  expect([await totalFor(50.5, 5), await totalFor(50.5, 20), await totalFor(50, 20)]).toEqual([30, 60, 60]);
});

test("digests tell apart data that differ in one place", () => {
  const variants: unknown[] = [
    [[1, 2], [3]],
    [[1], [2, 3]],
    [[2, 1], [3]],
    [["1", 2], [3]],
    [[null, 2], [3]],
    [[0, 2], [3]],
    [[-1, -2], [3]],
  ];
  for (let at = 0; at < 30; at++)
    for (let value = 2; value < 200; value++)
      variants.push(Array.from({ length: 30 }, (_, index) => (index === at ? value : 1)));
  expect(new Set(variants.map(digest)).size).toBe(variants.length);
});
