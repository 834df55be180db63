import { useMemo, useState } from "react";
import { optionsText, type Settings } from "../../sheet/options";
import { isSameProblem } from "../problem/origin";
import type { Tracker } from "../problem/tracker";
import type { Run } from "../work";
import { carried, readingOf } from "./carried";
import type * as Results from "./index";
import type { Wishes } from "./solving";

/** All that solves, writes and shows a result stays out of the first load. */
export const loadResults = (): Promise<typeof Results> => import("./index");

export interface Solved {
  results: typeof Results;
  outcome: Results.AnyOutcome;
  /** What is no longer as it was when this was solved. */
  changed?: "data" | "options";
}

const choicesOf = (settings: Settings): string => `${settings.method} ${optionsText(settings)}`;

/** The last outcome, while its problem is the one in the pane, and the way to get the next. */
export function useSolved(tracker: Tracker, run: Run): { solved?: Solved; solve(wishes?: Wishes): void } {
  const [last, setLast] = useState<Solved & { serial: number; choices: string }>();
  const { found, state } = tracker;
  const isInPane =
    last && found && (last.serial === tracker.serial || isSameProblem(readingOf(last.outcome).layout, found.layout));
  const standing = useMemo(() => (isInPane ? carried(last.outcome, found) : undefined), [isInPane, last, found]);

  const solve = (wishes: Wishes = {}): void =>
    run("Reading…", async (task) => {
      if (Object.keys(wishes).length === 0) setLast(undefined);
      const results = await loadResults();
      const before = standing ?? last?.outcome;
      const outcome = await results.solveFound(
        tracker,
        wishes,
        before && "answer" in before ? before : undefined,
        task,
      );
      setLast({ results, outcome, serial: tracker.serial, choices: choicesOf(tracker.state.settings) });
    });

  if (!isInPane) return { solve };
  const isAnswerable = "model" in last.outcome || tracker.reading;
  if (!isAnswerable || !standing) return { solve, solved: { ...last, changed: "data" } };
  const changed = last.choices === choicesOf(state.settings) ? undefined : "options";
  return { solve, solved: { ...last, outcome: standing, changed } };
}
