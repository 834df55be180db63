import { InputError } from "../core/errors";
import { hasPlan } from "../core/problem";
import { canBeMapped, planDiagram, planMap } from "../diagram/flows";
import { capacityGains } from "../jobs/analyses";
import { answerWithGap } from "../jobs/answer";
import { isModel } from "../jobs/model";
import { mayBePartial, noPlanReason, warningsOf, type Answer } from "../sheet/answer";
import { messageOf, NoPlan } from "../sheet/faults";
import { parseMethod, parseOptions } from "../sheet/options";
import { planReport } from "../sheet/report/plan";
import { summaryReport } from "../sheet/report/summary";
import { hasSummary } from "../sheet/study/overview";
import { extrasFor, type Extra } from "./extras";
import { checkOutput, openInput, writeOutput, writeWorkbook } from "./files";
import { EXIT, type Flags } from "./flags";
import { jsonOf } from "./json";
import { readProblem } from "./read";
import { planText, printable, readingText, ROWS_BESIDE_WORKBOOK, tableText, warn } from "./text";

const DIAGRAM_WIDTH = 720;

function textOf(answer: Answer, extras: Extra[], mostRows: number): string {
  const tables = extras.flatMap(
    (extra) => extra.text ?? Object.values(extra.tables).map((rows) => tableText(rows, mostRows)),
  );
  return printable(
    [readingText(answer), ...(noPlanReason(answer) ? [] : planText(answer, mostRows)), ...tables].join("\n\n"),
  );
}

function warningsFor(answer: Answer): string[] {
  const { reading, settings } = answer;
  return reading.notices
    .filter(({ level }) => level !== "note")
    .map(({ kind, message }) =>
      kind === "blank-costs" && !settings.blanks
        ? `${message} To count blanks as 0, add --options "blanks=0".`
        : message,
    );
}

/** The `solve` command. Gives the exit status. */
export async function solveFile(path: string, flags: Flags): Promise<number> {
  const settings = parseOptions(flags.options ?? "", parseMethod(flags.method));
  if (flags.values !== undefined && flags.whatIf === undefined) throw new InputError("--values needs --what-if too.");
  if (flags.out !== undefined) await checkOutput(flags.out, ".xlsx", path);
  if (flags.diagram !== undefined) await checkOutput(flags.diagram, ".svg", path);

  const workbook = await openInput(path, flags);
  const found = await readProblem(workbook, flags, settings);
  if (isModel(found)) return (await import("./model")).solveModel(found, settings, flags, path);
  const answer = await answerWithGap(found, settings);
  const { extras, refusals } = await extrasFor(answer, flags, workbook);
  const shown = noPlanReason(answer) === null;
  const warnings = shown ? warningsOf(answer) : [];
  const gains = flags.out || flags.json ? await capacityGains(answer) : [];

  if (flags.out) {
    const reports = [
      ...(shown && hasSummary(answer) ? [summaryReport(answer, { warnings, gains })] : []),
      ...(shown ? [planReport(answer, { warnings })] : []),
      ...extras.flatMap(({ report }) => report?.() ?? []),
    ];
    if (reports.length > 0) await writeWorkbook(flags.out, reports, path);
  }
  if (flags.diagram && shown) {
    const { svg } = await (canBeMapped(answer) ? planMap : planDiagram)(answer, DIAGRAM_WIDTH);
    await writeOutput(flags.diagram, svg);
  }

  for (const warning of [...warningsFor(answer), ...warnings]) warn(`Warning: ${warning}`);
  console.log(
    flags.json
      ? JSON.stringify(
          Object.assign(jsonOf(answer, gains), ...extras.map(({ tables, json }) => ({ ...tables, ...json }))),
        )
      : textOf(answer, extras, flags.out ? ROWS_BESIDE_WORKBOOK : Infinity),
  );
  const faults = refusals.filter((refusal) => !(refusal instanceof NoPlan));
  for (const fault of faults) warn(messageOf(fault));
  if (hasPlan(answer.plan)) return faults.length > 0 ? EXIT.badInput : EXIT.plan;

  const cure = mayBePartial(answer) ? ' To ship as much as possible, add --options "partial".' : "";
  warn(`No plan. ${answer.plan.reason}${cure}`);
  return EXIT.noPlan;
}
