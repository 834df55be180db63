import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { lazy, useMemo, useState, type ReactElement } from "react";
import { counted } from "../../core/checks";
import { areaAddress } from "../../sheet/address";
import { describe } from "../../sheet/describe";
import { messageOf } from "../../sheet/faults";
import { CellFault } from "../../sheet/read/faults";
import type { Found } from "../../sheet/read/model/reading";
import { questionsOf } from "../../sheet/read/notices";
import type { Reading } from "../../sheet/read/reading";
import { Lazy } from "../Lazy";
import { Disclosure, Hint, Message, Paragraph, Row, Stack } from "../parts";
import { Notes, NoticeList, Replies, type Acting } from "./Notices";
import { isEmpty, type Tracked } from "./tracked";

const DataCheck = lazy(() => import("./DataCheck"));
const RangeEditor = lazy(() => import("./RangeEditor"));
const UnmatchedNames = lazy(() => import("./UnmatchedNames"));

const useStyles = makeStyles({
  choice: { justifyContent: "start", textAlign: "start", fontWeight: tokens.fontWeightRegular },
  line: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200, display: "block" },
  lines: { whiteSpace: "pre-line" },
});

interface ProblemProps extends Acting {
  tracked: Tracked;
}

type Opened = [opened: boolean, setOpened: (opened: boolean) => void];

/** The card is open while it needs an answer, and otherwise as the user left it. */
export function useOpened({ readings }: Tracked): Opened {
  const [wanted, setWanted] = useState(false);
  return [wanted || readings.length !== 1 || questionsOf(readings[0]).length > 0, setWanted];
}

export function Totals({ reading }: { reading: Reading }): ReactElement {
  const { totals, balance } = useMemo(() => describe(reading), [reading]);
  return (
    <Hint>
      {totals} {balance}
    </Hint>
  );
}

function Line({ found }: { found: Found }): ReactElement {
  const size = useMemo(() => (found.kind === "model" ? found.description : describe(found).size), [found]);
  return (
    <span className={useStyles().line}>
      <strong>
        {found.kind === "model" ? `Solver model on ${found.backing.model.sheet}` : areaAddress(found.home)}
      </strong>
      {" · "}
      {size}
    </span>
  );
}

function titleOf(tracked: Tracked): string {
  const { readings, fault, starting } = tracked;
  if (readings.length > 1) return "This can be read in more than one way. Which do you mean?";
  if (isEmpty(tracked))
    return starting ? "Looking for your table…" : "Click in your table of costs, supply and demand.";
  const names = fault instanceof CellFault ? (fault.unmatched?.length ?? 0) : 0;
  return names > 0 ? `${counted(names, "name")} could not be matched.` : "This cannot be read yet.";
}

function Contents({ tracked, ...acting }: ProblemProps): ReactElement | null {
  const styles = useStyles();
  const { tracker, run } = acting;
  const { readings, fault } = tracked;
  const { found } = tracker;
  if (found) {
    return (
      <>
        <NoticeList notices={questionsOf(found)} {...acting} />
        <Hint>{found.summary}.</Hint>
        {found.kind !== "model" && <Totals reading={found} />}
        <Lazy>{found.columns && <DataCheck reading={found} {...acting} />}</Lazy>
        <Notes notices={found.notices} {...acting} />
      </>
    );
  }
  if (readings.length > 1) {
    return (
      <>
        {readings.map((reading) => (
          <Button
            key={reading.summary}
            className={styles.choice}
            onClick={() => run("Reading…", (task) => tracker.choose(reading, task))}
          >
            {reading.choice?.label ?? reading.summary}
          </Button>
        ))}
      </>
    );
  }
  if (isEmpty(tracked)) return null;
  if (fault instanceof CellFault && fault.unmatched) {
    return (
      <Lazy>
        <UnmatchedNames names={fault.unmatched} replies={fault.replies} {...acting} />
      </Lazy>
    );
  }
  return (
    <Message intent="error">
      <span className={styles.lines}>{messageOf(fault)}</span>
      {fault instanceof CellFault && <Replies replies={fault.replies} area={fault.area} {...acting} />}
    </Message>
  );
}

/** What Solve will answer, in one line. It opens into a check of the data, with the ways to correct it. */
export function ProblemCard(props: ProblemProps & { opened: Opened[0]; setOpened: Opened[1] }): ReactElement {
  const { tracker, tracked, run, opened, setOpened } = props;
  const [picking, setPicking] = useState(false);
  const { found } = tracker;
  const layout = tracked.readings[0]?.layout ?? (tracked.fault instanceof CellFault ? tracked.fault.layout : undefined);
  const isOpen = opened || picking;
  const open = (wanted: boolean): void => {
    setOpened(wanted);
    setPicking(false);
  };
  return (
    <section aria-label="What was read">
      <Stack>
        {found ? (
          <Disclosure opened={isOpen} setOpened={open}>
            <Line found={found} />
          </Disclosure>
        ) : (
          <Paragraph>{titleOf(tracked)}</Paragraph>
        )}
        {picking && (
          <Lazy>
            <RangeEditor tracker={tracker} layout={layout} run={run} onDone={() => setPicking(false)} />
          </Lazy>
        )}
        {opened && !picking && <Contents tracker={tracker} tracked={tracked} run={run} />}
        {isOpen && (
          <Row>
            <Button size="small" aria-expanded={picking} onClick={() => setPicking(!picking)}>
              {picking ? "Close" : layout ? "Change ranges" : "Pick ranges"}
            </Button>
          </Row>
        )}
      </Stack>
    </section>
  );
}
