import { Field, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Tie } from "../../core/working/steps";
import { valueText, type Wording } from "../../sheet/report/homework/wording";

const useStyles = makeStyles({ list: { maxHeight: "240px", overflowY: "auto", overflowWrap: "anywhere" } });

interface TieChoiceProps {
  tie: Tie;
  words: Wording;
  choose(choices: number[]): void;
}

export function TieChoice({ tie: { earlier, candidates, taken }, words, choose }: TieChoiceProps): ReactElement {
  return (
    <Field label={`Tie ${earlier.length + 1}: take another branch`}>
      <RadioGroup
        className={useStyles().list}
        value={String(taken)}
        onChange={(_, { value }) => choose([...earlier, Number(value)])}
      >
        {candidates.map((cell, choice) => (
          <Radio
            key={choice}
            value={String(choice)}
            label={words.route(cell) + (cell.total ? `: starts at ${valueText(cell.total)}` : "")}
          />
        ))}
      </RadioGroup>
    </Field>
  );
}
