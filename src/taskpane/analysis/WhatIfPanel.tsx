import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { runJob } from "../../jobs/run";
import type { Rows } from "../../sheet/report/builder";
import { tidy } from "../../sheet/report/numbers";
import { currentValue, steppedValues, sweepReport, sweepRows, type Target } from "../../sheet/what-if";
import { usePane, useTable } from "../context";
import { Stack } from "../parts";
import { lineChart } from "./chart";
import { FigureTable } from "./FigureTable";
import { Shown, toPicture, WIDTH, type Image } from "./pictures";

const useStyles = makeStyles({
  span: { display: "grid", gridTemplateColumns: "repeat(3, minmax(0, 1fr))", gap: tokens.spacingHorizontalS },
  number: { minWidth: 0 },
});

const BOUNDS = ["From", "To", "Step"];

/** About half the present value on either side of it, in round steps. */
function spanAround(value: number): string[] {
  const rough = Math.abs(value) / 10 || 1;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(Math.round(rough / unit) * unit, Number.isInteger(value) ? 1 : 0);
  const first = value - 5 * step;
  return [value >= 0 ? Math.max(0, first) : first, value + 5 * step, step].map((number) => String(tidy(number)));
}

function NamePicker(props: {
  label: string;
  names: string[];
  index: number;
  onPick(index: number): void;
}): ReactElement {
  return (
    <Field label={props.label}>
      <Select value={props.index} onChange={(_, { value }) => props.onPick(Number(value))}>
        {props.names.map((name, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export default function WhatIfPanel(): ReactElement {
  const styles = useStyles();
  const { run, publish } = usePane();
  const { reading, problem } = useTable();
  const [picked, setPicked] = useState({ kind: "supply" as Target["kind"], from: 0, to: 0 });
  const [typed, setTyped] = useState<string[]>();
  const [swept, setSwept] = useState<{ problem: unknown; rows: Rows; chart: Image }>();

  const { kind } = picked;
  const from = Math.min(picked.from, problem.supply.length - 1);
  const to = Math.min(picked.to, problem.demand.length - 1);
  const target: Target = kind === "cost" ? { kind, from, to } : { kind, index: kind === "supply" ? from : to };
  const span = typed ?? spanAround(currentValue(problem, target) ?? 0);
  const pick = (changes: Partial<typeof picked>): void => {
    setPicked({ ...picked, ...changes });
    setTyped(undefined);
  };

  const sweep = (): void =>
    run("Solving each value…", async (task) => {
      const [first, last, step] = span.map((text) => (text.trim() ? Number(text) : NaN));
      const points = await runJob("sweep", [problem, target, steppedValues(first, last, step)], task);
      const rows = sweepRows(problem, target, points);
      setSwept({ problem, rows, chart: lineChart(rows, WIDTH.pane, 220) });
    });
  const write = (rows: Rows): void =>
    run("Writing…", async (task) => {
      await publish(sweepReport(reading, rows, await toPicture(lineChart(rows, WIDTH.sheet, 320))), task);
    });

  return (
    <Stack>
      <Field label="Change">
        <Select value={kind} onChange={(_, { value }) => pick({ kind: value as Target["kind"] })}>
          <option value="supply">A supply</option>
          <option value="demand">A demand</option>
          <option value="cost">A route's cost</option>
        </Select>
      </Field>
      {kind !== "demand" && (
        <NamePicker label="Source" names={problem.sourceNames} index={from} onPick={(index) => pick({ from: index })} />
      )}
      {kind !== "supply" && (
        <NamePicker
          label="Destination"
          names={problem.destinationNames}
          index={to}
          onPick={(index) => pick({ to: index })}
        />
      )}
      <div className={styles.span}>
        {BOUNDS.map((label, at) => (
          <Field key={label} label={label}>
            <Input
              type="number"
              step="any"
              className={styles.number}
              value={span[at]}
              onChange={(_, { value }) => setTyped(span.map((text, index) => (index === at ? value : text)))}
            />
          </Field>
        ))}
      </div>
      <Button onClick={sweep}>Try these values</Button>
      {swept?.problem === problem && (
        <>
          <Shown image={swept.chart} />
          <FigureTable label="Totals" rows={swept.rows} />
          <Button onClick={() => write(swept.rows)}>Write the table and chart</Button>
        </>
      )}
    </Stack>
  );
}
