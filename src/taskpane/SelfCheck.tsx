import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Hint, Stack } from "./parts";
import type { Run } from "./work";

export default function SelfCheck({ selfCheck, run }: { selfCheck: () => Promise<string>; run: Run }): ReactElement {
  const [report, setReport] = useState<string>();
  return (
    <Stack>
      <Hint>The self-check tries the add-in in this copy of Excel, on a scratch sheet that it then removes.</Hint>
      <Button onClick={() => run("Checking…", async () => setReport(await selfCheck()))}>Run self-check</Button>
      {report && (
        <Field label="Self-check report" hint="Click in it to select it all, then copy.">
          <Textarea readOnly size="small" rows={12} value={report} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </Stack>
  );
}
