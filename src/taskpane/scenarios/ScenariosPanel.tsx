import { Button, Field, Input } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import { InputError } from "../../core/errors";
import { tryScenario, tryScenarios } from "../../jobs/scenarios";
import { scenarioReport, scenarioRows, scenarioWarnings } from "../../sheet/report/scenarios";
import { withKept, withTrial, type Scenario } from "../../sheet/scenarios/scenario";
import { recallScenarios, rememberScenarios } from "../../sheet/scenarios/stored";
import type { Task } from "../../sheet/workbook";
import { FigureTable } from "../analysis/FigureTable";
import { usePane, useResult } from "../context";
import { Await, Hint, Message, Stack } from "../parts";
import { moneyAs, signed } from "../result/format";
import { ChangeForm } from "./ChangeForm";
import { OneScenario } from "./OneScenario";

/** The table is under the form, where a new row would be out of sight. */
const bringIntoView = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "center" });

export default function ScenariosPanel(): ReactElement {
  const { workbook, reading, settings, run, publish } = usePane();
  const [name, setName] = useState("");
  /** The list as last stored from here, which also tells the table to be made again. */
  const [stored, setStored] = useState<{ reading: unknown; list: Scenario[] }>();
  const job = useResult(
    useCallback(
      async (task) => {
        const list = stored?.reading === reading ? stored.list : await recallScenarios(workbook, reading.home);
        return tryScenarios(reading, settings, list, task);
      },
      [workbook, reading, settings, stored],
    ),
  );

  const update = (changed: (list: Scenario[], task: Task) => Scenario[] | Promise<Scenario[]>): void =>
    run("Keeping the scenario…", async (task) => {
      const list = await changed(await recallScenarios(workbook, reading.home), task);
      await rememberScenarios(workbook, reading.home, list);
      setStored({ reading, list });
      setName("");
    });
  const money = moneyAs(reading.formats.cost);
  const keep = (): void =>
    update(async (list, task) => {
      const { figures, fault } = await tryScenario(reading, settings, { name, changes: [] }, task);
      if (!figures) throw new InputError(`There is no plan to keep. ${fault}`);
      return withKept(list, name, figures);
    });

  return (
    <Stack>
      <Field label="Name" hint="Optional. Give a scenario's name again to add a change to it.">
        <Input value={name} maxLength={60} onChange={(_, { value }) => setName(value)} />
      </Field>
      <ChangeForm onTry={(change) => update((list) => withTrial(list, name, change))} />
      <Await job={job}>
        {(tried) =>
          tried.length === 1 ? (
            <Hint>Whatever you try is saved in the workbook, and never changes your cells.</Hint>
          ) : (
            <>
              <div ref={stored && bringIntoView}>
                <FigureTable
                  label="Scenarios side by side"
                  rows={scenarioRows(tried)}
                  formats={[undefined, money, signed(money)]}
                />
              </div>
              {scenarioWarnings(tried).map((warning) => (
                <Message key={warning} intent="warning">
                  {warning}
                </Message>
              ))}
              <Button
                onClick={() =>
                  run("Writing…", async (task) => void (await publish(scenarioReport(reading, tried), task)))
                }
              >
                Write them side by side
              </Button>
              <OneScenario
                key={tried.length}
                tried={tried}
                onRemove={(removed) => update((list) => list.filter((other) => other.name !== removed))}
              />
            </>
          )
        }
      </Await>
      <Hint>About to edit your cells? Keep the best plan as it is now, to compare with afterwards.</Hint>
      <Button onClick={keep}>Keep a snapshot of the best plan</Button>
    </Stack>
  );
}
