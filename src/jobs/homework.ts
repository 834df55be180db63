/** The working and the marking of a plan, as the pane, the functions and the command ask for them. */
import { InputError } from "../core/errors";
import type { Network } from "../core/network/network";
import { hasPlan, type Problem } from "../core/problem";
import type { Working, WorkingOptions } from "../core/working/working";
import { NoPlan } from "../sheet/faults";
import { type Settings, solverOptions } from "../sheet/options";
import type { Reading, TableReading } from "../sheet/read/reading";
import type { Rows } from "../sheet/report/builder";
import { checkRows } from "../sheet/report/homework/check";
import { workingRows } from "../sheet/report/homework/rows";
import { studyOf, tableFor } from "../sheet/study/study";
import type { Task } from "../sheet/workbook";
import { runJob } from "./run";

/** A plan is read in the shape of the costs, so they must have been typed as a table. */
export function typedTable(reading: Reading, settings: Settings): TableReading {
  const { table } = studyOf(reading, settings).held;
  if (table) return table;
  throw new InputError("A plan of your own can be checked only against one table of costs, supply and demand.");
}

/** The problem as the settings ask it, if it is one that a textbook's methods can take. */
export function questionOf(reading: Reading, settings: Settings): Problem | Network {
  const study = studyOf(reading, settings);
  if (study.solver === "design") {
    throw new InputError("Textbook methods cannot choose sites or single sources, or share routes between products.");
  }
  return study.held.table ? tableFor(study, "The working").problem : study.network();
}

async function questionWithPlan(reading: Reading, settings: Settings, task: Task): Promise<Problem | Network> {
  const question = questionOf(reading, settings);
  const optimum = await ("routes" in question
    ? runJob("solveNetwork", [question], task)
    : runJob("solve", [question, {}], task));
  if (!hasPlan(optimum)) throw new NoPlan(optimum.reason);
  return question;
}

/** As the user said. Unasked, an assignment is worked by the Hungarian method. */
export function improvementFor(reading: Reading, settings: Settings): Settings["improve"] {
  const { improve, method, start } = settings;
  const { table } = studyOf(reading, settings).held;
  const bare = table?.assignment && !table.problem.minima;
  return improve ?? (bare && method === "optimal" && !start ? "hungarian" : undefined);
}

/** With a `plan` of the user's, the working goes on from that. */
export async function workingOf(
  reading: Reading,
  settings: Settings,
  task: Task = {},
  plan?: number[][],
): Promise<Working> {
  const question = await questionWithPlan(reading, settings, task);
  const { start, index, first, profits, enter, leave, zeros } = settings;
  const improve = improvementFor(reading, settings);
  const hungarian = !plan && improve === "hungarian";
  const options: WorkingOptions = {
    ...solverOptions(settings),
    ...{ start, plan, index, first, profits, enter, leave, zeros, hungarian },
    improve: improve === "hungarian" ? undefined : improve,
  };
  return runJob("showWorking", [question, options], task);
}

export const stepRowsOf = async (reading: Reading, settings: Settings, task: Task = {}): Promise<Rows> =>
  workingRows(await workingOf(reading, settings, task));

export async function checkRowsOf(
  reading: Reading,
  settings: Settings,
  plan: number[][],
  task: Task = {},
): Promise<Rows> {
  const { problem } = tableFor(studyOf(reading, settings), "Checking a plan");
  return checkRows(problem, await runJob("checkPlan", [problem, plan], task));
}
