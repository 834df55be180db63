import { Button, Field, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { counted } from "../../core/checks";
import { formatNumber, toShown } from "../../sheet/report/numbers";
import { scenarioPlanReport } from "../../sheet/report/scenario-plan";
import { capitalised } from "../../sheet/report/tables";
import { shiftsFromBest, type Tried } from "../../sheet/scenarios/scenario";
import { laneTitle } from "../../sheet/study/flows";
import { FigureTable } from "../analysis/FigureTable";
import { usePane } from "../context";
import { Hint, Row } from "../parts";
import { moneyAs, signed } from "../result/format";

const LANES_SHOWN = 6;

function Lanes({ best, tried }: { best: Tried; tried: Tried }): ReactElement | null {
  const shifts = useMemo(() => shiftsFromBest(best, tried), [best, tried]);
  if (tried.kept) return <Hint>A snapshot keeps its totals, but not its lanes.</Hint>;
  if (!shifts || !tried.answer) return null;
  if (shifts.length === 0) return <Hint>Every lane carries the same as in the best plan.</Hint>;
  const { words, reading } = tried.answer;
  const rows = shifts.slice(0, LANES_SHOWN).map((shift) => [laneTitle(shift), shift.change, shift.moneyChange]);
  return (
    <>
      <FigureTable
        label="Lanes that change most"
        rows={[["Lane", "Amount", capitalised(words.unit)], ...rows]}
        formats={[undefined, signed((amount) => formatNumber(toShown(amount))), signed(moneyAs(reading.formats.cost))]}
      />
      <Hint>
        Changes from the best plan.
        {shifts.length > LANES_SHOWN && ` Its plan lists all ${counted(shifts.length, "lane")} that change.`}
      </Hint>
    </>
  );
}

interface OneScenarioProps {
  /** The best plan, and at least one scenario. */
  tried: Tried[];
  onRemove(name: string): void;
}

/** What moves in one scenario, at first the newest. */
export function OneScenario({ tried: [best, ...scenarios], onRemove }: OneScenarioProps): ReactElement {
  const { run, publish } = usePane();
  const [name, setName] = useState<string>();
  const tried = scenarios.find((each) => each.name === name) ?? scenarios.at(-1)!;
  const write = (): void =>
    run("Writing…", async (task) => void (await publish(scenarioPlanReport(best, tried), task)));
  return (
    <>
      <Field label="What moves in">
        <Select value={tried.name} onChange={(_, { value }) => setName(value)}>
          {scenarios.map((each) => (
            <option key={each.name} value={each.name}>
              {each.name}
            </option>
          ))}
        </Select>
      </Field>
      <Lanes best={best} tried={tried} />
      <Row>
        {tried.answer && <Button onClick={write}>Write its plan</Button>}
        <Button appearance="subtle" onClick={() => onRemove(tried.name)}>
          Remove it
        </Button>
      </Row>
    </>
  );
}
