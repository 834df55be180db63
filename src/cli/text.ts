import { gapSentence, leftOverLines, methodTitle, sitesSentence, type Answer } from "../sheet/answer";
import { describe } from "../sheet/describe";
import type { Rows } from "../sheet/report/builder";
import { formatNumber } from "../sheet/report/numbers";
import { loadRows } from "../sheet/report/plan-tables";
import { flowRows } from "../sheet/report/tables";
import { flowsOf } from "../sheet/study/flows";
import { measuresSentence } from "../sheet/study/measures";
import { partRows, partsOf } from "../sheet/study/parts";
import { savingSentence } from "../sheet/study/today";

/** A label may hold control characters, which a terminal would obey. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export const warn = (message: string): void => console.error(printable(message));

/** The rows of each table that are printed when all of them go to `--out`. */
export const ROWS_BESIDE_WORKBOOK = 25;

/** Columns of numbers line up on the right, others on the left. */
export function tableText(rows: Rows, most = Infinity): string {
  if (rows.length > most + 1) {
    return `${tableText(rows.slice(0, most + 1))}\n… and ${formatNumber(rows.length - most - 1)} more in the workbook`;
  }
  const texts = rows.map((row) =>
    row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell.replace(/\s+/g, " "))),
  );
  const columns = rows[0].map((_, column) => ({
    width: texts.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
    numeric:
      rows.some((row) => typeof row[column] === "number") && texts.every((row) => (row[column]?.length ?? 0) < 24),
  }));
  const padded = (text: string, column: number): string =>
    text[columns[column]?.numeric ? "padStart" : "padEnd"](columns[column]?.width ?? 0);
  return texts.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export function readingText({ reading }: Answer): string {
  const { size, totals, balance } = describe(reading);
  return `${reading.summary}\n${size} ${totals} ${balance}`;
}

export function planText(answer: Answer, mostRows: number): string[] {
  const { plan, words } = answer;
  const head = [
    `Method: ${methodTitle(answer)}`,
    `Total ${words.total}: ${formatNumber(plan.total)}`,
    gapSentence(answer),
    savingSentence(answer),
    sitesSentence(answer),
    measuresSentence(answer.reading),
  ];
  const [parts, loads] = [partRows(partsOf(answer, plan)), loadRows(answer)];
  return [
    head.filter(Boolean).join("\n"),
    parts.length > 0 ? tableText(parts) : "",
    loads ? tableText(loads, mostRows) : "",
    tableText(flowRows(answer, flowsOf(answer, plan)), mostRows),
    leftOverLines(answer).join("\n"),
  ].filter(Boolean);
}
