import { isPartial, type Answer } from "../answer";
import type { Notice } from "../read/reading";
import type { Shift } from "../study/shifts";
import { todayOf } from "../study/today";
import { ReportBuilder, STYLES } from "./builder";
import { addList } from "./columns";
import { addPlanLists, withOtherColumns, type Sums } from "./plan-lists";
import { addPlanMatrices, fitsMatrix } from "./plan-matrix";
import type { Picture, Report } from "./report";
import { againstToday, shiftColumns, type Baseline } from "./shifts";
import { addHead } from "./totals";

export interface PlanExtras {
  warnings?: string[];
  diagram?: Omit<Picture, "top" | "left">;
}

export const PLAN_SHEET = "Plan";

/** The plan of a list is also shown as a matrix if it has no more destinations than print across a page. */
const LIST_WIDTH = 10;

export function planTitle(answer: Answer): string {
  if (isPartial(answer)) return "Partial plan: it does not meet the problem";
  return answer.held.table?.assignment ? "Assignment" : "Shipping plan";
}

/** What moves on each route, and what that leaves at each place. */
export function addPlan(builder: ReportBuilder, answer: Answer): Sums {
  const { table } = answer.held;
  const isMatrix = table && fitsMatrix(table.problem) && (!table.listed || table.problem.demand.length <= LIST_WIDTH);
  return isMatrix ? addPlanMatrices(builder, answer, table.problem) : addPlanLists(builder, answer);
}

/** The route list has only what is used, and so lacks the lanes that stop. */
export function addShiftList(builder: ReportBuilder, answer: Answer, heading: string, baseline: Baseline): void {
  if (baseline.shifts.length === 0) return;
  builder.heading(heading);
  addList(builder, withOtherColumns<Shift>(answer, shiftColumns(answer, baseline)), baseline.shifts);
}

/** The whole plan. Its totals are native formulas over its own cells, so it works without the add-in. */
export function planReport(answer: Answer, { warnings = [], diagram }: PlanExtras = {}): Report {
  const { notices, summary, home } = answer.reading;
  const today = todayOf(answer);
  const builder = new ReportBuilder(PLAN_SHEET, planTitle(answer), summary);
  const addNotices = (list: Notice[]): void => list.forEach(({ message }) => builder.note(message, STYLES.muted));

  const addTotals = addHead(builder, answer, today, warnings);
  addNotices(notices.filter(({ level }) => level !== "note"));
  builder.skip();
  addTotals(addPlan(builder, answer));
  if (today) addShiftList(builder, answer, "Every change from today", againstToday(today));
  if (diagram) {
    builder.heading("Flows");
    builder.picture(diagram);
  }
  const notes = notices.filter(({ level }) => level === "note");
  if (notes.length > 0) builder.heading(`Notes on ${home.sheet}`);
  addNotices(notes);
  return builder.build();
}
