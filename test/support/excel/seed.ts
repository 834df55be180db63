import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { areaAddress, wholeSheet } from "../../../src/sheet/address";
import { type Grid, rect } from "../../../src/sheet/cells";
import type { Book } from "./book";
import type { Step } from "./page";
import type { SeedCell } from "./user";

export interface Seed {
  /** Rows of cells from A1 on, by sheet name. The first sheet is active. */
  sheets?: Record<string, SeedCell[][]>;
  /** The path of an .xlsx or .csv file to open instead. */
  file?: string;
  /** One address or several: `"A1:E5"`, `["Costs!A1:C3", "Costs!E1:E3"]`. */
  selection?: string | string[];
  state?: Partial<Book["state"]>;
}

const cellOn = (sheet: string, row = 0, column = 0) => areaAddress({ sheet, ...rect(row, column) });

function gridSteps({ sheet, values, formulas, formats }: Grid): Step[] {
  const cells: SeedCell[][] = values.map((row) => row.slice());
  formulas.forEach((row, top) =>
    row.forEach((formula, left) => ((cells[top] ??= [])[left] = { formula, result: values[top]?.[left] ?? null })),
  );
  return [
    ...cells.flatMap((row, top): Step[] => [["setCells", cellOn(sheet, top), [row]]]),
    ...formats.flatMap((row, top) =>
      row.flatMap((numberFormat, left): Step[] => [["format", cellOn(sheet, top, left), { numberFormat }]]),
    ),
  ];
}

async function fileSteps(path: string): Promise<Step[]> {
  const { openFile } = await import("../../../src/hosts/file");
  const workbook = await openFile(await readFile(path), basename(path));
  const { sheets, names, tables, activeSheet, decimalSeparator = "." } = await workbook.outline();
  const grids = await Promise.all(sheets.map(({ name }) => workbook.read(wholeSheet(name))));
  return [
    ...sheets.map(({ name }): Step => ["addSheet", name]),
    ...grids.flatMap(gridSteps),
    ...names.map(({ name, area }): Step => ["addName", name, areaAddress(area), { local: name.startsWith("solver_") }]),
    ...tables.map(({ name, area }): Step => ["addTable", name, areaAddress(area)]),
    ["setState", { decimalSeparator }],
    ["select", cellOn(activeSheet)],
    ...sheets.filter(({ hidden }) => hidden).map(({ name }): Step => ["hideSheet", name]),
  ];
}

/** What the user did before opening the add-in. */
export async function seedSteps({ sheets = { Sheet1: [] }, file, selection, state = {} }: Seed): Promise<Step[]> {
  const steps: Step[] = file ? await fileSteps(file) : [["newWorkbook", sheets]];
  if (selection) steps.push(["select", ...[selection].flat()]);
  return [...steps, ["setState", state]];
}
