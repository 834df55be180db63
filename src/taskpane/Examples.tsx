import { Button, Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { freeSheetName } from "../sheet/address";
import { EXAMPLES } from "../sheet/examples";
import { parseOptions } from "../sheet/options";
import { Stack } from "./parts";
import type { Tracker } from "./problem/tracker";
import type { Run } from "./work";

export function Examples({ tracker, run }: { tracker: Tracker; run: Run }): ReactElement {
  const [index, setIndex] = useState(0);
  const insert = (): void =>
    run("Inserting the example…", async (task) => {
      const { workbook } = tracker;
      const { report, table, options } = EXAMPLES[index];
      const taken = (await workbook.outline()).sheets.map(({ name }) => name);
      const sheet = freeSheetName(report.name, taken);
      await workbook.write(report, { sheet }, task);
      await workbook.select({ ...table, sheet });
      await tracker.find([{ ...table, sheet }], {});
      tracker.change({ goal: parseOptions(options).goal });
    });
  return (
    <Stack>
      <Field label="Example">
        <Select value={index} onChange={(_, { value }) => setIndex(Number(value))}>
          {EXAMPLES.map(({ id, title }, at) => (
            <option key={id} value={at}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      <Button onClick={insert}>Insert example</Button>
    </Stack>
  );
}
