import type { Rect } from "./cells";
import { STYLES } from "./report/builder";
import type { Report } from "./report/report";

type Cells = (string | number | null)[][];

/** A small problem to insert into a workbook. */
export interface Example {
  id: string;
  title: string;
  /** As `parseOptions` reads them. */
  options: string;
  cells: Cells;
  /** A sheet with the cells at A1, and nothing else that could be read as part of the problem. */
  report: Report;
  table: Rect;
}

function example(id: string, title: string, cells: Cells, options = ""): Example {
  const table = { top: 0, left: 0, rows: cells.length, columns: cells[0].length };
  const report: Report = {
    name: "Example",
    blocks: [{ top: 0, left: 0, cells }],
    formats: [
      { rects: [table], style: { border: "grid" } },
      { rects: [{ ...table, left: 1, columns: table.columns - 1 }], style: { align: "right" } },
      {
        rects: [
          { ...table, rows: 1 },
          { ...table, columns: 1 },
        ],
        style: STYLES.header,
      },
    ],
    columnWidths: cells[0].map(() => 12),
    pictures: [],
    pageBreaks: [],
    landscape: false,
  };
  return { id, title, options, cells, report, table };
}

export const EXAMPLES: Example[] = [
  // The numbers are Goyal's (1984), as Balakrishnan (1990) prints them.
  example("paper", "More supply than demand (Goyal, 1984)", [
    [null, "Leeds", "York", "Hull", "Supply"],
    ["Plant A", 6, 10, 14, 50],
    ["Plant B", 12, 19, 21, 50],
    ["Plant C", 15, 14, 17, 50],
    ["Demand", 30, 40, 55, null],
  ]),
  example("balanced", "Balanced", [
    [null, "Bath", "Derby", "Exeter", "Luton", "Supply"],
    ["Mill A", 9, 12, 6, 14, 45],
    ["Mill B", 7, 5, 8, 11, 60],
    ["Mill C", 13, 10, 16, 9, 35],
    ["Demand", 25, 50, 40, 25, null],
  ]),
  example("surplus", "More supply than demand, with a tie", [
    [null, "North", "East", "South", "Supply"],
    ["Quarry A", 4, 7, 9, 60],
    ["Quarry B", 6, 4, 12, 45],
    ["Quarry C", 8, 10, 7, 35],
    ["Demand", 50, 30, 40, null],
  ]),
  example("shortage", "More demand than supply", [
    [null, "Cork", "Galway", "Sligo", "Tralee", "Supply"],
    ["Dairy A", 5, 9, 13, 7, 70],
    ["Dairy B", 11, 6, 8, 12, 55],
    ["Dairy C", 10, 14, 9, 4, 40],
    ["Demand", 45, 60, 35, 50, null],
  ]),
  example("degenerate", "Degenerate", [
    [null, "Shop 1", "Shop 2", "Shop 3", "Supply"],
    ["Depot A", 3, 8, 6, 20],
    ["Depot B", 9, 7, 4, 30],
    ["Depot C", 5, 11, 10, 50],
    ["Demand", 20, 50, 30, null],
  ]),
  example("closed", "Closed routes", [
    [null, "Oban", "Perth", "Troon", "Wick", "Supply"],
    ["Port A", 8, "M", 5, 17, 40],
    ["Port B", 12, 6, 9, "M", 55],
    ["Port C", "M", 7, 14, 11, 30],
    ["Demand", 35, 45, 25, 20, null],
  ]),
  example(
    "profit",
    "Profits to maximise",
    [
      ["Profit", "Market 1", "Market 2", "Market 3", "Supply"],
      ["Farm A", 22, 18, 25, 80],
      ["Farm B", 16, 21, 24, 50],
      ["Farm C", 19, 12, 15, 70],
      ["Demand", 60, 75, 65, null],
    ],
    "max",
  ),
  example("assignment", "Assignment", [
    ["Hours", "Audit", "Budget", "Payroll", "Tax"],
    ["Amira", 9, 14, 11, 16],
    ["Ben", 8, 15, 13, 12],
    ["Chloe", 7, 12, 14, 15],
    ["Dev", 13, 10, 9, 17],
  ]),
];
