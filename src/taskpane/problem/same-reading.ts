/** Whether a new reading differs from the last: in nothing, or only in where its cells are. */
import { digest } from "../../core/digest";
import type { NetworkSolution } from "../../core/network/network";
import type { Solution } from "../../core/problem";
import { isError, valueAt, type Area, type CellValue } from "../../sheet/cells";
import type { Found } from "../../sheet/read/model/reading";
import type { Reading } from "../../sheet/read/reading";
import { areasOf } from "../../sheet/read/roles/roles";
import { planFill } from "../../sheet/read/shape";
import { isOfModel } from "./origin";

const sizeOf = ({ rows, columns }: Area): number[] => [rows, columns];

/** A plan whose amounts tell each source and destination, or each route, from the others. */
function markedPlan(reading: Reading): Solution | NetworkSolution {
  if (reading.kind === "network") return { flows: reading.network.routes.map((_, at) => at + 1) } as NetworkSolution;
  const [unshipped, unmet] = [reading.problem.supply, reading.problem.demand].map((side) => Array.from(side, () => 0));
  const shipments = [
    ...unshipped.map((_, from) => ({ from, to: 0, amount: from + 1 })),
    ...unmet.map((_, to) => ({ from: 0, to, amount: -to - 1 })),
  ];
  return { shipments, unshipped, unmet } as Solution;
}

/** All that an answer depends on, with no address in it. The labels of a block of shipments decide how it is filled. */
function contentOf(found: Found): unknown[] {
  const { kind, layout, formats, backing } = found;
  const { programme, areas = [], labels } = backing?.model ?? {};
  const model = [programme, backing?.routes, areas.map((area) => [sizeOf(area), labels!.names(area)])];
  const roles = layout.roles.map((range) => [range.role, areasOf(range).map(sizeOf)]);
  if (kind === "model") return [kind, formats, roles, model];
  const problem = kind === "table" ? found.problem : found.network;
  const filled = found.ranges.plan && planFill(found, markedPlan(found))?.values;
  return [kind, formats, roles, model, problem, found.current, filled];
}

const prints = new WeakMap<Found, string>();

function printOf(found: Found): string {
  if (!prints.has(found)) prints.set(found, digest(contentOf(found)));
  return prints.get(found)!;
}

/** The amounts of a block of shipments are left out, since the pane fills them. */
const inputsOf = ({ layout }: Found): Area[] =>
  layout.roles.flatMap((range) => (range.role === "ignore" ? [] : areasOf(range).slice(range.role === "plan" ? 1 : 0)));

const sameValue = (a: CellValue, b: CellValue): boolean => a === b || (isError(a) && isError(b) && a.error === b.error);

/** Of readings whose ranges have the same sizes. */
function sameCells(a: Found, b: Found): boolean {
  const others = inputsOf(b);
  return inputsOf(a).every(({ sheet, top, left, rows, columns }, at) => {
    const other = others[at];
    const [grid, otherGrid] = [a.source.grid(sheet), b.source.grid(other.sheet)];
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) {
        const value = valueAt(grid, top + down, left + across);
        if (!sameValue(value, valueAt(otherGrid, other.top + down, other.left + across))) return false;
      }
    }
    return true;
  });
}

/** An answer to one is an answer to the other, wherever their cells are. A model's one range may be its decisions. */
export const sameData = (a: Found, b: Found): boolean =>
  printOf(a) === printOf(b) && (isOfModel(a.layout) || sameCells(a, b));

const placeOf = ({ layout, notices, backing }: Found): string =>
  digest([layout, notices, backing?.print, backing?.model.decisions.now]);

/**
 * One reading may stand for the other. Equal problems are not enough, since a reading also says which cell is whose:
 * a list that was sorted is the same problem, but its shipments belong in other rows.
 */
export const sameReading = (a: Found, b: Found): boolean =>
  placeOf(a) === placeOf(b) && printOf(a) === printOf(b) && sameCells(a, b);
