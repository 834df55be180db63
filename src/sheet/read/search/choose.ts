/** The one place that chooses among proposals. */
import { InputError } from "../../../core/errors";
import { SHEET_COLUMNS, SHEET_ROWS, rectAddress } from "../../address";
import type { Area } from "../../cells";
import { CellFault } from "../faults";
import { interpret } from "../interpret";
import { nearly } from "../kinds";
import type { ReadOptions, Reading, TableReading } from "../reading";
import { type Source, sameArea } from "../source";

import { proposeMatrices } from "./matrices";
import { proposeList } from "./route-lists";
import { type Proposal, STANDING, type Survey } from "./survey";
import { distance, touches } from "./view";

/** More than this are no help to choose from. */
const MOST_OFFERED = 5;
/** A click this near a table, as on its title, is a click in it. */
const NEAR = 2;

/** Every recogniser's proposals, less those for cells that a surer one explains. */
export function proposalsOf(survey: Survey): Proposal[] {
  const proposals = [...survey.lists.flatMap((list) => proposeList(survey, list)), ...proposeMatrices(survey)];
  const isPartOf = (proposal: Proposal, other: Proposal): boolean =>
    other.standing === STANDING.whole &&
    proposal.standing < STANDING.whole &&
    other.footprint.some((area) => touches(area, proposal.layout.ranges.costs));
  const kept = proposals.filter((proposal) => !proposals.some((other) => isPartOf(proposal, other)));
  return kept.map((proposal) => doubtAssignment(survey, kept, proposal));
}

/** A matrix is no assignment problem while supply or demand that nothing explains stands on its sheet. */
function doubtAssignment({ strips }: Survey, proposals: Proposal[], proposal: Proposal): Proposal {
  const { costs, supply, demand } = proposal.layout.ranges;
  if (supply || demand || proposal.missing) return proposal;
  const stray = strips.find(
    ({ area, holds, line, entries }) =>
      area.sheet === costs.sheet &&
      (holds === "supply" || holds === "demand") &&
      !line.doubtful &&
      entries.length > 1 &&
      !proposals.some(({ footprint }) => footprint.some((each) => touches(each, area))),
  );
  if (!stray) return proposal;
  const missing =
    `There are costs in ${rectAddress(costs)}, but the ${stray.holds} in ${rectAddress(stray.area)} fits neither their rows ` +
    "nor their columns. Make the names agree, or pick the ranges.";
  return { ...proposal, missing };
}

/** The proposals that the selection may mean: those that it touches, then the surest, then those with the most evidence. */
export function shortlist(proposals: Proposal[], selection: Area[]): Proposal[] {
  const away = (areas: Area[]): number =>
    Math.min(...areas.flatMap((area) => selection.map((each) => distance(area, each))));
  const most = <T>(items: T[], measure: (item: T) => number): T[] => {
    const best = Math.max(...items.map(measure));
    return items.filter((item) => measure(item) === best);
  };
  const here = proposals.filter(({ footprint }) => away(footprint) < Infinity);
  const closeness = ({ footprint, weight }: Proposal): number => {
    // The first area is the block of costs. Another table's costs may share the rest.
    if (weight >= 0 && away(footprint.slice(0, 1)) === 0 && !selection.some(isWhole)) return 1;
    return weight < 0 ? -NEAR - 1 : -Math.min(away(footprint), NEAR + 1);
  };
  const surest = most(most(here, closeness), ({ standing }) => standing);
  const isOutweighed = (proposal: Proposal): boolean =>
    surest.some((other) => other.weight > proposal.weight && sharesAmounts(other, proposal));
  return surest.filter((proposal) => !isOutweighed(proposal)).sort((a, b) => b.weight - a.weight);
}

/** A whole sheet, which touches every table without pointing at one. */
const isWhole = ({ rows, columns }: Area): boolean => rows === SHEET_ROWS && columns === SHEET_COLUMNS;

const sharesAmounts = ({ layout: a }: Proposal, { layout: b }: Proposal): boolean =>
  sameArea(a.ranges.supply, b.ranges.supply) && sameArea(a.ranges.demand, b.ranges.demand);

/** Reads each proposal. A fault in any of them is the answer: passing on to another reading would hide it. */
export function readProposals(source: Source, proposals: Proposal[], options: ReadOptions): Reading[] {
  const readings: Reading[] = [];
  for (const { layout, missing, notices } of proposals.slice(0, 2 * MOST_OFFERED)) {
    if (missing) {
      if (source.isArguments)
        throw new InputError("The costs argument has supply or demand, but not both. Select the whole table.");
      throw Object.assign(new CellFault(missing, layout.ranges.costs), { layout });
    }
    const reading = interpret(source, layout, options);
    if (!source.isArguments) reading.notices.push(...notices.map((message) => ({ kind: "other" as const, message })));
    readings.push(reading);
  }
  // Of copies, the one without a dummy stays, or else the first.
  const isBetter = (other: Reading, reading: Reading): boolean =>
    (routeCount(other) - routeCount(reading) || readings.indexOf(other) - readings.indexOf(reading)) < 0;
  return readings
    .filter((reading) => !readings.some((other) => isBetter(other, reading) && isSameProblem(other, reading)))
    .slice(0, MOST_OFFERED);
}

const routeCount = (reading: Reading): number =>
  reading.kind === "table" ? reading.problem.supply.length * reading.problem.demand.length : 0;

/** A sheet often holds its problem twice, once with a dummy typed in. */
function isSameProblem(a: Reading, b: Reading): boolean {
  if (a.kind === "network" || b.kind === "network")
    return a.kind === "network" && b.kind === "network" && same(a.network, b.network);
  const [x, y] = [a.problem, b.problem];
  const extras = ({ maxima, minima, shortageCost, surplusCost }: typeof x): unknown => [
    maxima,
    minima,
    shortageCost,
    surplusCost,
  ];
  if (Math.abs(x.supply.length - y.supply.length) + Math.abs(x.demand.length - y.demand.length) > 1) return false;
  const rows = Math.min(x.supply.length, y.supply.length);
  const columns = Math.min(x.demand.length, y.demand.length);
  const core = ({ costs, supply, demand }: typeof x): unknown => [
    Array.from(supply).slice(0, rows),
    Array.from(demand).slice(0, columns),
    costs.slice(0, rows).map((row) => Array.from(row).slice(0, columns)),
  ];
  return (
    x.costs[0][0] === y.costs[0][0] &&
    [x, y].every((each) => onlyBalances(each, rows, columns)) &&
    same(core(x), core(y)) &&
    same(extras(x), extras(y))
  );
}

/** Any line past the first `rows` and `columns` has one cost throughout, and makes the totals agree. */
function onlyBalances({ costs, supply, demand }: TableReading["problem"], rows: number, columns: number): boolean {
  if (supply.length === rows && demand.length === columns) return true;
  const line = supply.length > rows ? Array.from(costs[rows]) : costs.map((row) => row[columns]);
  const total = (amounts: ArrayLike<number>): number => Array.from(amounts).reduce((a, b) => a + b, 0);
  return new Set(line).size === 1 && nearly(total(supply), total(demand));
}

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
