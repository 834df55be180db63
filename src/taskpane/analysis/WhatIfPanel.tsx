import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { whatIfRows } from "../../jobs/analyses";
import type { Rows } from "../../sheet/report/builder";
import { tidy } from "../../sheet/report/numbers";
import { sendersOf, type Form } from "../../sheet/study/form";
import { currentValue, placesWith, steppedValues, sweepReport, unmetWarning, type Target } from "../../sheet/what-if";
import { usePane, useStudy } from "../context";
import { Message, Stack } from "../parts";
import { moneyAs } from "../result/format";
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

const KINDS = {
  supply: { title: "A supply", label: "Source" },
  demand: { title: "A demand", label: "Destination" },
  limit: { title: "A place's limit", label: "Place" },
  cost: { title: "A route's cost", label: "Source" },
};

/** The places to choose from, for each kind of number that the problem has. */
function placesByKind(form: Form): [Target["kind"], number[]][] {
  const senders = sendersOf(form);
  const kinds = Object.keys(KINDS) as Target["kind"][];
  return kinds
    .map((kind): [Target["kind"], number[]] => [kind, kind === "cost" ? [...senders] : placesWith(form, kind)])
    .filter(([, places]) => places.length > 0);
}

interface PickerProps {
  label: string;
  choices: number[];
  nameOf(choice: number): string;
  chosen: number;
  onPick(choice: number): void;
}

const Picker = ({ label, choices, nameOf, chosen, onPick }: PickerProps): ReactElement => (
  <Field label={label}>
    <Select value={chosen} onChange={(_, { value }) => onPick(Number(value))}>
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {nameOf(choice)}
        </option>
      ))}
    </Select>
  </Field>
);

const orFirst = (choice: number, choices: number[]): number => (choices.includes(choice) ? choice : choices[0]);

export default function WhatIfPanel(): ReactElement {
  const styles = useStyles();
  const { reading, run, publish } = usePane();
  const study = useStudy();
  const [picked, setPicked] = useState({ kind: "supply", node: 0, route: 0 });
  const [typed, setTyped] = useState<string[]>();
  const [swept, setSwept] = useState<{ study: unknown; rows: Rows; chart: Image }>();

  const kinds = useMemo(() => placesByKind(study), [study]);
  const [kind, places] = kinds.find(([each]) => each === picked.kind) ?? kinds[0];
  const node = orFirst(picked.node, places);
  const routes = useMemo(() => study.routesFrom(node), [study, node]);
  const target: Target = kind === "cost" ? { kind, route: orFirst(picked.route, routes) } : { kind, node };
  const span = typed ?? spanAround(currentValue(study, target) ?? 0);
  const pick = (changes: Partial<typeof picked>): void => {
    setPicked({ ...picked, ...changes });
    setTyped(undefined);
  };

  const sweep = (): void =>
    run("Solving each value…", async (task) => {
      const [first, last, step] = span.map((text) => (text.trim() ? Number(text) : NaN));
      const rows = await whatIfRows(study, target, steppedValues(first, last, step), task);
      setSwept({ study, rows, chart: lineChart(rows, WIDTH.pane, 220) });
    });
  const write = (rows: Rows): void =>
    run("Writing…", async (task) => {
      await publish(sweepReport(reading, rows, await toPicture(lineChart(rows, WIDTH.sheet, 320))), task);
    });

  return (
    <Stack>
      <Field label="Change">
        <Select value={kind} onChange={(_, { value }) => pick({ kind: value })}>
          {kinds.map(([each]) => (
            <option key={each} value={each}>
              {KINDS[each].title}
            </option>
          ))}
        </Select>
      </Field>
      <Picker
        label={KINDS[kind].label}
        choices={places}
        nameOf={(place) => study.places[place].name}
        chosen={node}
        onPick={(place) => pick({ node: place })}
      />
      {target.kind === "cost" && (
        <Picker
          label="Destination"
          choices={routes}
          nameOf={(route) => study.places[study.lane(route).to].name}
          chosen={target.route}
          onPick={(route) => pick({ route })}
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
      {swept?.study === study && (
        <>
          <Shown image={swept.chart} />
          {unmetWarning(swept.rows) && <Message intent="warning">{unmetWarning(swept.rows)}</Message>}
          <FigureTable label="Totals" rows={swept.rows} formats={[undefined, moneyAs(reading.formats.cost)]} />
          <Button onClick={() => write(swept.rows)}>Write the table and chart</Button>
        </>
      )}
    </Stack>
  );
}
