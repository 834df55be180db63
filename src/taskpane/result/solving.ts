import { InputError } from "../../core/errors";
import { NAMESPACE } from "../../functions/catalogue";
import { capacityGains } from "../../jobs/analyses";
import { answerWithGap } from "../../jobs/answer";
import { isModel } from "../../jobs/model";
import { cellAddress } from "../../sheet/address";
import { noPlanReason, warningsOf, type Answer } from "../../sheet/answer";
import { overlap, rect } from "../../sheet/cells";
import type { Settings } from "../../sheet/options";
import { withOutOfDateLine } from "../../sheet/out-of-date";
import { isLive, lastWritten, publish } from "../../sheet/publish";
import type { Found } from "../../sheet/read/model/reading";
import type { Reading } from "../../sheet/read/reading";
import { canBeLive, liveReport } from "../../sheet/report/live";
import { PLAN_SHEET, planReport, type PlanExtras } from "../../sheet/report/plan";
import type { Report } from "../../sheet/report/report";
import { summaryReport } from "../../sheet/report/summary";
import { hasSummary } from "../../sheet/study/overview";
import { needsTable, studyOf } from "../../sheet/study/study";
import type { Task } from "../../sheet/workbook";
import type { Tracker } from "../problem/tracker";
import type { PaneTask } from "../work";

const DIAGRAM_ROWS_IN_VIEW = 12;

export interface Written {
  sheet: string;
  kept?: string;
  lostPictures: boolean;
  /** The cell under the corner of its picture, if it has one. */
  pictureAt?: string;
  /** The problem's other sheets, which this did not rewrite. */
  others: string[];
  remembered: boolean;
  /** Where a plan's Summary went. */
  summary?: Written;
}

export interface Outcome {
  answer: Answer;
  warnings: string[];
  /** Missing where there is no plan. */
  written?: Written;
  live: boolean;
  /** Draws the diagram that stands on its sheet. */
  diagram?: Wishes["diagram"];
}

export interface Wishes {
  plan?: Settings["plan"];
  /** Left out, a live sheet stays live. */
  live?: boolean;
  diagram?: (answer: Answer) => Promise<PlanExtras["diagram"]>;
  /** The diagram was there before, so the user is not taken to it. */
  redraws?: boolean;
}

/** Every report that the pane writes comes through here, and so can say when it is out of date. */
export async function writeReport(tracker: Tracker, found: Found, report: Report, task: Task): Promise<Written> {
  const before = await tracker.recall();
  task.signal?.throwIfAborted();
  const marked = withOutOfDateLine(report, found);
  const { sheets, ...published } = await publish(tracker.workbook, marked, found.home, before.sheets, task);
  const others = sheets.filter((each) => each.report !== report.name && overlap(each.costs, found.home));
  const [pictureAt] = report.pictures.map(({ top, left }) => cellAddress(top, left));
  return {
    ...published,
    pictureAt,
    others: others.map(({ area }) => area.sheet),
    remembered: await tracker.save(sheets),
  };
}

interface PlanSheets {
  report: Report;
  summary?: Report;
  /** The user ends on the Summary, not on the plan. */
  showsSummary: boolean;
}

/** Only the first sheet can be cancelled, so that the two never answer different solves. */
async function writePlan(tracker: Tracker, found: Found, sheets: PlanSheets, task: Task): Promise<Written> {
  const { report, summary, showsSummary } = sheets;
  if (!summary) return writeReport(tracker, found, report, task);
  const first = await writeReport(tracker, found, showsSummary ? report : summary, task);
  const last = await writeReport(tracker, found, showsSummary ? summary : report, {});
  const [ofPlan, ofSummary] = showsSummary ? [first, last] : [last, first];
  return { ...ofPlan, summary: ofSummary, others: last.others.filter((sheet) => sheet !== first.sheet) };
}

async function staysLive(tracker: Tracker, reading: Reading): Promise<boolean> {
  const last = lastWritten((await tracker.recall()).sheets, PLAN_SHEET, reading.home);
  return !!last && isLive(last) && canBeLive(reading);
}

/** Why the starting methods are not on offer; undefined if they are. */
const methodRefusal = (reading: Reading, settings: Settings): string | undefined =>
  needsTable(studyOf(reading, settings), "A starting method");

/** Only the optimal method solves what is no table, or gives another or a partial plan. */
export const settingsFor = (reading: Reading, settings: Settings): Settings =>
  settings.method !== "optimal" && (settings.plan !== "usual" || methodRefusal(reading, settings))
    ? { ...settings, method: "optimal" }
    : settings;

/** What Solve does. It reads the cells afresh, since a formula among them can change without any edit. */
export async function solveAndWrite(tracker: Tracker, wishes: Wishes, task: PaneTask): Promise<Outcome> {
  const { edits } = tracker.state;
  const reading = await tracker.refresh(task);
  if (isModel(reading)) throw new InputError("This is now read from its Solver model. Press Solve again.");
  const chosen = settingsFor(reading, { ...tracker.state.settings, plan: wishes.plan ?? "usual" });

  task.stage("Solving…");
  const answer = await answerWithGap(reading, chosen, task);
  const gains = noPlanReason(answer) ? [] : await capacityGains(answer, task);
  if (tracker.state.edits !== edits && (await tracker.refresh(task)) !== reading) {
    throw new InputError("The table changed while it was being solved, so nothing was written. Press Solve again.");
  }
  if (noPlanReason(answer)) return { answer, warnings: [], live: false };

  task.stage("Writing the plan…");
  const warnings = warningsOf(answer);
  const mayBeLive = chosen.plan === "usual" && !wishes.diagram;
  const live = mayBeLive && (wishes.live ?? (await staysLive(tracker, reading)));
  const report = live
    ? liveReport(answer, NAMESPACE)
    : planReport(answer, { warnings, diagram: await wishes.diagram?.(answer) });
  const summary = hasSummary(answer) ? summaryReport(answer, { warnings, gains }) : undefined;
  const written = await writePlan(tracker, reading, { report, summary, showsSummary: !live }, task);
  // The diagram comes last on the sheet, where it would be out of sight.
  for (const { top } of wishes.redraws ? [] : report.pictures) {
    await tracker.workbook.select({ ...rect(top + DIAGRAM_ROWS_IN_VIEW, 0), sheet: written.sheet });
  }
  return { answer, warnings, live, written, diagram: wishes.diagram };
}
