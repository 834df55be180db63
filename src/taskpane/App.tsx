import { Button, Field, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, useSyncExternalStore, type ReactElement } from "react";
import { METHOD_NAMES, METHODS, type Method } from "../core/methods";
import { optionsText } from "../sheet/options";
import { PaneContext, type Pane } from "./context";
import { Examples } from "./Examples";
import { Hint } from "./parts";
import { ProblemCard } from "./problem/ProblemCard";
import { isEmpty, type Tracker } from "./problem/tracker";
import { Result } from "./result/Result";
import { solveAndWrite, writeReport, type Outcome, type Wishes } from "./result/solving";
import { Status } from "./Status";
import { Tools } from "./Tools";
import { useWork } from "./work";

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalM,
    boxSizing: "border-box",
    // A long name in a list must not widen the pane.
    "& .fui-Field": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& select": { minWidth: 0, textOverflow: "ellipsis" },
  },
  // Excel's own title bar names the pane.
  title: { position: "absolute", clipPath: "inset(50%)", width: "1px", height: "1px", overflow: "hidden" },
});

interface AppProps {
  tracker: Tracker;
  selfCheck?: () => Promise<string>;
}

export function App({ tracker, selfCheck }: AppProps): ReactElement {
  const styles = useStyles();
  const tracked = useSyncExternalStore(tracker.subscribe, () => tracker.state);
  const work = useWork(tracker);
  const [outcome, setOutcome] = useState<Outcome>();
  const { settings } = tracked;
  const { reading, workbook, change, holdSelection } = tracker;
  const busy = work.running !== undefined;
  const network = reading?.kind === "network";

  const solve = (wishes: Wishes = {}): void =>
    work.run("Reading…", async (task) => {
      if (Object.keys(wishes).length === 0) setOutcome(undefined);
      setOutcome(await solveAndWrite(tracker, wishes, task));
    });

  const pane: Pane | undefined = reading && {
    workbook,
    reading,
    settings,
    change,
    busy,
    run: work.run,
    solve,
    publish: async (report, task) => (await writeReport(tracker, reading, report, task)).sheet,
    holdSelection,
  };
  const options = optionsText(settings);

  return (
    <PaneContext.Provider value={pane ?? null}>
      <main className={styles.pane} aria-busy={busy}>
        <h1 className={styles.title}>Transport Planner</h1>
        <ProblemCard tracker={tracker} tracked={tracked} run={work.run} />
        {isEmpty(tracked) && <Examples tracker={tracker} run={work.run} />}
        <Field label="Method" hint={network ? "A network is always solved to its optimum." : undefined}>
          <Select
            value={network ? "optimal" : settings.method}
            disabled={network}
            onChange={(_, { value }) => change({ method: value as Method })}
          >
            {METHOD_NAMES.map((method) => (
              <option key={method} value={method}>
                {METHODS[method].title}
              </option>
            ))}
          </Select>
        </Field>
        {options && <Hint>Options: {options}</Hint>}
        <Button appearance="primary" size="large" disabledFocusable={busy || !reading} onClick={() => solve()}>
          Solve
        </Button>
        <Status work={work} tracked={tracked} workbook={workbook} />
        {outcome && outcome.answer.reading === reading && <Result outcome={outcome} />}
        <Tools tracker={tracker} tracked={tracked} run={work.run} selfCheck={selfCheck} />
      </main>
    </PaneContext.Provider>
  );
}
