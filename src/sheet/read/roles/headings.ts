/** The role that words give to a series, or to a column of a list. */
import { withoutUnits } from "../cells/units";
import type { Topic } from "../cells/vocabulary";
import { headingOf, headsAmounts, headsNames, meaningOf, mentions, routeLimitIn } from "../cells/words";
import { remembered } from "../remembered";
import { type Line, isSide } from "../tables/lines";
import { DIRECTIONS, OTHER } from "../tables/matrix";
import { type Series, isNumbering } from "../tables/series";
import type { Role, Side } from "./roles";

export type PlaceKind = "source" | "hub" | "destination";

/** The words that speak of a series, nearest first: its own label and, if it stands alone, what its table is called. */
export const wordsFor = remembered((series: Series): string[] => {
  const { table, line, isOnly, direction, view, entries } = series;
  const isAmount = mentions(line.label, "amount") && table[direction].lines.length <= 8;
  if (line.holds === "beside") return [line.label];
  const corner = view.label(table[OTHER[direction]].labelsAt ?? -1, entries[0].index - 1);
  // The first line under a header may leave it to the corner to say what it is.
  if (line.label === "" && !isOnly && line === table[direction].lines[0] && mentions(corner, "cost")) return [corner];
  if (!(isOnly || isAmount || line.holds === "bound")) {
    // Under the title Demand, columns headed Bolts and Nuts, or Jan and Feb, are each a demand.
    const isPlain = DIRECTIONS.every(
      (each) => !table[each].lines.some(({ holds }) => holds === "sum" || holds === "sign"),
    );
    const [title] = [...table.titles.slice(0, 3), ...table.captions].filter(
      (text) => !saysNothing(text) && !headsNames(text),
    );
    const isOfAmounts =
      isPlain &&
      isUnknownLine(series) &&
      headsAmounts(title) &&
      !table[direction].lines.some((each) => isSide(each) && !mentions(each.label, "capacity"));
    return isOfAmounts ? [line.label, title] : [line.label];
  }
  return [line.label, ...table.titles, ...(line.label === "" ? [corner] : []), ...table.captions];
});

/** It has a heading, with no word in it that says what kind of number it holds. */
export const isUnknownLine = ({ line }: Series): boolean =>
  line.label !== "" && !line.holds && saysNothing(withoutUnits(line.label));

const saysNothing = (text: string): boolean =>
  [...meaningOf(text).topics].every((topic) => ["period", "filler", "product"].includes(topic));

/** The side that words give a series. */
export const sideOf = remembered((series: Series): Side | "net" | undefined => {
  const { line } = series;
  const [own, ...titles] = wordsFor(series).map(headingOf);
  const isAmount = (heading: Line["holds"]): heading is Side | "net" =>
    heading === "supply" || heading === "demand" || heading === "net";
  const title = titles.find((heading) => isAmount(heading) || heading === "shortage" || heading === "surplus");
  // A destination has a capacity too.
  if (own === "supply" && title === "demand" && isCapacity(series)) return title;
  if (isSide(line)) return line.holds as Side;
  // One word may head the bounds of both sides: Required, say.
  const crossing = series.table[OTHER[series.direction]].lines.filter(({ holds }) => holds === "bound");
  if (line.holds === "bound" && isAmount(own) && crossing.some(({ label }) => headingOf(label) === own))
    return series.direction === "columns" ? "supply" : "demand";
  if (line.holds && isAmount(own)) return own;
  return isAmount(title) && !isOtherFact(series) ? title : undefined;
});

/** The word is one for a supply at a source, but for a limit anywhere else. */
export const isCapacity = remembered((series: Series): boolean =>
  mentions(
    wordsFor(series).find((text) => headingOf(text) || mentions(text, "max")),
    "capacity",
    "max",
    "throughput",
  ),
);

const isLimit = ({ holds, label }: Line): boolean => holds === "beside" && mentions(label, "max", "min", "throughput");

/** Its words call it a cost, a distance or anything else that no supply or demand is. */
function isOtherFact(series: Series): boolean {
  const { line } = series;
  if (line.holds === "bound" || isLimit(line)) return false;
  const telling = wordsFor(series).find((text) => headingOf(text) || mentions(text, "cost", "profit", "measure"));
  const heading = headingOf(telling);
  return telling !== undefined && (!heading || ["beside", "shortage", "surplus"].includes(heading));
}

/** No word calls it supply or demand, but it may be one. */
export const mayBeAmounts = remembered((series: Series): boolean => {
  const { line, isOnly } = series;
  if (sideOf(series) || isOtherFact(series) || isNumbering(series)) return false;
  return (
    isLimit(line) || line.holds === "total" || (line.holds !== "beside" && (isOnly || wordsFor(series).length > 1))
  );
});

/** The side that its sign, or the heading over its names, suggests. */
export function hintOf({ table, direction, view, line, entries: [first] }: Series): Side | undefined {
  if (isLimit(line)) return mentions(line.label, "min") ? "demand" : "supply";
  const { lines, labelsAt } = table[direction];
  const namesAt = table[OTHER[direction]].labelsAt;
  const caption = namesAt === undefined || labelsAt === undefined ? null : view.value(namesAt, labelsAt);
  if (mentions(caption, "from") !== mentions(caption, "to")) return mentions(caption, "from") ? "supply" : "demand";

  // In an assignment model, where every bound is 1, signs say nothing about which side is which.
  if (line.holds !== "bound" || view.value(line.index, first.index) === 1) return undefined;
  const sign = view.label(lines[lines.indexOf(line) - 1].index, first.index);
  return /[<≤≦⩽]/.test(sign) ? "supply" : /[>≥≧⩾]/.test(sign) ? "demand" : undefined;
}

/** What a heading says of places of one kind, other than how much they have or need. */
export function factRole(text: string, kind: PlaceKind): Role | undefined {
  const has = (...topics: Topic[]): boolean => mentions(text, ...topics);
  const heading = headingOf(text);
  if (has("latitude") !== has("longitude")) return has("latitude") ? "latitude" : "longitude";
  if (heading === "shortage" || heading === "surplus" || has("penalty")) {
    const charge = ({ source: "surplus", hub: undefined, destination: "shortage" } as const)[kind];
    return heading === "beside" || heading === charge ? charge : undefined;
  }
  if (heading === "result" || has("aside", "distance")) return undefined;
  const isFixed = has("fixed") || (has("cost") && !has("price", "part") && /[([]fixed[)\]]/i.test(text));
  if (isFixed && (has("cost") || meaningOf(text).pure)) return kind === "destination" ? undefined : "fixedCost";
  if (has("cost", "profit", "levy") && !has("max", "min")) {
    const isIncome = has("selling", "profit") || (has("price") && !has("part") && kind === "destination");
    if (isIncome) return kind === "destination" ? "price" : undefined;
    return kind === "destination" ? "arrivalCost" : "unitCost";
  }
  return has("throughput") && kind !== "destination" ? "limit" : undefined;
}

/** A heading such as "Toll" or "Handling cost", for what is paid on top of the freight. */
export const isCostPart = (text: string): boolean =>
  (mentions(text, "levy") || (mentions(text, "part") && mentions(text, "cost"))) &&
  !mentions(text, "total", "fixed", "distance", "measure");

/** "Cost per mile". */
export const isRate = (text: string): boolean =>
  mentions(text, "distance") && (mentions(text, "cost") || /\p{Sc}/u.test(text)) && !mentions(text, "total", "result");

/** What the heading of a column says of routes, other than their cost. */
export function routeRole(text: string): Role | undefined {
  const has = (...topics: Topic[]): boolean => mentions(text, ...topics);
  if (isCostPart(text)) return "costPart";
  if (has("cost", "profit", "measure", "result")) return undefined;
  const limit = routeLimitIn(text);
  if (limit) return limit;
  if (has("current") && !has("supply", "demand")) return "current";
  return has("plan") || /^ship/i.test(text) ? "plan" : undefined;
}
