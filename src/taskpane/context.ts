import { createContext, useContext, useEffect, useMemo, useState } from "react";
import type { Options } from "../core/problem";
import { runJob, type JobArguments, type JobName, type JobResult } from "../jobs/run";
import { solverOptions, withSettings, type Settings } from "../sheet/options";
import type { Reading, TableReading } from "../sheet/read/reading";
import type { Report } from "../sheet/report/report";
import type { Task, Workbook } from "../sheet/workbook";
import { messageOf } from "../sheet/faults";

/** What the pane offers to its panels, which are shown only once a problem has been read. */
export interface Pane {
  workbook: Workbook;
  reading: Reading;
  settings: Settings;
  change(settings: Partial<Settings>): void;
  busy: boolean;
  /** Runs one piece of work at a time, with progress and Cancel. A fault that it throws is shown to the user. */
  run(label: string, work: (task: Task) => Promise<void>): void;
  /** Writes a report, in place of the last one of that name for this problem. Gives the sheet's name. Call it within `run`. */
  publish(report: Report, task: Task): Promise<string>;
  /** Stops the pane from following the selection until the function returned is called. */
  holdSelection(): () => void;
}

export const PaneContext = createContext<Pane | null>(null);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A panel was drawn outside the pane.");
  return pane;
}

/** For panels that are shown for tables only: the problem and options as the user has set them. */
export function useTable(): { reading: TableReading; problem: TableReading["problem"]; options: Options } {
  const { reading, settings } = usePane();
  if (reading.kind !== "table") throw new Error("This panel needs a table.");
  return useMemo(
    () => ({ reading, problem: withSettings(reading.problem, settings), options: solverOptions(settings) }),
    [reading, settings],
  );
}

/** While the calling panel is open, the user may select other cells without the pane reading them as a new problem. */
export function useHeldSelection(): void {
  const { holdSelection } = usePane();
  useEffect(holdSelection, [holdSelection]);
}

/** Neither field is set while the job runs. */
export interface Pending<Result> {
  result?: Result;
  fault?: string;
}

/** Runs a job whenever `args`, which must be memoised, change; stops it when the panel closes. */
export function useJob<Name extends JobName>(name: Name, args: JobArguments<Name>): Pending<JobResult<Name>> {
  const [state, setState] = useState<Pending<JobResult<Name>> & { args?: JobArguments<Name> }>({});
  useEffect(() => {
    const stop = new AbortController();
    runJob(name, args, { signal: stop.signal }).then(
      (result) => stop.signal.aborted || setState({ args, result }),
      (error) => stop.signal.aborted || setState({ args, fault: messageOf(error) }),
    );
    return () => stop.abort();
  }, [name, args]);
  return state.args === args ? state : {};
}
