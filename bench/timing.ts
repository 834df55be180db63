import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Where the benchmark builds the library and the LEMON driver. */
export const OUT = join(__dirname, "../.cache/bench");

/** How many runs a warm time is the least of, for us and for LEMON. */
export const RUNS = 3;

export interface Timing {
  milliseconds: number;
  total: number;
}

/** The least processor time of several runs. It counts all threads, so garbage collection and compiling are in it. */
export function time(runs: number, solve: () => number): Timing {
  let milliseconds = Infinity;
  let total = NaN;
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage();
    total = solve();
    const { user, system } = process.cpuUsage(start);
    milliseconds = Math.min(milliseconds, (user + system) / 1000);
  }
  return { milliseconds, total };
}

/** Runs a script beside this file in a process of its own, and gives what it prints. */
export const inNewProcess = (script: string, args: string[], input = ""): string =>
  execFileSync(process.execPath, [...process.execArgv, "--expose-gc", join(__dirname, script), ...args], {
    input,
    encoding: "utf8",
  });
