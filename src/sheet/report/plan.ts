import { sum } from "../../core/decimals";
import { cellAddress, rectAddress } from "../address";
import { costWord, flowsOf, isPartial, methodTitle, type Answer, type TableAnswer } from "../answer";
import { rect } from "../cells";
import { ReportBuilder, STYLES } from "./builder";
import { addPlanLists, addNetworkLists, addRouteList, moneyFormat, sidesOf, type Sums } from "./plan-lists";
import { addCostMatrix, addPlanMatrix } from "./plan-matrix";
import { difference, tidy } from "./numbers";
import type { Content, Picture, Report } from "./report";
import { capitalised } from "./tables";

/** A larger plan is mostly zeros, and is written as a list of its used routes. */
const MATRIX = { routes: 5_000, destinations: 100 };

export interface PlanExtras {
  warnings?: string[];
  diagram?: Omit<Picture, "top" | "left">;
}

export const fitsMatrix = ({ problem: { supply, demand } }: TableAnswer): boolean =>
  supply.length * demand.length <= MATRIX.routes && demand.length <= MATRIX.destinations;

export const PLAN_SHEET = "Plan";

export const planTitle = (answer: Answer): string =>
  isPartial(answer)
    ? "Partial plan: it does not meet the problem"
    : answer.kind === "table" && answer.reading.assignment
      ? "Assignment"
      : "Shipping plan";

interface Part {
  label: string;
  key: keyof Sums;
  result: number;
}

/** The parts of the total, where there is more than one. The user's own dummy is in the table, so among the routes. */
function partsOf(answer: Answer): Part[] {
  if (answer.kind !== "table") return [];
  const charged = sidesOf(answer).flatMap(({ key, left, charges }): Part[] => {
    if (!charges) return [];
    const result = tidy(sum(left.map((amount, index) => amount * (Number(charges[index]) || 0))));
    return [{ label: `${capitalised(key)} charges`, key, result }];
  });
  if (charged.length === 0) return [];
  const freight = tidy(sum(flowsOf(answer).map(({ amount, unitCost }) => amount * (unitCost ?? 0))));
  const label = answer.settings.goal === "max" ? "Profit on routes" : "Freight";
  return [{ label, key: "freight", result: freight }, ...charged];
}

function addBody(builder: ReportBuilder, answer: Answer): Sums {
  if (answer.kind === "network") return addNetworkLists(builder, answer);
  if (!fitsMatrix(answer)) return addPlanLists(builder, answer);
  const { plan, charges } = addPlanMatrix(builder, answer);
  addRouteList(builder, answer, flowsOf(answer));
  const costs = addCostMatrix(builder, answer);
  return { freight: `SUMPRODUCT(${rectAddress(plan)},${rectAddress(costs)})`, ...charges };
}

/** The sheet to hand in. Its totals are native formulas over its own cells, so it works without the add-in. */
export function planReport(answer: Answer, { warnings = [], diagram }: PlanExtras = {}): Report {
  const { reading, settings, solution } = answer;
  const builder = new ReportBuilder(PLAN_SHEET, planTitle(answer), reading.summary);
  const parts = partsOf(answer);
  const optimum = answer.kind === "table" ? answer.optimum : undefined;

  addMethod(builder, answer);
  const totalRow = builder.row;
  builder.skip(1 + parts.length + (optimum === undefined ? 0 : 2));
  const alerts = [...(isPartial(answer) && solution.reason ? [solution.reason] : []), ...warnings];
  for (const alert of alerts) builder.note(alert, STYLES.alert);
  for (const { message } of reading.notices) builder.note(message, STYLES.muted);
  builder.skip();

  const sums = addBody(builder, answer);
  const partCells = parts.map((_, index) => cellAddress(totalRow + 1 + index, 1));
  const total = parts.length > 0 ? partCells.join(settings.goal === "max" ? "-" : "+") : sums.freight;
  const figures: [string, Content][] = [
    [`Total ${costWord(settings)}`, { formula: `=${total}`, result: solution.total }],
    ...parts.map(({ label, key, result }): [string, Content] => [label, { formula: `=${sums[key]}`, result }]),
  ];
  if (optimum !== undefined) {
    const pair = [cellAddress(totalRow, 1), cellAddress(totalRow + figures.length, 1)];
    if (settings.goal === "max") pair.reverse();
    const result = Math.abs(difference(solution.total, optimum));
    figures.push(["Optimum", optimum], ["Gap", { formula: `=${pair.join("-")}`, result }]);
  }
  addFigures(builder, totalRow, figures, moneyFormat(answer));

  if (diagram) {
    builder.heading("Flows");
    builder.picture(diagram);
  }
  return builder.build();
}

export function addMethod(builder: ReportBuilder, answer: Answer): void {
  builder.style(builder.place({ top: builder.row, left: 0, cells: [["Method"]] }), { bold: true });
  builder.place({ top: builder.row, left: 1, cells: [[methodTitle(answer)]] }, { widen: false });
  builder.skip();
}

/** Labelled numbers in columns A and B, the total first. */
export function addFigures(
  builder: ReportBuilder,
  top: number,
  cells: Content[][],
  numberFormat: string,
  live = false,
): void {
  builder.place({ top, left: 0, cells: cells.map(([label]) => [label]) });
  builder.place({ top, left: 1, cells: cells.map(([, figure]) => [figure]), live });
  builder.style(rect(top, 0, cells.length), { bold: true });
  builder.style(rect(top, 1, cells.length), { numberFormat, align: "right" });
  builder.style(rect(top, 0, 1, 2), STYLES.used);
}
