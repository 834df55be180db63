import { InputError } from "../../core/errors";
import { answerModel } from "../../jobs/model-answer";
import type { ModelReading } from "../../sheet/read/model/reading";
import type { ModelAnswer } from "../../sheet/report/model/answer";
import { modelPlanReport } from "../../sheet/report/model/reports";
import type { Tracker } from "../problem/tracker";
import { writeReport, type Written } from "../result/solving";
import type { PaneTask } from "../work";

export interface ModelOutcome {
  reading: ModelReading;
  model: ModelAnswer;
  /** Missing where there is no plan. */
  written?: Written;
}

/** What Solve does for a Solver model that is neither a table nor a network. */
export async function solveModelAndWrite(tracker: Tracker, task: PaneTask): Promise<ModelOutcome> {
  const { edits } = tracker.state;
  const reading = await tracker.refresh(task);
  if (reading.kind !== "model") throw new InputError("This is now read as a table. Press Solve again.");

  task.stage("Solving…");
  const model = await answerModel(reading.backing.model, tracker.state.settings, task);
  if (tracker.state.edits !== edits && (await tracker.refresh(task)).backing?.print !== reading.backing.print) {
    throw new InputError("The model changed while it was being solved, so nothing was written. Press Solve again.");
  }
  if ("why" in model) return { reading, model };
  task.stage("Writing the plan…");
  return { reading, model, written: await writeReport(tracker, reading, modelPlanReport(model, reading), task) };
}
