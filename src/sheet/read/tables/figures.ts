/** A figure is one number with a label before it: "Cost per mile", 0.9. */
import type { Area } from "../../cells";
import type { Table } from "./table";
import { type View, spanOf } from "./view";

export interface Figure {
  area: Area;
  label: string;
}

/** A table with more columns than this holds no figures. */
const WIDEST = 2;
const MOST_ROWS = 40;

/** The words just before a cell, with any sign that stands between: "Depots to open <=". */
export function labelBefore(view: View, row: number, column: number): string {
  const words = (at: number): string => (view.kind(row, at) === "text" ? view.label(row, at) : "");
  const sign = view.label(row, column - 1);
  return /^(?:[<>]?=|[≤≥])$/.test(sign) && words(column - 2) ? `${words(column - 2)} ${sign}` : words(column - 1);
}

export function figuresOf({ rows, columns }: Table): Figure[] {
  if (rows.lines.length > MOST_ROWS) return [];
  const { view } = rows;
  return rows.lines.flatMap(({ index, label }) => {
    const numbers = columns.lines.filter((column) => view.kind(index, column.index) === "number");
    if (numbers.length !== 1) return [];
    const [column] = numbers;
    const isAlone = rows.lines.length === 1 && columns.lines.length <= WIDEST;
    const before = labelBefore(view, index, column.index);
    const own = before || label || (isAlone ? column.label : "");
    return own ? [{ area: view.area(spanOf(index), spanOf(column.index)), label: own }] : [];
  });
}
