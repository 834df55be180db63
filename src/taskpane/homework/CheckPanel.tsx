import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, useMemo, useState } from "react";
import { digest } from "../../core/digest";
import { InputError } from "../../core/errors";
import type { Problem } from "../../core/problem";
import type { PlanCheck } from "../../core/working/check";
import type { Improvement } from "../../core/working/steps";
import { runJob } from "../../jobs/run";
import { areaAddress, rectAddress } from "../../sheet/address";
import { type Area, overlap } from "../../sheet/cells";
import { readPlan } from "../../sheet/read/shape";
import { checkRows, improvementTableau } from "../../sheet/report/homework/check";
import { figureText } from "../../sheet/report/homework/wording";
import { useHeldSelection, usePane, useTable } from "../context";
import { Hint, Message, Row, Stack } from "../parts";
import { Choice } from "./Choice";
import { SteeredWorking, TO_THE_OPTIMUM } from "./SteeredWorking";
import { TableauView } from "./TableauView";

const useStyles = makeStyles({
  findings: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: 0, overflowWrap: "anywhere" },
  },
});

interface Marked {
  print: string;
  problem: Problem;
  area: Area;
  plan: number[][];
  check: PlanCheck;
}

export default function CheckPanel(): ReactElement {
  const { workbook, run } = usePane();
  const { reading, problem } = useTable();
  const [marked, setMarked] = useState<Marked>();
  const [ownBlock, costs] = [reading.ranges.plan, reading.home];
  // Typing a plan makes the sheet be read again, so the findings go by the problem's content.
  const print = useMemo(() => digest(problem), [problem]);
  useHeldSelection();

  async function selected(): Promise<Area> {
    const areas = await workbook.selection();
    if (areas.length === 1 && !overlap(areas[0], costs)) return areas[0];
    throw new InputError("Select the cells that hold your plan's amounts, in one block apart from the costs.");
  }
  const mark = (where: Area | undefined): void =>
    run("Checking the plan…", async (task) => {
      setMarked(undefined);
      const area = where ?? (await selected());
      const plan = await readPlan(workbook, reading, area);
      setMarked({ print, problem, area, plan, check: await runJob("checkPlan", [problem, plan], task) });
    });

  return (
    <Stack>
      <Hint>Type your amounts in a block with the shape of the costs, and select it. A blank counts as 0.</Hint>
      <Row>
        {ownBlock && <Button onClick={() => mark(ownBlock)}>Check {rectAddress(ownBlock)}</Button>}
        <Button onClick={() => mark(undefined)}>Check the selected cells</Button>
      </Row>
      {marked?.print === print && <Findings {...marked} />}
    </Stack>
  );
}

function Findings({ problem, area, plan, check }: Marked): ReactElement {
  const styles = useStyles();
  const [improve, goOn] = useState<Improvement | "none">("none");
  const [, ...rows] = checkRows(problem, check);
  const verdict = check.optimal ? "optimal" : check.faults.length > 0 ? "not feasible" : "feasible, but not optimal";
  return (
    <>
      <Message intent={check.optimal ? "success" : "warning"}>
        The plan in {areaAddress(area)} is {verdict}.
      </Message>
      <dl className={styles.findings}>
        {rows.map(([question, answer], index) => (
          <Fragment key={index}>
            <dt>{question}</dt>
            <dd>{figureText(answer)}</dd>
          </Fragment>
        ))}
      </dl>
      {check.faults.length === 0 && (
        <Choice<typeof improve>
          label="Go on from this plan"
          value={improve}
          titles={{ none: "No further", ...TO_THE_OPTIMUM }}
          choose={goOn}
        />
      )}
      {improve !== "none" && <SteeredWorking improve={improve} plan={plan} />}
      {improve === "none" && check.improvement && (
        <TableauView tableau={improvementTableau(problem, check.improvement)} label="The next loop" />
      )}
    </>
  );
}
