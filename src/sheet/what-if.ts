import type { SweepPoint } from "../core/analysis/sweep";
import { InputError } from "../core/errors";
import { didYouMean, nameKey } from "../core/names";
import type { NetworkTarget } from "../core/network/target";
import type { Reading } from "./read/reading";
import { ReportBuilder, STYLES, type Rows } from "./report/builder";
import { tidy } from "./report/numbers";
import type { Picture, Report } from "./report/report";
import { capitalised, percent, UNMET } from "./report/tables";
import { placesOn, routeTitle, type Form } from "./study/form";
import { sideTotal } from "./study/places";
import type { Study } from "./study/study";

export type Target = NetworkTarget;
export type PlaceKind = Exclude<Target["kind"], "cost">;

/** With its gap, where a search ended early. */
export type Point = SweepPoint & { unmet: number; gap?: number };

export const MOST_VALUES = 200;

/** The places that have such a number. A hub without a limit may be given one. */
export function placesWith(form: Form, kind: PlaceKind): number[] {
  const { places, sourceCount } = form;
  if (kind !== "limit") return placesOn(form, kind === "supply" ? "sources" : "destinations");
  const isHub = (place: number): boolean => sourceCount === undefined && sideTotal(form, place, "destinations") === 0;
  return [...places.keys()].filter((at) => places[at].limit != null || (places[at].supply === 0 && isHub(at)));
}

function onlyOne(found: number[], refusal: string): number | undefined {
  if (found.length > 1) throw new InputError(refusal);
  return found[0];
}

/**
 * `Plant A` is a supply, `York` a demand, `North depot` or `limit of Plant A` a limit, and `Plant A > York` a cost.
 * `Plant A >` and `> York` say which side.
 */
export function parseTarget(form: Form, text: string): Target {
  const named = (name: string, among: number[]): number[] =>
    among.filter((place) => nameKey(form.places[place].name) === nameKey(name));
  const find = (kind: PlaceKind, name: string): Target | undefined => {
    const twice = `More than one place is called "${name.trim()}". Give each its own name.`;
    const node = onlyOne(named(name, placesWith(form, kind)), twice);
    return node === undefined ? undefined : { kind, node };
  };
  const [supply, demand] = [find("supply", text), find("demand", text)];
  if (supply && demand) {
    throw new InputError(
      `"${text}" is both a source and a destination. Write "${text} >" for its supply, or "> ${text}" for its demand.`,
    );
  }
  const place = supply ?? demand ?? find("limit", text) ?? find("limit", text.replace(/^limit (of|at) | limit$/i, ""));
  if (place) return place;

  const everyPlace = [...form.places.keys()];
  for (const arrow of text.matchAll(/-?>|→| to /g)) {
    const [before, after] = [text.slice(0, arrow.index), text.slice(arrow.index + arrow[0].length)];
    const ends = new Set(named(after, everyPlace));
    const routes = named(before, everyPlace).flatMap((from) => form.routesFrom(from));
    const route = onlyOne(
      routes.filter((each) => ends.has(form.lane(each).to)),
      `More than one route runs from "${before.trim()}" to "${after.trim()}". Give each place its own name, and list each route once.`,
    );
    const side = !after.trim() ? find("supply", before) : !before.trim() ? find("demand", after) : undefined;
    const target: Target | undefined = route === undefined ? side : { kind: "cost", route };
    if (target) return target;
  }
  const names = form.places.map(({ name }) => name);
  if (form.products.length > 0 && named(text, everyPlace).length > 0) {
    throw new InputError(`"${text}" has an amount for each product. Change a limit instead, or the cells themselves.`);
  }
  const { from, to } = form.lane(0);
  const example = `"${names[from]} > ${names[to]}"`;
  throw new InputError(
    `"${text}" is not a source, a destination or a route such as ${example}.${didYouMean(text, names)}`,
  );
}

function targetTitle(study: Study, target: Target): string {
  if (target.kind === "cost") return `Unit ${study.words.unit}, ${routeTitle(study, target.route)}`;
  return `${capitalised(target.kind)} at ${study.places[target.node].name}`;
}

/** null where there is none, or it is unlimited. */
export function currentValue(form: Form, target: Target): number | null {
  if (target.kind === "cost") return form.lane(target.route).cost;
  const { limit, supply } = form.places[target.node];
  const value = target.kind === "limit" ? (limit ?? Infinity) : Math.abs(supply);
  return value < Infinity ? value : null;
}

export function checkValueCount(count: number): void {
  if (count > MOST_VALUES)
    throw new InputError(`That is more than ${MOST_VALUES} values. Try fewer, or take a larger step.`);
}

export function steppedValues(first: number, last: number, step: number): number[] {
  if (![first, last, step].every(Number.isFinite) || step <= 0 || last < first) {
    throw new InputError("Give a first value, a last value that is no smaller, and a step above 0.");
  }
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  checkValueCount(count);
  return Array.from({ length: count }, (_, index) => Number(tidy(first + index * step).toFixed(12)));
}

/** The gap has a column only if a search ended early. */
export function sweepRows(study: Study, target: Target, points: Point[], showsUnmet: boolean): Rows {
  const gaps = points.some(({ gap }) => gap !== undefined);
  return [
    [
      targetTitle(study, target),
      `Total ${study.words.total}`,
      ...(showsUnmet ? [UNMET] : []),
      ...(gaps ? ["Gap %"] : []),
    ],
    ...points.map(({ value, total, unmet, gap = 0 }) => [
      value,
      total ?? "No plan",
      ...(showsUnmet ? [total === null ? "" : tidy(unmet)] : []),
      ...(gaps ? [total === null ? "" : percent(gap)] : []),
    ]),
  ];
}

/** Whether each row of a sweep leaves demand unmet. */
export const shortRows = ([header, ...rows]: Rows): boolean[] =>
  rows.map((row) => Number(row[header.indexOf(UNMET)]) > 0);

export const unmetWarning = (rows: Rows): string | null =>
  shortRows(rows).includes(true)
    ? "Where demand is unmet, less is shipped: compare totals only where as much is met."
    : null;

export function sweepReport(reading: Reading, rows: Rows, chart?: Omit<Picture, "top" | "left">): Report {
  const builder = new ReportBuilder("What if", `What if: ${rows[0][0]}`, reading.summary);
  builder.table(rows, [undefined, reading.formats.cost]);
  const warning = unmetWarning(rows);
  if (warning) builder.note(warning, STYLES.alert);
  if (chart) builder.picture(chart);
  return builder.build();
}
