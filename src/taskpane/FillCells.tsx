import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../core/checks";
import { listed } from "../core/names";
import { areaAddress, rectAddress } from "../sheet/address";
import type { Area } from "../sheet/cells";
import { applyFill, prepareFill, reversed, type Fill } from "../sheet/fill";
import type { Workbook } from "../sheet/workbook";
import { Message, Row } from "./parts";
import type { Run } from "./work";

interface FillProps {
  /** As in "Fill my shipments". */
  what: string;
  blocks: { area: Area; values: (number | null)[][] }[];
  workbook: Workbook;
  run: Run;
}

/** Puts a plan into the user's own cells. It asks before it replaces anything, and can put that back. */
export function FillCells({ what, blocks, workbook, run }: FillProps): ReactElement {
  const [asked, setAsked] = useState<Fill[]>();
  const [done, setDone] = useState<Fill[]>();
  const where = (address: (area: Area) => string): string => listed(blocks.map(({ area }) => address(area)));
  const replaced = (fills: Fill[]): number => fills.reduce((count, { replaces }) => count + replaces, 0);

  // Rows may have been inserted above the blocks since.
  const placed = (fills: Fill[]): Fill[] => fills.map((fill, at) => ({ ...fill, area: blocks[at].area }));

  async function apply(fills: Fill[]): Promise<void> {
    setAsked(undefined);
    await applyFill(workbook, ...fills);
    setDone(fills);
    await workbook.select(fills[0].area);
  }
  const start = (): void =>
    run("Filling your cells…", async () => {
      const fills: Fill[] = [];
      for (const { area, values } of blocks) fills.push(await prepareFill(workbook, area, values));
      if (replaced(fills) > 0) setAsked(fills);
      else await apply(fills);
    });
  const restore = (fills: Fill[]): void =>
    run("Restoring your cells…", () => applyFill(workbook, ...fills.map(reversed)).then(() => setDone(undefined)));

  return (
    <>
      <Row>
        <Button size="small" onClick={() => (done ? restore(placed(done)) : start())}>
          {done ? "Restore what was there" : `Fill my ${what} in ${where(rectAddress)}`}
        </Button>
      </Row>
      {asked && (
        <Message
          intent="warning"
          actions={
            <>
              <Button size="small" onClick={() => run("Filling your cells…", () => apply(placed(asked)))}>
                Replace
              </Button>
              <Button size="small" onClick={() => setAsked(undefined)}>
                Keep mine
              </Button>
            </>
          }
        >
          This replaces {counted(replaced(asked), "value")} in {where(areaAddress)}.
        </Message>
      )}
      {done && <Message intent="success">The plan is in {where(areaAddress)}.</Message>}
    </>
  );
}
