/** Proposes readings of a route list: which column is the cost, and which tables hold the amounts. */
import { InputError } from "../../../core/errors";
import { nameKey } from "../../../core/names";
import { rectAddress } from "../../address";
import type { Area } from "../../cells";
import { SIDES, type Side } from "../amounts";
import { quoted } from "../cell-reader";
import type { Layout } from "../reading";
import { sameArea } from "../source";
import { headingOf, meaningOf, mentions } from "../words";
import { isTableau } from "./links";
import { type List, isCostHeading } from "./lists";
import { type Strip, matchNames } from "./strips";
import { type Proposal, STANDING, type Survey, combine, partnerOf } from "./survey";
import { distance, spanOf, touches } from "./view";

type Ranges = Partial<Layout["ranges"]>;
type Column = List["columns"][number];

const areaOf = (list: List, column: number): Area => list.view.area(list.rows, spanOf(column));

export function proposeList(survey: Survey, list: List): Proposal[] {
  const numeric = list.columns.filter(({ index }) => {
    const { text, number, mark } = list.view.across.tally(
      index,
      spanOf(list.rows.first, Math.min(list.rows.last, list.rows.first + 50)),
    );
    return text <= number + mark;
  });
  const ways = amountsOf(survey, list, numeric);
  return costColumns(survey, list, numeric).flatMap((cost) => {
    const costs = areaOf(list, cost.index);
    const rest = numeric.filter((column) => column !== cost);
    const beside = companionsOf(survey, list, costs, rest);
    return ways.map(({ ranges: amounts, footprint }): Proposal => {
      const ranges = { ...beside, ...amounts, costs };
      const isAssignment =
        !ranges.supply && !ranges.demand && mentions(list.view.value(list.rows.first - 1, list.from), "worker");
      const isWhole = isAssignment || (!!ranges.supply && !!ranges.demand) || footprint.length > 0;
      const notices = rest
        .filter(
          ({ index, label }) =>
            label !== "" &&
            headingOf(label) !== "result" &&
            !Object.values(ranges).some((area) => sameArea(area, areaOf(list, index))),
        )
        .map(({ index, label }) => `${rectAddress(areaOf(list, index))}, headed ${quoted(label)}, is not used.`);
      const missing =
        `There is a list of routes in ${rectAddress(list.area)}, but no supply and demand for its places. ` +
        'Add tables of names and amounts headed "Supply" and "Demand", or pick the ranges.';
      return {
        layout: { kind: "list", ranges, swapped: false },
        standing: isWhole ? STANDING.whole : STANDING.incomplete,
        weight: 2,
        footprint: [list.area, ...footprint],
        notices,
        missing: isWhole ? undefined : missing,
      };
    });
  });
}

const isAmount = ({ label }: Column): boolean =>
  mentions(label, "max", "min", "supply", "demand") && !mentions(label, "cost", "profit");

/** The column that SUMPRODUCT uses; else those called a cost; else a distance or time; else the first. */
function costColumns(survey: Survey, list: List, columns: Column[]): Column[] {
  const named = columns.filter(({ label }) => isCostHeading(label));
  const choices = [
    named.filter(({ index }) => partnerOf(survey, areaOf(list, index))),
    named.filter(({ label }) => mentions(label, "cost", "profit")),
    named,
    columns.filter((column) => !isAmount(column) && !mentions(column.label, "plan")).slice(0, 1),
    list.columns.filter(({ label }) => isCostHeading(label)),
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

function companionsOf(survey: Survey, list: List, costs: Area, columns: Column[]): Ranges {
  const limits = list.columns.filter(
    (column) =>
      isAmount(column) &&
      !mentions(column.label, "result") &&
      (columns.includes(column) || meaningOf(column.label).pure),
  );
  const minima = limits.find(({ label }) => mentions(label, "min"));
  const maxima = limits.find(
    ({ label }) => !mentions(label, "min") && (mentions(label, "max") || /capaci|kapa[sz]i|пропуск/i.test(label)),
  );
  const partner = partnerOf(survey, costs);
  const others = columns.filter((column) => !isAmount(column) && !mentions(column.label, "cost", "profit", "measure"));
  const plan =
    others.find(({ index }) => partner && touches(partner, areaOf(list, index))) ??
    others.find(({ label }) => mentions(label, "plan") || /^ship/i.test(label));
  const found = Object.entries({ minima, maxima, plan }).filter(([, column]) => column);
  return Object.fromEntries(found.map(([role, column]) => [role, areaOf(list, column!.index)]));
}

interface Way {
  ranges: Ranges;
  footprint: Area[];
}

interface Match {
  strip: Strip;
  labels: Area;
  score: number;
}

/** The ways to give the list its amounts: two tables, one table of places, or columns of the list itself. */
function amountsOf(survey: Survey, list: List, columns: Column[]): Way[] {
  const [from, to] = [areaOf(list, list.from), areaOf(list, list.to)];
  const [starts, ends] = [list.from, list.to].map((column) => keysOf(list, column));
  const strips = survey.strips.filter(({ block }) => !isTableau(survey, survey.bodies.get(block)));
  const best = (keys: Set<string>, holds: Strip["holds"], least: number): Match[] => {
    const matches = strips.flatMap((strip): Match[] => {
      const match =
        strip.holds === holds || (!strip.holds && holds !== "shortage" && holds !== "surplus")
          ? matchNames(strip, keys)
          : undefined;
      if (!match || match.share < (strip.holds ? least : Math.max(least, 0.5))) return [];
      const said = strip.holds ? 4 : strip.hint === holds ? 2 : strip.hint ? -2 : 0;
      return [
        {
          strip,
          labels: match.area,
          score: said + (match.share > 0.5 ? 8 : 0) + (distance(strip.area, list.area) < Infinity ? 1 : 0),
        },
      ];
    });
    const top = Math.max(...matches.map(({ score }) => score));
    return matches.filter(({ score }) => score === top).slice(0, 3);
  };
  const rangesOf = (side: Side, { strip, labels }: Match): Ranges => {
    const charge = best(strip.names.find(({ area }) => area === labels)!.keys, SIDES[side].charge, 0)[0]?.strip;
    return { [side]: strip.area, [SIDES[side].labels]: labels, ...(charge && { [SIDES[side].charge]: charge.area }) };
  };

  for (const [sources, destinations, ranges] of [
    [starts, ends, { from, to }],
    [ends, starts, { from: to, to: from }],
  ] as const) {
    const pairs = best(sources, "supply", 0).flatMap((supply) =>
      best(destinations, "demand", 0).map((demand) => ({ supply, demand })),
    );
    const ways = pairs
      .filter(({ supply, demand }) => supply.strip !== demand.strip)
      .map(({ supply, demand }) => ({
        ranges: { ...ranges, ...rangesOf("supply", supply), ...rangesOf("demand", demand) },
        footprint: [supply.strip.block.area, demand.strip.block.area],
      }));
    if (ways.length > 0) return ways;
  }

  const [supply, demand] = (["supply", "demand"] as const).map((side) =>
    columns.filter(({ label }) => headingOf(label) === side),
  );
  const own = supply.find(({ label }) => !/capaci/i.test(label)) ?? supply[0];
  if (own && demand[0]) {
    const ranges = {
      from,
      to,
      supply: areaOf(list, own.index),
      supplyLabels: from,
      demand: areaOf(list, demand[0].index),
      demandLabels: to,
    };
    return [
      {
        ranges: own === supply.find(({ label }) => /capaci/i.test(label)) ? { ...ranges, maxima: undefined } : ranges,
        footprint: [],
      },
    ];
  }

  const everywhere = new Set([...starts, ...ends]);
  const coversBothEnds = ({ strip }: Match): boolean =>
    [starts, ends].every((keys, side) =>
      [...keys].some((key) => ![ends, starts][side].has(key) && strip.names.some((names) => names.keys.has(key))),
    ) || (matchNames(strip, everywhere)?.share ?? 0) > 0.9;
  for (const holds of ["net", "supply", "demand"] as const) {
    const ways = best(everywhere, holds, 0).filter(coversBothEnds);
    const side = holds === "demand" ? holds : "supply";
    if (ways.length > 0)
      return ways.map((match) => ({
        ranges: { from, to, ...rangesOf(side, match) },
        footprint: [match.strip.block.area],
      }));
  }
  return [{ ranges: { from, to }, footprint: [] }];
}

function keysOf({ view, rows }: List, column: number): Set<string> {
  const names = new Set(view.across.values(column, rows));
  return new Set([...names].map((name) => nameKey(String(name ?? ""))).filter(Boolean));
}

/** The columns of a list that stands alone, as in a formula's argument. */
export function listColumns(list: List): Layout["ranges"] | undefined {
  const proposals = proposeList(combine([]), list);
  if (proposals.length < 2) return proposals[0]?.layout.ranges;
  throw new InputError("The routes have more than one column of costs. Give a range with only the one to use.");
}
