import { Button } from "@fluentui/react-components";
import { useCallback, useMemo, type ReactElement, type ReactNode } from "react";
import { isOnlyOptimum } from "../../jobs/analyses";
import { isPartial, leftOverLines, noPlanReason, sitesSentence, type Answer } from "../../sheet/answer";
import { moneyFormat } from "../../sheet/report/plan-lists";
import { loadRows } from "../../sheet/report/plan-tables";
import { measuresSentence } from "../../sheet/study/measures";
import { partRows, partsOf } from "../../sheet/study/parts";
import { todayOf } from "../../sheet/study/today";
import { FigureTable } from "../analysis/FigureTable";
import { usePane, useResult } from "../context";
import { Hint, Message, Paragraph, Row, Stack } from "../parts";
import { isOfModel } from "../problem/origin";
import { FillOffer } from "./FillOffer";
import { moneyAs } from "./format";
import type { Outcome } from "./solving";
import { WrittenTo } from "./WrittenTo";

/** More would push the buttons out of sight. */
const LOADS_SHOWN = 8;

function OtherOptimum({ answer }: { answer: Answer }): ReactElement | null {
  const { solve } = usePane();
  const { result: isOnly } = useResult(useCallback((task) => isOnlyOptimum(answer, task), [answer]));
  if (isOnly === undefined) return null;
  if (isOnly) return <Hint>No other plan reaches this total.</Hint>;
  const showing = answer.settings.plan === "alternative";
  return (
    <Row>
      <Hint>Another plan reaches the same total.</Hint>
      <Button size="small" onClick={() => solve({ plan: showing ? "usual" : "alternative" })}>
        {showing ? "Show the first plan" : "Show the other plan"}
      </Button>
    </Row>
  );
}

/** The parts of the total, and how full the depots and open sites are. */
function Breakdown({ answer }: { answer: Answer }): ReactElement {
  const [parts, loads] = useMemo(
    () => [partRows(partsOf(answer, answer.plan)), loadRows(answer, true)] as const,
    [answer],
  );
  return (
    <>
      {parts.length > 0 && (
        <FigureTable
          label="Parts of the total"
          rows={[["Part", "Amount"], ...parts]}
          formats={[undefined, moneyAs(moneyFormat(answer))]}
        />
      )}
      {loads && <FigureTable label="Throughput" rows={loads} most={LOADS_SHOWN} />}
    </>
  );
}

/** Why the plan cannot simply be set against today's. */
function Caveats({ answer }: { answer: Answer }): ReactElement | null {
  const caveats = useMemo(() => todayOf(answer)?.caveats.join(" "), [answer]);
  return caveats ? <Message intent="info">{caveats}</Message> : null;
}

interface ResultProps {
  outcome: Outcome;
  brief: boolean;
  children: ReactNode;
}

export function Result({ outcome: { answer, warnings, written, live }, brief, children }: ResultProps): ReactElement {
  const { solve } = usePane();
  if (!written) {
    return (
      <Stack>
        <Paragraph>{noPlanReason(answer)}</Paragraph>
        {children}
      </Stack>
    );
  }
  const details = [sitesSentence(answer), ...leftOverLines(answer), measuresSentence(answer.reading)]
    .filter(Boolean)
    .join(" ");
  return (
    <Stack>
      {details && <Paragraph>{details}</Paragraph>}
      {isPartial(answer) && <Message intent="warning">{answer.plan.reason}</Message>}
      <Caveats answer={answer} />
      {children}
      {warnings.map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      <WrittenTo written={written} />
      {!brief && <Breakdown answer={answer} />}
      {answer.solver !== "design" && answer.plan.status === "optimal" && <OtherOptimum answer={answer} />}
      <FillOffer answer={answer} />
      {answer.settings.plan === "usual" && !isOfModel(answer.reading.layout) && (
        <Row>
          <Button size="small" onClick={() => solve({ live: !live })}>
            {live ? "Use plain values" : "Use live formulas"}
          </Button>
        </Row>
      )}
    </Stack>
  );
}
