import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Problem } from "../../core/problem";
import {
  costWord,
  gapSentence,
  isPartial,
  leftOverLines,
  methodTitle,
  noPlanReason,
  type Answer,
  type TableAnswer,
} from "../../sheet/answer";
import { formatNumber } from "../../sheet/report/numbers";
import { useJob, usePane } from "../context";
import { Card, Hint, Message, Paragraph, Row } from "../parts";
import { FillOffer } from "./FillOffer";
import type { Outcome } from "./solving";

const useStyles = makeStyles({
  total: {
    margin: 0,
    fontSize: tokens.fontSizeHero700,
    lineHeight: tokens.lineHeightHero700,
    fontWeight: tokens.fontWeightSemibold,
    overflowWrap: "anywhere",
  },
});

function NoPlan({ answer, reason }: { answer: Answer; reason: string }): ReactElement {
  const { solve, change } = usePane();
  const { status } = answer.solution;
  const solveOptimally = (): void => {
    change({ method: "optimal" });
    solve();
  };
  const action =
    status === "uses-closed-route" ? (
      <Button size="small" onClick={solveOptimally}>
        Find the optimal plan
      </Button>
    ) : (
      answer.kind === "table" && (
        <Button size="small" onClick={() => solve({ plan: "partial" })}>
          Ship as much as possible
        </Button>
      )
    );
  return (
    <Message intent="error" actions={action}>
      <strong>{status === "uses-closed-route" ? "This method finds no plan." : "There is no plan."}</strong> {reason}
    </Message>
  );
}

function OtherOptimum({ answer }: { answer: TableAnswer }): ReactElement | null {
  const { solve } = usePane();
  const { result } = useJob(
    "alternativePlan",
    useMemo((): [Problem] => [answer.problem], [answer]),
  );
  if (result === undefined) return null;
  if (result === null) return <Hint>No other plan reaches this total.</Hint>;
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

export function Result({ outcome: { answer, warnings, written, live } }: { outcome: Outcome }): ReactElement {
  const styles = useStyles();
  const { solve } = usePane();
  const reason = noPlanReason(answer);
  if (reason || !written) return <NoPlan answer={answer} reason={reason ?? ""} />;
  const details = [gapSentence(answer), ...leftOverLines(answer)].filter(Boolean).join(" ");
  return (
    <Card title="Result">
      {isPartial(answer) && (
        <Message intent="warning">
          <strong>This partial plan does not meet the problem.</strong> {answer.solution.reason}
        </Message>
      )}
      <div role="status">
        <Hint>
          Total {costWord(answer.settings)} · {methodTitle(answer)}
        </Hint>
        <p className={styles.total}>{formatNumber(answer.solution.total)}</p>
      </div>
      {details && <Paragraph>{details}</Paragraph>}
      {warnings.map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      <Hint>
        Written to the sheet "{written.sheet}".
        {written.kept && ` "${written.kept}" holds notes or changes of yours, so it was kept.`}
        {!written.remembered && " The workbook could not store the ranges for next time."}
      </Hint>
      {answer.kind === "table" && answer.solution.status === "optimal" && <OtherOptimum answer={answer} />}
      <FillOffer answer={answer} />
      {answer.kind === "table" && answer.settings.plan === "usual" && (
        <Row>
          <Button size="small" onClick={() => solve({ live: !live })}>
            {live ? "Use plain values" : "Use live formulas"}
          </Button>
        </Row>
      )}
    </Card>
  );
}
