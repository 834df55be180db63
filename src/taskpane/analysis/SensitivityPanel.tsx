import { Button } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { isOnlyOptimum, sensitivityOf } from "../../jobs/analyses";
import { difference, formatNumber, tidy } from "../../sheet/report/numbers";
import { pricesOf, sensitivityReport, sensitivitySentences, type Price } from "../../sheet/report/sensitivity";
import { usePane, useResult, useTable } from "../context";
import { Await, Paragraph, Stack } from "../parts";
import { FigureTable } from "./FigureTable";

function priceRow({ name, price, amount, increase, decrease }: Price): (string | number)[] {
  const from = formatNumber(Math.max(0, difference(amount, Math.min(amount, decrease))));
  return [
    name,
    price,
    increase === Infinity ? `${from} or more` : `${from} to ${formatNumber(tidy(amount + increase))}`,
  ];
}

export default function SensitivityPanel(): ReactElement {
  const { run, publish } = usePane();
  const { reading, problem } = useTable();
  const job = useResult(
    useCallback(
      async (task) => {
        const found = await sensitivityOf(problem, task);
        const unique = await isOnlyOptimum(problem, task);
        return { found, unique, sentences: sensitivitySentences(problem, found, unique) };
      },
      [problem],
    ),
  );
  return (
    <Await job={job}>
      {({ found, unique, sentences }) => (
        <Stack>
          {sentences.map((sentence) => (
            <Paragraph key={sentence}>{sentence}</Paragraph>
          ))}
          <Button
            onClick={() =>
              run(
                "Writing…",
                async (task) => void (await publish(sensitivityReport(reading, problem, found, unique), task)),
              )
            }
          >
            Write the sensitivity report
          </Button>
          <FigureTable
            label="Sources"
            rows={[["Source", "Shadow price", "For supply"], ...pricesOf(problem, found, "sources").map(priceRow)]}
          />
          <FigureTable
            label="Destinations"
            rows={[
              ["Destination", "Shadow price", "For demand"],
              ...pricesOf(problem, found, "destinations").map(priceRow),
            ]}
          />
        </Stack>
      )}
    </Await>
  );
}
