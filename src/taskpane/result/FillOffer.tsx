import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../core/checks";
import { areaAddress, rectAddress } from "../../sheet/address";
import type { Answer } from "../../sheet/answer";
import { applyFill, prepareFill, reversed, type Fill } from "../../sheet/fill";
import { planFill } from "../../sheet/read/shape";
import { usePane } from "../context";
import { Message, Row } from "../parts";

/** Offers to put the plan into the user's own shipments block, so that their sums and objective keep working. */
export function FillOffer({ answer }: { answer: Answer }): ReactElement | null {
  const { workbook, run } = usePane();
  const [asked, setAsked] = useState<Fill>();
  const [done, setDone] = useState<Fill>();
  const offer = useMemo(() => planFill(answer.reading, answer.solution), [answer]);
  if (!offer) return null;

  async function apply(fill: Fill): Promise<void> {
    setAsked(undefined);
    await applyFill(workbook, fill);
    setDone(fill);
    await workbook.select(fill.area);
  }
  const start = (): void =>
    run("Filling your cells…", async () => {
      const fill = await prepareFill(workbook, offer.area, offer.values);
      if (fill.replaces > 0) setAsked(fill);
      else await apply(fill);
    });
  const restore = (fill: Fill): void =>
    run("Restoring your cells…", () => applyFill(workbook, reversed(fill)).then(() => setDone(undefined)));

  return (
    <>
      <Row>
        <Button size="small" onClick={() => (done ? restore(done) : start())}>
          {done ? "Restore what was there" : `Fill my shipments in ${rectAddress(offer.area)}`}
        </Button>
      </Row>
      {asked && (
        <Message
          intent="warning"
          actions={
            <>
              <Button size="small" onClick={() => run("Filling your cells…", () => apply(asked))}>
                Replace
              </Button>
              <Button size="small" onClick={() => setAsked(undefined)}>
                Keep mine
              </Button>
            </>
          }
        >
          This replaces {counted(asked.replaces, "value")} in {areaAddress(asked.area)}.
        </Message>
      )}
      {done && <Message intent="success">The plan is in {areaAddress(done.area)}.</Message>}
    </>
  );
}
