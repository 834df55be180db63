import { sum } from "../../core/decimals";
import { cellAddress, rectAddress } from "../address";
import { flowsOf, usedFlows, type Answer, type Flow, type NetworkAnswer, type TableAnswer } from "../answer";
import { rect, type Rect } from "../cells";
import { STYLES, type ReportBuilder } from "./builder";
import { difference, formatFor, tidy } from "./numbers";
import type { Content, Formula } from "./report";
import { flowRows } from "./tables";

/** Formulas, without their `=`, for the parts of the total. */
export interface Sums {
  freight: string;
  shortage?: string;
  surplus?: string;
}

/** The sources or the destinations of a plan, in the words that a sheet uses for them. */
export interface Side {
  key: "surplus" | "shortage";
  titles: { side: string; name: string; moved: string; amount: string; left: string; charge: string };
  names: string[];
  amounts: number[];
  moved: number[];
  left: number[];
  charges?: (number | string)[];
}

export function sidesOf({ problem, solution }: TableAnswer): [Side, Side] {
  const figures = (
    amounts: ArrayLike<number>,
    left: number[],
    charges?: (number | null)[],
  ): Pick<Side, "amounts" | "moved" | "left" | "charges"> => ({
    amounts: Array.from(amounts),
    moved: left.map((rest, index) => difference(amounts[index], rest)),
    left,
    charges: charges?.map((charge) => charge ?? "must"),
  });
  return [
    {
      key: "surplus",
      titles: {
        side: "Sources",
        name: "Source",
        moved: "Shipped",
        amount: "Supply",
        left: "Unshipped",
        charge: "Surplus cost",
      },
      names: problem.sourceNames,
      ...figures(problem.supply, solution.unshipped, problem.surplusCost),
    },
    {
      key: "shortage",
      titles: {
        side: "Destinations",
        name: "Destination",
        moved: "Received",
        amount: "Demand",
        left: "Unmet",
        charge: "Shortage cost",
      },
      names: problem.destinationNames,
      ...figures(problem.demand, solution.unmet, problem.shortageCost),
    },
  ];
}

/** What is left of `amount`. With decimals it is rounded, or Excel would show 2.8E-17 for nothing. */
export function leftOver(side: Side, index: number, amountCell: string, movedCell: string): Formula {
  const whole = Number.isInteger(side.amounts[index]) && Number.isInteger(side.moved[index]);
  const digits = 13 - Math.ceil(Math.log10(side.amounts[index] || 1));
  const rest = `${amountCell}-${movedCell}`;
  return { formula: whole ? `=${rest}` : `=ROUND(${rest},${digits})`, result: side.left[index] };
}

/** The user's format for costs, unless it would hide the total's decimals. */
export function moneyFormat({ reading, solution }: Answer): string {
  const { cost } = reading.formats;
  return cost && (Number.isInteger(solution.total) || /\.[0#]/.test(cost)) ? cost : formatFor(solution.total);
}

const column = (body: Rect, left: number): string => rectAddress({ ...body, left, columns: 1 });

/** Gives the formula for the freight. */
export function addRouteList(builder: ReportBuilder, answer: Answer, flows: Flow[]): string {
  builder.heading("Routes");
  if (flows.length === 0) {
    builder.note("Nothing is shipped.");
    builder.skip();
    return "0";
  }
  const [header, ...rows] = flowRows(flows, answer.settings);
  const body = rect(builder.row + 1, 0, rows.length, header.length);
  const cells = rows.map(([from, to, amount, unitCost, cost], index): Content[] => {
    const formula = `=${cellAddress(body.top + index, 2)}*${cellAddress(body.top + index, 3)}`;
    return [from, to, amount, unitCost, { formula, result: cost }];
  });
  const total = (left: number): Formula => ({
    formula: `=SUM(${column(body, left)})`,
    result: tidy(sum(rows.map((row) => Number(row[left])))),
  });
  // In a network the same goods travel several routes, so their amounts have no useful sum.
  const footer = ["Total", null, answer.kind === "table" ? total(2) : null, null, total(4)];
  const { amount, cost } = answer.reading.formats;
  builder.table([header, ...cells, footer], [undefined, undefined, amount, cost, moneyFormat(answer)]);
  builder.style(rect(body.top + body.rows, 0, 1, body.columns), { bold: true, border: "top" });
  return `SUM(${column(body, 4)})`;
}

/** Gives the formula for this side's charges, where it has any. */
function addSideList(builder: ReportBuilder, answer: Answer, side: Side): string | undefined {
  const { titles, charges } = side;
  builder.heading(titles.side);
  const top = builder.row + 1;
  const header = [titles.name, titles.moved, titles.amount, titles.left, ...(charges ? [titles.charge] : [])];
  const rows = side.names.map((name, index) => [
    name,
    side.moved[index],
    side.amounts[index],
    leftOver(side, index, cellAddress(top + index, 2), cellAddress(top + index, 1)),
    ...(charges ? [charges[index]] : []),
  ]);
  const { amount, cost } = answer.reading.formats;
  const body = builder.table([header, ...rows], [undefined, amount, amount, amount, cost]);
  builder.style({ ...body, left: 3, columns: 1 }, STYLES.leftOver, "positive");
  return charges && `SUMPRODUCT(${column(body, 3)},${column(body, 4)})`;
}

export function addPlanLists(builder: ReportBuilder, answer: TableAnswer): Sums {
  const sums: Sums = { freight: addRouteList(builder, answer, flowsOf(answer)) };
  for (const side of sidesOf(answer)) sums[side.key] = addSideList(builder, answer, side);
  return sums;
}

export function addNetworkLists(builder: ReportBuilder, answer: NetworkAnswer): Sums {
  const freight = addRouteList(builder, answer, usedFlows(answer));
  const { unshipped, unmet } = answer.solution;
  const rows = answer.network.nodes.map(({ name, supply }, node) => [
    name,
    Math.max(supply, 0),
    Math.max(-supply, 0),
    unshipped[node],
    unmet[node],
  ]);
  builder.heading("Places");
  const { amount } = answer.reading.formats;
  const body = builder.table(
    [["Place", "Supply", "Demand", "Unshipped", "Unmet"], ...rows],
    [undefined, amount, amount, amount, amount],
  );
  builder.style({ ...body, left: 3, columns: 2 }, STYLES.leftOver, "positive");
  return { freight };
}
