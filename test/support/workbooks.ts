import Papa from "papaparse";
import { openFile } from "../../src/hosts/file";
import { wholeSheet } from "../../src/sheet/address";
import { findProblem } from "../../src/sheet/read/find";
import type { TableReading } from "../../src/sheet/read/reading";

/** A file workbook whose one sheet, "Data", holds these rows, and the problem found in it. */
export async function readRows(rows: unknown[][]) {
  const workbook = await openFile(new TextEncoder().encode(Papa.unparse(rows)), "Data.csv");
  const [reading] = await findProblem(workbook, [wholeSheet("Data")], { blanks: "closed" });
  return { workbook, reading: reading as TableReading };
}

/** The cell to the right of the first cell in column A that holds `label`. */
export const beside = (rows: any[][], label: string) => rows.find((row) => row?.[0] === label)?.[1];

/** The rows under the one that starts with `label`, up to the next empty row. */
export function under(rows: any[][], label: string) {
  const rest = rows.slice(rows.findIndex((row) => row[0] === label) + 1);
  const end = rest.findIndex((row) => row.every((cell) => cell === null));
  return end < 0 ? rest : rest.slice(0, end);
}

export const NETWORK_SHEET = [
  ["From", "To", "Cost", "Max", null, "Node", "Supply", "Demand"],
  ["Mill", "Depot", 2, 30, null, "Mill", 50, null],
  ["Mill", "Shop", 9, null, null, "Depot", null, null],
  ["Depot", "Shop", 3, null, null, "Shop", null, 40],
];

/** York and Hull can be reached only from Plant C. */
export const NO_PLAN_TABLE = [
  [null, "Leeds", "York", "Hull", "Supply"],
  ["Plant A", 6, "M", "M", 50],
  ["Plant B", 12, "M", "M", 50],
  ["Plant C", 15, 14, 17, 50],
  ["Demand", 30, 40, 55, null],
];

export const AWKWARD_LABELS = ["=1+1", "-A", "@x", "007", "1-2", "<b>", "__proto__"];

export const AWKWARD_TABLE = [
  [null, ...AWKWARD_LABELS.slice(0, 4), "Supply"],
  [AWKWARD_LABELS[4], 4, 6, 8, 9, 20],
  [AWKWARD_LABELS[5], 7, 3, 5, 8, 20],
  [AWKWARD_LABELS[6], 9, 8, 2, 1, 20],
  ["Demand", 15, 15, 15, 15, null],
];

/** A tableau of any size, with scattered costs from 1 to 997 and a little more supply than demand. */
export function largeTable(sources: number, destinations: number) {
  const cost = (from: number, to: number) => 1 + Math.floor(997 * (Math.abs(Math.sin(from * 1009 + to) * 1e4) % 1));
  const across = <T>(cell: (to: number) => T) => Array.from({ length: destinations }, (_, to) => cell(to));
  return [
    [null, ...across((to) => `Shop ${to + 1}`), "Supply"],
    ...Array.from({ length: sources }, (_, from) => [
      `Plant ${from + 1}`,
      ...across((to) => cost(from, to)),
      Math.ceil((60 * destinations) / sources) + (from % 7),
    ]),
    ["Demand", ...across((to) => 10 + ((to * 37) % 90)), null],
  ];
}
