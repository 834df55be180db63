import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { rectAddress } from "../../sheet/address";
import { blocksOf, type ModelPlan } from "../../sheet/report/model/answer";
import { FillCells } from "../FillCells";
import { Message, Paragraph, Row, Stack } from "../parts";
import { goTo, type Acting } from "../problem/Notices";
import { WrittenTo } from "../result/WrittenTo";
import { Reports } from "./Reports";
import type { ModelOutcome } from "./solving";

type ResultProps = Acting & { outcome: ModelOutcome };

function Plan({ plan, outcome: { reading, written }, tracker, run }: ResultProps & { plan: ModelPlan }): ReactElement {
  const { model, values, warnings } = plan;
  const blocks = useMemo(() => blocksOf(model, values), [model, values]);
  // They speak of what the cells held, which is no longer so once those are filled.
  const cellsAreAsRead = tracker.found === reading;
  return (
    <Stack>
      {(cellsAreAsRead ? warnings : []).map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      {written && <WrittenTo written={written} />}
      <FillCells what="variable cells" blocks={blocks} workbook={tracker.workbook} run={run} />
      <Reports plan={plan} reading={reading} tracker={tracker} run={run} />
    </Stack>
  );
}

export default function ModelResult(props: ResultProps): ReactElement {
  const { outcome } = props;
  if (!("why" in outcome.model)) return <Plan plan={outcome.model} {...props} />;
  const { message, area } = outcome.model.why;
  const button = area && (
    <Button size="small" onClick={() => goTo(props, area)}>
      Go to {rectAddress(area)}
    </Button>
  );
  return (
    <Stack>
      <Paragraph>{message}</Paragraph>
      <Row>{button}</Row>
    </Stack>
  );
}
