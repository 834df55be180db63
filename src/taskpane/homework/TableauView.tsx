import { mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Cell } from "../../core/starts/table";
import { type Heading, isStruck, statesAt, type Tableau } from "../../sheet/report/homework/tableau";
import { type Figure, figureText } from "../../sheet/report/homework/wording";
import { strokesAt } from "./strokes";
import { useTableauStyles } from "./tableau-styles";

/** For screen readers: what the colours and lines say. */
const SPOKEN = { chosen: "chosen", closed: "used up", covered: "covered", tied: "tied", used: "used" };

export function TableauView({ tableau, label }: { tableau: Tableau; label: string }): ReactElement {
  const styles = useTableauStyles();
  const { rows, columns, right, below } = tableau;
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = scroller.current;
    const chosen = box?.querySelector<HTMLElement>("[data-tone=chosen]");
    if (box && chosen) box.scrollLeft = chosen.offsetLeft + chosen.offsetWidth / 2 - box.clientWidth / 2;
  }, [tableau]);

  return (
    <div ref={scroller} className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            <td className={styles.heading} />
            {[...columns, ...right.map(({ title }) => ({ name: title }))].map((heading, at) => (
              <HeadingCell key={at} heading={heading} scope="col" />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((heading, row) => (
            <tr key={row}>
              <HeadingCell heading={heading} scope="row" />
              {columns.map((_, column) => (
                <RouteCell key={column} tableau={tableau} cell={{ row, column }} />
              ))}
              {right.map(({ figures }, at) => (
                <MarginCell key={at} figure={figures[row]} heading={heading} last={at === right.length - 1} />
              ))}
            </tr>
          ))}
          {below.map(({ title, figures }, at) => (
            <tr key={title}>
              <HeadingCell heading={{ name: title }} scope="row" />
              {columns.map((heading, column) => (
                <MarginCell key={column} figure={figures[column]} heading={heading} last={at === below.length - 1} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function HeadingCell({ heading: { name, state }, scope }: { heading: Heading; scope: "row" | "col" }): ReactElement {
  const styles = useTableauStyles();
  return (
    <th scope={scope} title={name} className={mergeClasses(styles.heading, state === "chosen" && styles.chosen)}>
      <span className={mergeClasses(styles.name, state === "closed" && styles.struck)}>{name}</span>
      {state && <span className={styles.unseen}>, {SPOKEN[state]}</span>}
    </th>
  );
}

/** The last margin holds the figure that a line is chosen by. */
function MarginCell({
  figure,
  heading,
  last,
}: {
  figure: Figure | null;
  heading: Heading;
  last: boolean;
}): ReactElement {
  const styles = useTableauStyles();
  const look = mergeClasses(
    heading.state === "closed" && styles.closed,
    heading.state === "chosen" && last && styles.chosen,
  );
  return <td className={look}>{figure !== null && figureText(figure)}</td>;
}

function RouteCell({ tableau, cell }: { tableau: Tableau; cell: Cell }): ReactElement {
  const styles = useTableauStyles();
  const { cost, value, score, sign, tone } = tableau.cells[cell.row][cell.column];
  const closed = statesAt(tableau, cell).includes("closed");
  return (
    <td
      data-tone={tone}
      className={mergeClasses(
        styles.cell,
        cost !== undefined && styles.costed,
        closed ? styles.closed : styles.plain,
        tone && styles[tone],
      )}
    >
      {strokesAt(tableau, cell).map((direction) => (
        <span key={direction} data-stroke={direction} className={styles[direction]} />
      ))}
      {cost !== undefined && (
        <span className={mergeClasses(styles.cost, isStruck(tableau, cell) && styles.struck)}>
          <span className={styles.unseen}>cost </span>
          {figureText(cost)}
          <span className={styles.unseen}>, </span>
        </span>
      )}
      {sign && <span className={styles.sign}>{sign}</span>}
      {value !== undefined && <span className={styles.value}>{figureText(value)}</span>}
      {score !== undefined && <span className={styles.value}>[{figureText(score)}]</span>}
      {tone && <span className={styles.unseen}>, {SPOKEN[tone]}</span>}
    </td>
  );
}
