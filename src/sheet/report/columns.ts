/** Lists of a plan, described once by their columns, for sheets, spills, the terminal and the pane. */
import { cellAddress, rectAddress } from "../address";
import { rect, type Rect } from "../cells";
import type { ReportBuilder, Rows } from "./builder";
import { formatNumber } from "./numbers";
import type { Content } from "./report";

export interface Column<Item> {
  title: string;
  /** undefined leaves the cell empty. */
  value(item: Item): string | number | undefined;
  format?: string;
  /** On a sheet, the formula for the value, without its `=`. `cell` gives an address in the same row, by title. */
  formula?(item: Item, cell: (title: string) => string): string | undefined;
  /** On a sheet, what stands under the column. */
  footer?(range: string): Content;
}

/** Without the columns that would be empty. */
export const filled = <Item>(columns: Column<Item>[], items: Item[]): Column<Item>[] =>
  columns.filter(({ value }) => items.some((item) => value(item) !== undefined));

export const rowsOf = <Item>(columns: Column<Item>[], items: Item[]): Rows => [
  columns.map(({ title }) => title),
  ...items.map((item) => columns.map(({ value }) => value(item) ?? "")),
];

/** The title of a list of which only the first `rows` are shown. */
export const cutTitle = (title: string, rows: number, length: number): string =>
  rows < length ? `${title} (top ${rows} of ${formatNumber(length)})` : title;

/** Where a list stands on its sheet. */
export interface PlacedList {
  /** The cells of the column with this title, if it has any, for all the items or for a run of them. */
  column(title: string, first?: number, count?: number): Rect | undefined;
  row(item: number): Rect;
  /** The formula for the sum of the products of two columns. */
  sumProduct(titles: [string, string], first?: number, count?: number): string | undefined;
}

/** Numbers that the user left unformatted read better as 4,000 and 28.56. Those under 10 may need all their decimals. */
function readableFormat(values: (string | number | undefined)[]): string | undefined {
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length === 0 || numbers.some((value) => !Number.isInteger(value) && Math.abs(value) < 10))
    return undefined;
  return numbers.every(Number.isInteger) ? "#,##0" : "#,##0.00";
}

export function addList<Item>(builder: ReportBuilder, offered: Column<Item>[], items: Item[]): PlacedList {
  const columns = filled(offered, items);
  const titles = columns.map(({ title }) => title);
  const top = builder.row + 1;
  const rows = items.map((item, row) =>
    columns.map(({ value, formula }): Content => {
      const result = value(item) ?? null;
      const text =
        result === null ? undefined : formula?.(item, (title) => cellAddress(top + row, titles.indexOf(title)));
      return text === undefined ? result : { formula: `=${text}`, result: result! };
    }),
  );
  const footer = columns.map((column, left) => column.footer?.(rectAddress(rect(top, left, items.length))) ?? null);
  const hasFooter = footer.some((content) => content !== null);
  builder.table(
    [titles, ...rows, ...(hasFooter ? [footer] : [])],
    columns.map((column) => column.format ?? readableFormat(items.map(column.value))),
  );
  // Centred, text does not touch a number that stands before it.
  columns.forEach(({ value }, left) => {
    const isText = (item: Item): boolean => typeof value(item) !== "number";
    if (left === 0 || !items.every(isText) || typeof columns[left - 1].value(items[0]) !== "number") return;
    builder.style(rect(top - 1, left, items.length + 1), { align: "center" });
  });
  if (hasFooter) builder.style(rect(top + items.length, 0, 1, columns.length), { bold: true, border: "top" });

  const column: PlacedList["column"] = (title, first = 0, count = items.length - first) =>
    titles.includes(title) && count > 0 ? rect(top + first, titles.indexOf(title), count) : undefined;
  const sumProduct: PlacedList["sumProduct"] = (pair, first, count) => {
    const [a, b] = pair.map((title) => column(title, first, count));
    return a && b && `SUMPRODUCT(${rectAddress(a)},${rectAddress(b)})`;
  };
  return { column, row: (item) => rect(top + item, 0, 1, columns.length), sumProduct };
}
