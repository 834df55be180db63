import type { Page } from "playwright-core";

/** How the browser treats the next worker. A held one gets no job until `releaseWorkers` is called. */
export type WorkerFate = "normal" | "forbidden" | "missing" | "dies" | "held";

/** Give this to `openAddin` as `prepare`, to control workers with the functions below. */
export async function controlWorkers(page: Page) {
  const body = "onmessage = () => { throw new RangeError('Array buffer allocation failed'); };";
  await page.route("**/dies.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
  await page.addInitScript(`
    window.workers = { fate: "normal", held: [], ended: 0 };
    window.Worker = class extends Worker {
      constructor(url, options) {
        if (workers.fate === "forbidden") throw new DOMException("Workers are disabled.", "SecurityError");
        super({ missing: "missing.js", dies: "dies.js" }[workers.fate] ?? url, options);
      }
      postMessage(...message) {
        if (workers.fate === "held") workers.held.push(() => super.postMessage(...message));
        else super.postMessage(...message);
      }
      terminate() {
        workers.ended++;
        super.terminate();
      }
    };`);
}

export const setWorkerFate = (page: Page, fate: WorkerFate) => page.evaluate(`workers.fate = "${fate}"`);

export const workerCounts = (page: Page) =>
  page.evaluate<{ held: number; ended: number }>("({ held: workers.held.length, ended: workers.ended })");

export const releaseWorkers = (page: Page) =>
  page.evaluate(`workers.fate = "normal"; workers.held.splice(0).forEach((send) => send())`);

const SIZE = 150;
const line = <T>(cell: (index: number) => T) => Array.from({ length: SIZE }, (_, index) => cell(index));

/** Large enough to go to a worker. Its optimum is the diagonal, at 1 a unit. */
export const LARGE = {
  address: "A1:EV152",
  optimum: 2 * SIZE,
  table: [
    [null, ...line((to) => `To ${to}`), "Supply"],
    ...line((from) => [`From ${from}`, ...line((to) => (from === to ? 1 : 5 + ((from * to) % 7))), 2]),
    ["Demand", ...line(() => 2)],
  ],
};
