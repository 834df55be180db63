/** Finds the supply and demand that go with a matrix of costs. */
import type { Area } from "../../cells";
import type { Side } from "../amounts";
import { kinship } from "../words";
import { type Line, isSide, spanOfLines } from "./lines";
import { type Body, LIKELY_PLAN, type Direction, OTHER, keyOf } from "./bodies";
import { type Strip, filledEntries, matchNames } from "./strips";
import type { Survey } from "./survey";
import { distance, spanOf } from "./view";

export interface Link {
  strip: Strip;
  amounts: Area;
  /** Left out, the amounts are taken in order. */
  labels?: Area;
  score: number;
  /** It is the supply or demand of another table that has costs of its own. */
  borrowed: boolean;
  notice?: "order";
}

/** The ties that a strip can have to a matrix, strongest first. */
const TIE = { own: 60, besidePlan: 50, named: 40, aligned: 30, counted: 10 };
/** What a strip loses when no word says that it is this side. A sign or a heading over its names wins some back. */
const UNSAID = 25;
const HINT = 3;
const EXACT_NAMES = 2;
/** How far from a matrix a line may stand and still be in line with it. */
const ALIGNED_WITHIN = 4;

/** The best strips for one side, whose places are the body's rows or columns. Several are equally good. */
export function linksFor(
  survey: Survey,
  body: Body,
  direction: Direction,
  holds: Side | "shortage" | "surplus",
  plan?: Body,
): Link[] {
  const keys = new Set(body[direction].map(keyOf).filter(Boolean));
  const isAmount = holds === "supply" || holds === "demand";
  const links = survey.strips.flatMap((strip): Link[] => {
    const said = strip.holds === holds;
    if (!said && (!isAmount || (strip.holds && strip.holds !== "net"))) return [];
    const link = tie(survey, body, direction, strip, keys, plan);
    if (!link || (!said && link.score <= TIE.aligned + EXACT_NAMES)) return [];
    const hint = said || !strip.hint ? 0 : strip.hint === holds ? HINT : -HINT;
    const isFirm = said || strip.line.role === "bound" || strip.holds === "net";
    return [{ ...link, score: link.score - (said ? 0 : isFirm ? 2 * HINT : UNSAID) + hint }];
  });
  const best = Math.max(...links.map(({ score }) => score));
  const away = ({ amounts }: Link): number => Math.min(distance(amounts, body.area), 1e9);
  return links.filter(({ score }) => score === best).sort((a, b) => away(a) - away(b));
}

function tie(
  survey: Survey,
  body: Body,
  direction: Direction,
  strip: Strip,
  keys: Set<string>,
  plan?: Body,
): Link | undefined {
  const lines = body[direction];
  const crosses = strip.direction === OTHER[direction];
  const over = (entries: Line[]): Area => strip.view.area(spanOf(strip.line.index), spanOfLines(entries));
  const link = (score: number, amounts: Area, more?: Partial<Link>): Link => ({
    strip,
    amounts,
    score,
    borrowed: false,
    ...more,
  });

  if (strip.block === body.block) {
    if (body[strip.direction].includes(strip.line)) return undefined;
    if (crosses && !isOtherList(strip, lines)) return link(TIE.own, over(lines));
  }
  const isHere = strip.area.sheet === body.area.sheet;
  const other = survey.bodies.get(strip.block);
  const isPlan = plan?.block === strip.block;
  const borrowed = !isPlan && strip.block !== body.block && isTableau(survey, other);
  if (borrowed && !isHere) return undefined;
  const penalty = (borrowed ? 4 : 0) + 1 - kinship(strip.area.sheet, body.area.sheet);

  const match = strip.block === body.block ? undefined : matchNames(strip, keys);
  const inStep =
    strip.entries.length >= lines.length && lines.every((line, at) => keyOf(line) === keyOf(strip.entries[at]));
  if (isPlan && crosses && plan[direction].length >= lines.length) {
    const byName = match?.share === 1 && !inStep;
    const moved = lines.some(
      (line, at) => keyOf(line) !== keyOf(plan[direction][at]) && strip.names[0]?.keys.has(keyOf(line)),
    );
    if (!byName && !moved) return link(TIE.besidePlan + EXACT_NAMES, over(plan[direction].slice(0, lines.length)));
  }
  if (match && (match.share > 0.5 || (match.share === 0.5 && strip.holds))) {
    const score = (isPlan && crosses ? TIE.besidePlan : TIE.named) + (match.exact ? EXACT_NAMES : 0) - penalty;
    const repeatsNames = keys.size < lines.length && inStep && strip.entries.length === lines.length;
    return link(score, strip.area, { borrowed, labels: repeatsNames ? undefined : match.area });
  }

  if (
    borrowed ||
    (other && other.planScore >= LIKELY_PLAN && !isPlan && other.rows.length > 1 && other.columns.length > 1)
  )
    return undefined;
  const entries = filledEntries(strip);
  if (entries.length === 0) return undefined;
  const [own, theirs] = [spanOfLines(lines), spanOfLines(strip.entries)];
  const inLine = crosses && theirs.first === own.first && theirs.last >= own.last && theirs.last <= own.last + 1;
  if (inLine && strip.block !== body.block && distance(strip.area, body.block.area) <= ALIGNED_WITHIN)
    return link(TIE.aligned, over(lines));
  if (entries.length !== lines.length || (match && !inStep && movesNames(strip, lines))) {
    return match ? link(TIE.counted - penalty, strip.area, { labels: match.area }) : undefined;
  }
  const isNamed = strip.block !== body.block && keys.size > 0 && entries[0].label !== "";
  return link(TIE.counted - penalty, over(entries), { notice: isNamed ? "order" : undefined });
}

/** Supply typed as a row under demand's row, say, belongs to the other direction although it lies in the block. */
function isOtherList(strip: Strip, lines: Line[]): boolean {
  const own = strip.block[OTHER[strip.direction]].lines;
  const sides = new Set(strip.block[strip.direction].lines.map(({ role }) => role));
  const bothHere = sides.has("supply") && sides.has("demand") && !own.some(isSide);
  return bothHere && filledEntries(strip).length !== lines.length;
}

/** Some of the names are the same but stand elsewhere, so the order cannot be trusted. */
const movesNames = (strip: Strip, lines: Line[]): boolean =>
  lines.some((line, at) => strip.names[0].keys.has(keyOf(line)) && keyOf(line) !== keyOf(strip.entries[at] ?? line));

/** A block with costs and both sides' amounts of its own. */
export function isTableau(survey: Survey, body: (Body & { planScore: number }) | undefined): boolean {
  if (!body || body.planScore >= LIKELY_PLAN) return false;
  const own = survey.strips.filter(({ block, line }) => block === body.block && line.role && !line.doubtful);
  return new Set(own.map(({ direction }) => direction)).size === 2;
}
