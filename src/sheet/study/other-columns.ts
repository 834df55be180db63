/** The columns of the user's list of routes that are no part of the problem, such as a lane's id and its carrier. */
import { nameKey } from "../../core/names";
import { cellAddress } from "../address";
import { isError, overlap, type Area } from "../cells";
import { cellOf, isBlank, part } from "../read/cells/source";
import type { Reading } from "../read/reading";
import type { Column } from "../report/columns";
import type { Flow } from "./flows";
import type { Form } from "./form";
import type { Study } from "./study";

/** The list's columns but those that were read. It ends at an empty heading, or where a table of another length starts. */
export function spareColumns({ home, ranges, columns = [], source }: Reading): Area[] {
  const isList = home.columns === 1 && [ranges.from, ranges.to].every((names) => names?.rows === home.rows);
  if (!isList) return [];
  const read = [
    ...Object.values(ranges),
    ...columns.flatMap(({ area, role }) => (role && role !== "ignore" ? area : [])),
  ];
  const headed = (step: number): Area[] => {
    const found: Area[] = [];
    for (let offset = step; ; offset += step) {
      const column = part(home, 0, offset, home.rows, 1);
      const uses = read.filter((area) => overlap(area, column));
      if (isBlank(source.value(cellOf(column, -1, 0))) || uses.some(({ rows }) => rows !== home.rows)) return found;
      if (uses.length === 0) found.push(column);
    }
  };
  // What is worked out from the user's own shipments is about another plan.
  const shipped = ranges.plan && new RegExp(`\\b${cellAddress(ranges.plan.top, ranges.plan.left)}\\b`);
  return [...headed(-1).reverse(), ...headed(1)].filter(
    (column) => !shipped?.test(source.formula(column)?.replaceAll("$", "") ?? ""),
  );
}

/** The rows of the list that name each route: one, or one for each product. */
function rowsByRoute({ held }: Form): Map<number, number[]> {
  const width = held.table?.problem.demand.length ?? 0;
  const routes = held.table ? held.table.listed?.map((ends) => ends && ends.from * width + ends.to) : held.list.listed;
  const rows = new Map<number, number[]>();
  routes?.forEach((route, row) => route !== null && rows.set(route, [...(rows.get(route) ?? []), row]));
  return rows;
}

/** A heading that is one of `taken` is marked as the user's. */
export function otherColumns(study: Study, taken: string[]): Column<Flow>[] {
  const [{ source }, columns] = [study.reading, spareColumns(study.reading)];
  if (columns.length === 0) return [];
  const rows = rowsByRoute(study);
  const keyAt = (column: Area, row: number): string => nameKey(String(source.value(cellOf(column, row, 0)) ?? ""));
  const products = new Set(study.products.map(({ name = "" }) => nameKey(name)));
  const productColumn = columns.find((column) => products.has(keyAt(column, 0)));
  const rowOf = ({ route, product = "" }: Flow): number | undefined => {
    const found = rows.get(route)?.filter((row) => !productColumn || keyAt(productColumn, row) === nameKey(product));
    return found?.length === 1 ? found[0] : undefined;
  };

  return columns
    .filter((column) => column !== productColumn)
    .map((column) => {
      const heading = String(source.value(cellOf(column, -1, 0))).trim();
      return {
        title: taken.includes(heading) ? `${heading} (yours)` : heading,
        format: (typeof source.value(column) === "number" && source.format(column)) || "General",
        value(flow) {
          const row = rowOf(flow);
          const value = row === undefined ? null : source.value(cellOf(column, row, 0));
          if (value === null || isError(value)) return undefined;
          return typeof value === "boolean" ? String(value).toUpperCase() : value;
        },
      };
    });
}
