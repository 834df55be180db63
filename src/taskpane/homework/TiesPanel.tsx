import { Button, Field, Input, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useMemo, useState } from "react";
import { METHODS, type Method } from "../../core/methods";
import type { Problem } from "../../core/problem";
import type { Reachable, Recipe } from "../../core/starts/reachable";
import { DEFAULT_SETTINGS, type Settings } from "../../sheet/options";
import { recipeText } from "../../sheet/report/homework/check";
import { formatNumber } from "../../sheet/report/numbers";
import { studyOf, tableFor } from "../../sheet/study/study";
import { useJob, usePane } from "../context";
import { Await, Hint, Message, Paragraph, Row, Stack } from "../parts";

const SHOWN_TOTALS = 60;

/** A book may have rounded its total to the decimals that it prints. One of ours is exact. */
interface Sought {
  total: number;
  decimals?: number;
}

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "end",
    gap: tokens.spacingHorizontalS,
  },
  recipe: { alignItems: "center" },
  list: { listStyle: "none", margin: 0, padding: 0, display: "grid", gap: tokens.spacingVerticalS },
  small: { minWidth: 0 },
});

/** The problem, unchanged by a change of method or ties, so that using a recipe does not search again. */
function useProblem(): Problem {
  const { reading, settings } = usePane();
  const { goal, shipping } = settings;
  return useMemo(
    () => tableFor(studyOf(reading, { ...DEFAULT_SETTINGS, goal, shipping }), "Following ties").problem,
    [reading, goal, shipping],
  );
}

export default function TiesPanel(): ReactElement {
  const styles = useStyles();
  const { settings } = usePane();
  const problem = useProblem();
  const method = settings.method === "optimal" ? (settings.start ?? "vam") : settings.method;
  const reachable = useJob(
    "reachableTotals",
    useMemo(() => [problem, method], [problem, method]),
  );
  const [typed, setTyped] = useState("");
  const [sought, setSought] = useState<Sought>();

  const seek = (total: number): void => {
    setTyped(String(total));
    setSought({ total });
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setSought({ total: Number(typed), decimals: /\.(\d+)$/.exec(typed)?.[1].length });
  };

  return (
    <Stack>
      <Await job={reachable}>{(found) => <Totals method={method} reachable={found} seek={seek} />}</Await>
      <form className={styles.line} onSubmit={submit}>
        <Field label="My book says">
          <Input
            className={styles.small}
            type="number"
            step="any"
            required
            value={typed}
            onChange={(_, { value }) => setTyped(value)}
          />
        </Field>
        <Button type="submit">Find how</Button>
      </form>
      <div aria-live="polite">{sought && <Found {...sought} />}</div>
    </Stack>
  );
}

function totalsSentence(method: Method, { totals, complete }: Reachable): string {
  const { title } = METHODS[method];
  if (!complete) return `${title} has too many ties to follow them all. It can give at least these totals:`;
  if (totals.length === 0) return `${title} needs a closed route here, however its ties are broken.`;
  if (totals.length === 1) return `${title} gives one total, however its ties are broken:`;
  return `${title} can give ${totals.length} totals, depending on how its ties are broken:`;
}

function Totals({
  method,
  reachable,
  seek,
}: {
  method: Method;
  reachable: Reachable;
  seek(total: number): void;
}): ReactElement {
  const styles = useStyles();
  const { totals } = reachable;
  return (
    <>
      <Paragraph>{totalsSentence(method, reachable)}</Paragraph>
      <Row>
        {totals.slice(0, SHOWN_TOTALS).map((total) => (
          <Button key={total} size="small" className={styles.small} onClick={() => seek(total)}>
            {formatNumber(total)}
          </Button>
        ))}
      </Row>
      {totals.length > SHOWN_TOTALS && (
        <Hint>
          There are {formatNumber(totals.length - SHOWN_TOTALS)} more, up to {formatNumber(totals.at(-1)!)}.
        </Hint>
      )}
    </>
  );
}

function Found({ total, decimals }: Sought): ReactElement {
  const styles = useStyles();
  const { settings, change } = usePane();
  const problem = useProblem();
  const job = useJob(
    "findTotal",
    useMemo(() => [problem, total, decimals], [problem, total, decimals]),
  );
  const rulesOf = ({ method, ties, whenBothEnd, choices }: Omit<Recipe, "departures">): Partial<Settings> => ({
    method,
    ties,
    whenBothEnd,
    choices,
  });
  const inUse = (recipe: Recipe): boolean => JSON.stringify(rulesOf(recipe)) === JSON.stringify(rulesOf(settings));
  return (
    <Await job={job}>
      {({ recipes, complete }) =>
        recipes.length === 0 ? (
          <Message intent="info">
            {complete
              ? `No method gives ${formatNumber(total)}, however its ties are broken.`
              : `No way to ${formatNumber(total)} was found, but the ties were too many to follow them all.`}{" "}
            Check the table against the book, and whether it asks for a minimum or a maximum.
          </Message>
        ) : (
          <Stack>
            <Paragraph>{formatNumber(total)} comes from:</Paragraph>
            <ul className={styles.list}>
              {recipes.map((recipe) => (
                <li key={recipe.method} className={mergeClasses(styles.line, styles.recipe)}>
                  <span>{recipeText(recipe)}</span>
                  <Button
                    size="small"
                    aria-label={`${inUse(recipe) ? "In use:" : "Use"} ${recipeText(recipe)}`}
                    disabledFocusable={inUse(recipe)}
                    onClick={() => change(rulesOf(recipe))}
                  >
                    {inUse(recipe) ? "In use" : "Use"}
                  </Button>
                </li>
              ))}
            </ul>
            <Hint>Use one, then open Working to see its steps.</Hint>
          </Stack>
        )
      }
    </Await>
  );
}
