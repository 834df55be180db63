/** The whole path in Chromium, through real office.js over the simulated Excel on the web: select, Solve, written. */
import { closeBrowser, openAddin } from "../test/support/browser";
import { beside, largeTable } from "../test/support/workbooks";

const SIZE = 1000;
const RUNS = 3;

interface Span {
  start: number;
  duration: number;
}

const overlaps = (a: Span, b: Span): boolean => a.start < b.start + b.duration && b.start < a.start + a.duration;

async function measure(): Promise<Record<string, number>> {
  const { page, excel, close } = await openAddin({
    profile: "web",
    sheets: { Empty: [], Data: largeTable(SIZE, SIZE) },
  });
  page.setDefaultTimeout(120_000);
  await page.getByText("Click in your table").waitFor();
  await page.evaluate(`
    window.longTasks = [];
    new PerformanceObserver((list) => {
      for (const { startTime, duration } of list.getEntries()) longTasks.push({ start: startTime, duration });
    }).observe({ type: "longtask" });`);

  /** The time that `steps` take, less what the simulated Excel spent on the same thread. */
  async function timed(steps: () => Promise<unknown>): Promise<{ all: number; ours: number }> {
    const start = await page.evaluate<number>("performance.now()");
    await steps();
    const all = (await page.evaluate<number>("performance.now()")) - start;
    const simulator: Span[] = (await excel.busy()).filter((span) => span.start >= start);
    return { all, ours: all - simulator.reduce((total, { duration }) => total + duration, 0) };
  }

  const solve = page.getByRole("button", { name: "Solve", exact: true });
  const read = await timed(async () => {
    await excel.select("Data!B2");
    await page.getByText("1,000 sources").waitFor();
  });
  const cancel = page.getByRole("button", { name: "Cancel" });
  await solve.click();
  await cancel.waitFor();
  const cancelled = await timed(async () => {
    await cancel.click();
    await page.getByText("Cancelled").waitFor();
  });
  if ((await excel.sheetNames()).includes("Plan")) throw new Error("Cancel did not stop the write.");

  await excel.fail(null);
  const solved = await timed(async () => {
    await solve.click();
    await page.getByText("Written to the sheet").waitFor();
  });
  const { syncs, largestRequest, largestResponse } = await excel.traffic();
  await page.getByText(/plan reaches/).waitFor();
  const simulator: Span[] = await excel.busy();
  const tasks = (await page.evaluate<Span[]>("longTasks")).filter(
    (task) => !simulator.some((span) => span.duration > task.duration / 2 && overlaps(span, task)),
  );

  const total = beside(await excel.values("Plan!A1:B8"), "Total cost");
  await page.getByText(total.toLocaleString("en-US"), { exact: true }).waitFor();
  await close();
  return {
    "Selection to what was read (ms)": read.all,
    "Solve to written sheet (ms)": solved.all,
    "Of that, outside the simulated Excel (ms)": solved.ours,
    "Cancel to stopped (ms)": cancelled.all,
    "Longest main-thread task of the add-in (ms)": Math.max(0, ...tasks.map(({ duration }) => duration)),
    "Syncs in a Solve": syncs,
    "Largest message (KB)": Math.max(largestRequest, largestResponse) / 1000,
  };
}

export async function browserTable(): Promise<string> {
  const runs: Record<string, number>[] = [];
  try {
    while (runs.length < RUNS) runs.push(await measure());
  } finally {
    await closeBrowser();
  }
  const rows = Object.keys(runs[0]).map((name) => {
    const sorted = runs.map((run) => Math.round(run[name])).sort((a, b) => a - b);
    return `| ${name} | ${sorted[RUNS >> 1]} | ${sorted[RUNS - 1]} |`;
  });
  return [
    `| ${SIZE.toLocaleString("en-GB")} × ${SIZE.toLocaleString("en-GB")} in the pane | Median of ${RUNS} | Worst |`,
    "| --- | ---: | ---: |",
    ...rows,
  ].join("\n");
}
