import { LIMITS } from "../core/limits";
import { areaAddress, rectAddress } from "../sheet/address";
import { noPlanReason, type Answer } from "../sheet/answer";
import { isoDate } from "../sheet/report/dates";
import { shiftsFromBest, type Tried } from "../sheet/scenarios/scenario";
import { flowsOf } from "../sheet/study/flows";
import { measuresOf } from "../sheet/study/measures";
import { otherColumns } from "../sheet/study/other-columns";
import { hasSummary, overviewOf, type Gain } from "../sheet/study/overview";
import { partsOf } from "../sheet/study/parts";
import { loadsOf } from "../sheet/study/places";
import { asSolution } from "../sheet/study/plan";
import type { Shift } from "../sheet/study/shifts";
import { titleOf } from "../sheet/study/title";

/** Two sides give a `Solution` and their names. A network gives its flows, beside its nodes and routes. */
function solutionOf(answer: Answer): object {
  const { places, sourceCount, solution, optimum } = answer;
  if (sourceCount === undefined || sourceCount * (places.length - sourceCount) > LIMITS.routes) {
    const { nodes, routes } = answer.network();
    return {
      ...solution,
      optimum,
      nodes,
      routes,
      ...(noPlanReason(answer) ? {} : { throughput: throughputOf(answer) }),
    };
  }
  const names = places.map(({ name }) => name);
  const sides = { sourceNames: names.slice(0, sourceCount), destinationNames: names.slice(sourceCount) };
  return { ...asSolution(answer, solution), optimum, ...sides };
}

const throughputOf = (answer: Answer): object[] =>
  loadsOf(answer, answer.plan).map(({ sent, received, limit }) => ({ sent, received, limit }));

function routesOf(answer: Answer): object[] {
  const others = otherColumns(answer, []);
  return flowsOf(answer, answer.plan).map((flow) => {
    const { from, to, product, amount, unitCost } = flow;
    const columns = Object.fromEntries(others.map(({ title, value }) => [title, value(flow) ?? null]));
    return { from, to, product, amount, unitCost, ...(others.length > 0 && { columns }) };
  });
}

/** By how much the lane costs less, or earns more. */
const savingOn = ({ words }: Answer, { moneyChange }: Shift): number =>
  words.unit === "cost" ? 0 - moneyChange : moneyChange;

/** Each scenario that has a plan. */
export const scenarioPlansOf = ([best, ...others]: Tried[]): object[] =>
  others.flatMap((tried) => {
    const { name, answer } = tried;
    if (!answer) return [];
    const changes = shiftsFromBest(best, tried)?.map((shift) => {
      const { from, to, product, before, amount } = shift;
      return { from, to, product, best: before, planned: amount, saving: savingOn(answer, shift) };
    });
    return { name, total: answer.plan.total, unmet: tried.figures.unmet, changes, routes: routesOf(answer) };
  });

function summaryOf(answer: Answer, gains: Gain[]): object {
  if (!hasSummary(answer) || noPlanReason(answer)) return {};
  const { today, loads, unmet, open, closed } = overviewOf(answer);
  const changes = today?.shifts.map((shift) => {
    const { from, to, before, amount } = shift;
    return { from, to, today: before, planned: amount, saving: savingOn(answer, shift) };
  });
  return {
    ...(today && { current: { total: today.total, saving: today.saving } }),
    overview: {
      title: titleOf(answer.reading),
      date: isoDate(new Date()),
      units: measuresOf(answer.reading),
      ...(today && { caveats: today.caveats, changes }),
      loads: loads.map(({ place, sent, limit }) => ({ place: place.name, sent, limit })),
      unmet: unmet.map(({ place, product, left }) => ({ place: place.name, product, amount: left })),
      open,
      closed,
      gains,
      routes: routesOf(answer),
    },
  };
}

/** What `--json` prints, but for the extras. JSON has no infinity, so what is unlimited becomes null. */
export function jsonOf(answer: Answer, gains: Gain[] = []): object {
  const { ranges, swapped, home, notices } = answer.reading;
  const { sheet } = home;
  const addresses = Object.entries(ranges).map(([role, area]) => [
    role,
    area.sheet === sheet ? rectAddress(area) : areaAddress(area),
  ]);
  const freightParts = partsOf(answer, answer.plan).flatMap(({ details }) => details);
  return {
    ...solutionOf(answer),
    ...(freightParts.length > 0 && { freightParts }),
    ...summaryOf(answer, gains),
    sheet,
    ranges: Object.fromEntries(addresses),
    rowsAreDestinations: swapped,
    notes: notices.filter(({ level }) => level === "note").map(({ message }) => message),
  };
}
