/** Finds the columns of words about places: which sites are open or closed, and which customers have one source. */
import { looseKey, quoted } from "../../../core/names";
import { addressFrom } from "../../address";
import { type Area, type Grid, overlap, valuesIn } from "../../cells";
import { inputsOf } from "../cells/formulas";
import { isBlank } from "../cells/source";
import { headsSingleSource, headsStatus, hintsAtStatus, holdsStatus, mayOnlyReport, statusOf } from "../cells/status";
import { headsNames } from "../cells/words";
import { ignoring, question, using, warning } from "../notices";
import { remembered } from "../remembered";
import { View, filledRows, spanOf } from "../tables/view";
import { countShared } from "./candidate";
import { type Context, isTaken } from "./complete";
import { choosesSites, PLACE_ROLES, isAtDestinations } from "./roles";
import { latest } from "./said";

interface Column {
  view: View;
  heading: string;
  area: Area;
  /** Left out, its cells are in the order of the costs. */
  place?: Area;
  isOfCustomers: boolean;
  /** None of the numbers in use stand in its table. */
  isApart?: boolean;
}

/** How far from a table's numbers, or from its names, its columns of words may stand. */
const WORDS_WITHIN = 6;

export function addPlaceWords(context: Context): void {
  const found = [...besideNumbers(context), ...besideNames(context)];
  for (const [at, column] of found.entries()) {
    const { heading, area, place } = column;
    if (isTaken(context, area) || found.slice(0, at).some((earlier) => overlap(earlier.area, area))) continue;
    if (headsSingleSource(heading)) context.roles.push({ role: "singleSource", area, place, evidence: "heading" });
    else addStatus(context, column);
  }
}

function addStatus({ roles, notices, options, places }: Context, column: Column): void {
  const { view, heading, area, place, isOfCustomers, isApart } = column;
  const values = valuesIn(view.grid, area).flat();
  const named = `${addressFrom(roles[0].area, area)}, headed ${quoted(heading)},`;
  const said = latest(options.corrections?.roles ?? []).find((each) => overlap(each.area, area));
  if (said && said.role !== "status") return;
  if (!said && !holdsStatus(values, heading)) {
    if (isOfCustomers || headsNames(heading) || !values.some(hintsAtStatus) || inputsOf(view.grid, area).length > 0)
      return;
    const isPlain = values.every((value) => statusOf(value, "") !== undefined);
    const message = `${named} speaks of sites being open or closed, and is not used.`;
    notices.push(
      isPlain
        ? question(`${message} Must they be so?`, area, [using(area, "status"), ignoring(area)])
        : warning(`${message} To bind the plan, add a column headed Status, with "open" or "closed".`, area),
    );
    return;
  }
  const isCustomer = (at: number): boolean => {
    const key = place ? looseKey(view.label(place.top + at, place.left)) : "";
    return isOfCustomers || (places.destination.has(key) && !places.source.has(key));
  };
  if (values.some((value, at) => statusOf(value, heading) === "closed" && isCustomer(at)))
    notices.push(warning(`${named} closes no customer. To leave one out, make its demand 0.`, area));
  if (isOfCustomers) return;

  const mayReport = mayOnlyReport(heading) || (isApart && choosesSites({ roles }, options));
  const isWorkedOut = inputsOf(view.grid, area).length > 0;
  // One sign of an earlier answer calls for a question, and both together settle it.
  if (said || !(isWorkedOut || mayReport)) roles.push({ role: "status", area, place, evidence: "heading" });
  else if (!(isWorkedOut && mayReport)) {
    const message = `${named} says which sites are open. Must they be so, or does it only show an earlier plan?`;
    notices.push(question(message, area, [using(area, "status"), ignoring(area)]));
  }
}

/** The other columns of each table whose numbers are in use. */
function besideNumbers({ survey, roles, candidate }: Context): Column[] {
  const demands = roles.filter(({ role }) => role === "demand");
  const ranges = roles.filter(({ role }) => PLACE_ROLES.includes(role) && !isAtDestinations(role));
  return [...ranges, ...demands].flatMap(({ role, area, place }) => {
    const table = survey.tables.find((each) => overlap(each.area, area));
    const header = table?.columns.labelsAt;
    if (!table || header === undefined || area.columns > 1 || (!place && candidate.legs.length > 1)) return [];
    const { view } = table.rows;
    const columns: Column[] = [];
    for (const step of [-1, 1]) {
      const edge = step < 0 ? table.area.left : table.area.left + table.area.columns - 1;
      const start = step < 0 ? edge + table.area.columns - 1 : edge + 1;
      for (let left = start; step * (left - edge) <= WORDS_WITHIN; left += step) {
        const heading = view.label(header, left);
        if (heading === "" && step * (left - edge) > 0) break;
        columns.push({ view, heading, area: { ...area, left }, place, isOfCustomers: role === "demand" });
      }
    }
    return columns;
  });
}

/** The cells of a sheet that head a status, each with the column of the heading over its names. */
const statusHeadings = remembered((grid: Grid): { row: number; column: number; names: number }[] => {
  const found: ReturnType<typeof statusHeadings> = [];
  for (const row of filledRows(grid)) {
    const cells = grid.values[row];
    if (cells.some((value) => typeof value === "number")) continue;
    cells.forEach((value, column) => {
      if (typeof value !== "string" || !headsStatus(value)) return;
      const before = Array.from({ length: WORDS_WITHIN }, (_, step) => column - 1 - step);
      const names = before.find((at) => isBlank(cells[at]) || headsNames(cells[at]));
      if (names !== undefined && headsNames(cells[names])) found.push({ row, column, names });
    });
  }
  return found;
});

/** Tables of words alone, such as Depot and Status, which the survey of numbers does not see. */
function besideNames({ survey, places, isFree }: Context): Column[] {
  return survey.grids.flatMap((grid) => {
    const view = new View(grid);
    return statusHeadings(grid).flatMap(({ row, column, names }): Column[] => {
      const top = view.area(spanOf(row + 1), spanOf(column));
      if (survey.lists.some(({ area }) => overlap(area, top))) return [];
      const labels: string[] = [];
      while (view.label(row + 1 + labels.length, names) !== "") labels.push(view.label(row + 1 + labels.length, names));
      const area = { ...top, rows: labels.length };
      const keys = new Set(labels.map(looseKey));
      const known = countShared(keys, places.all);
      if (keys.size < labels.length || 2 * known <= keys.size || !isFree(area)) return [];
      const isOfCustomers = countShared(keys, places.source) + countShared(keys, places.hub) === 0;
      return [
        { view, heading: view.label(row, column), area, place: { ...area, left: names }, isOfCustomers, isApart: true },
      ];
    });
  });
}
