import { useMemo, type ReactElement } from "react";
import { hasPlan } from "../../core/problem";
import type { Answer } from "../../sheet/answer";
import { decisionValues, type Found } from "../../sheet/read/model/reading";
import { blocksOf, type ModelPlan } from "../../sheet/report/model/answer";
import { fillOf } from "../../sheet/study/plan";
import { FillCells } from "../FillCells";
import { Card } from "../parts";
import type { Acting } from "../problem/Notices";
import { Reports } from "./Reports";

function planOf({ reading, solution }: Answer): ModelPlan | undefined {
  const { backing } = reading as Found;
  const values = backing && hasPlan(solution) && decisionValues(backing, solution);
  if (!values) return undefined;
  const { total } = solution;
  const proof =
    solution.status === "optimal"
      ? { status: "optimal" as const, gap: 0 }
      : { status: "feasible" as const, gap: Infinity };
  return { model: backing.model, values, total, bound: total, warnings: [], ...proof };
}

/** Beside the result of a table or a network that is also the user's Solver model. */
export default function ModelTools({ answer, tracker, run }: Acting & { answer: Answer }): ReactElement | null {
  const plan = useMemo(() => planOf(answer), [answer]);
  // A table that knows its own block of shipments offers to fill that.
  const blocks = useMemo(() => plan && !fillOf(answer) && blocksOf(plan.model, plan.values), [answer, plan]);
  if (!plan) return null;
  return (
    <Card title="Your Solver model">
      {blocks && <FillCells what="variable cells" blocks={blocks} workbook={tracker.workbook} run={run} />}
      <Reports plan={plan} reading={answer.reading} tracker={tracker} run={run} />
    </Card>
  );
}
