/** Recognises supply and demand that are listed one under another, as constraints are: "Ely supply", a sum, <=, 40. */
import type { Area } from "../../cells";
import { BOTH_SIDES, type Side } from "../amounts";
import { headingOf } from "../words";
import { type Body, DIRECTIONS, type Direction, OTHER, keyOf } from "./bodies";
import { addedBy } from "./formulas";
import { type Line, spanOfLines } from "./lines";
import type { Amounts } from "./propose";
import type { Survey } from "./survey";
import { spanOf, touches } from "./view";

export function listedAmounts(survey: Survey, costs: Body, plan?: Body): Amounts | undefined {
  const [supply, demand] = DIRECTIONS.map(
    (direction, at) => (plan && bySums(survey, plan, direction)) ?? byWording(survey, costs[direction], BOTH_SIDES[at]),
  );
  return supply && demand && { supply: { amounts: supply }, demand: { amounts: demand } };
}

/** The amounts of a run of rows that each name the side and one of these places, in their order. */
function byWording({ blocks }: Survey, places: Line[], side: Side): Area | undefined {
  const names = (line: Line | undefined, place: Line): boolean =>
    !!line && headingOf(line.label) === side && ` ${keyOf(line)} `.includes(` ${keyOf(place)} `);
  for (const { rows, columns } of blocks) {
    const amounts = columns.lines.length === 1 ? columns.lines[0] : columns.lines.find(({ role }) => role === "bound");
    const first = rows.lines.findIndex((_, at) => places.every((place, step) => names(rows.lines[at + step], place)));
    if (amounts && first >= 0)
      return rows.view.area(spanOfLines(rows.lines.slice(first, first + places.length)), spanOf(amounts.index));
  }
  return undefined;
}

/** The amounts of a run of constraints that add up the plan's rows, or its columns, one by one. */
function bySums({ blocks }: Survey, plan: Body, direction: Direction): Area | undefined {
  const shipments = plan[direction].map(({ index }) =>
    plan.block[direction].view.area(spanOf(index), spanOfLines(plan[OTHER[direction]])),
  );
  for (const { rows, columns } of blocks) {
    const at = columns.lines.findIndex(({ role }) => role === "bound");
    if (at < 2) continue;
    const [sums, bounds] = [columns.lines[at - 2].index, columns.lines[at].index];
    const addsUp = (row: number, line: number): boolean => {
      const added = addedBy(rows.view.formula(row, sums) ?? "", rows.view.grid.sheet);
      const isAdded = (area: Area): boolean => added.some((each) => touches(each, area));
      return shipments.every((area, each) => isAdded(area) === (each === line));
    };
    const first = rows.lines.find(({ index }) => shipments.every((_, line) => addsUp(index + line, line)));
    if (first) return rows.view.area(spanOf(first.index, first.index + shipments.length - 1), spanOf(bounds));
  }
  return undefined;
}
