/**
 * Run in a process of its own, with --expose-gc. Prints how many bytes a route one solve adds to the process's peak
 * resident memory. Arguments: family, sources, destinations.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { FAMILIES, generate, type FamilyName } from "./families";
import { builtSolve } from "./library";

const family = FAMILIES[process.argv[2] as FamilyName];
const [sources, destinations] = process.argv.slice(3).map(Number);
const solve = builtSolve();
const peakBytes = (): number => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]);

// Small solves first, so that the compiler's own memory is not counted.
for (let seed = 0; seed < 20; seed++) solve(generate(family, 150, 150, seed));
const problem = generate(family, sources, destinations);
global.gc!();

// Linux resets the peak to the present size when it is sent this.
writeFileSync("/proc/self/clear_refs", "5");
const before = peakBytes();
solve(problem);
console.log((peakBytes() - before) / (sources * destinations));
