/** The `solve` command for a Solver model that is neither a table nor a network. */
import { InputError } from "../core/errors";
import { answerModel, checkSettings, sensitivityOfModel } from "../jobs/model-answer";
import { messageOf } from "../sheet/faults";
import type { Settings } from "../sheet/options";
import type { ModelReading } from "../sheet/read/model/reading";
import { statusTitle, totalTitle, type ModelAnswer, type ModelPlan } from "../sheet/report/model/answer";
import {
  answerReport,
  modelPlanReport,
  modelSensitivityReport,
  sensitivityTables,
} from "../sheet/report/model/reports";
import { constraintRows, usedDecisions, valueRows } from "../sheet/report/model/tables";
import { formatNumber } from "../sheet/report/numbers";
import { writeWorkbook } from "./files";
import { EXIT, type Flags } from "./flags";
import { printable, ROWS_BESIDE_WORKBOOK, tableText, warn } from "./text";

const FOR_TABLES = ["compare", "steps", "check", "lp", "whatIf", "diagram"] as const;

function jsonOf(answer: ModelAnswer, { notices }: ModelReading): object {
  const { sheet, areas, objective, programme, labels, rows } = answer.model;
  const ranges = { decisions: areas.map(labels.address), objective: objective && labels.address(objective.area) };
  const head = {
    kind: "model",
    status: answer.status,
    goal: programme.goal,
    sheet,
    ranges,
    notices: notices.map(({ level, message }) => ({ level, message })),
  };
  if ("why" in answer) return { ...head, reason: answer.why.message, conflict: answer.why.limits };
  const { total, bound, gap, values } = answer;
  return {
    ...head,
    total,
    ...(answer.status === "feasible" && { bound, gap }),
    decisions: valueRows(answer, [...values.keys()])
      .slice(1)
      .map(([cell, name, value]) => ({ cell, name, value })),
    constraints: constraintRows(answer, rows)
      .slice(1)
      .map(([cell, name, value, formula, , slack]) => ({ cell, name, value, formula, slack })),
  };
}

const planText = (plan: ModelPlan, mostRows: number): string[] => [
  [
    `Result: ${statusTitle(plan)}`,
    ...(plan.model.objective ? [`${totalTitle(plan.model)}: ${formatNumber(plan.total)}`] : []),
  ].join("\n"),
  tableText(valueRows(plan, usedDecisions(plan)), mostRows),
];

/** Gives the exit status. */
export async function solveModel(
  reading: ModelReading,
  settings: Settings,
  flags: Flags,
  path: string,
): Promise<number> {
  checkSettings(settings);
  const { model } = reading.backing;
  const answer = await answerModel(model, settings);
  const plan = "why" in answer ? undefined : answer;
  const refusals = FOR_TABLES.filter((flag) => flags[flag] !== undefined).map(
    (flag) => `--${flag.replace("If", "-if")} works on a table, and this Solver model is not one.`,
  );
  const priced =
    plan && flags.sensitivity
      ? await sensitivityOfModel(model).catch((error) =>
          error instanceof InputError ? void refusals.push(messageOf(error)) : Promise.reject(error),
        )
      : undefined;
  const tables = priced && sensitivityTables(priced);

  if (plan && flags.out) {
    const reports = [
      modelPlanReport(plan, reading),
      answerReport(plan, reading),
      ...(priced ? [modelSensitivityReport(priced, reading)] : []),
    ];
    await writeWorkbook(flags.out, reports, path);
  }
  const notices = reading.notices.filter(({ level }) => level !== "note").map(({ message }) => message);
  for (const warning of [...notices, ...(plan?.warnings ?? [])]) warn(`Warning: ${warning}`);
  const mostRows = flags.out ? ROWS_BESIDE_WORKBOOK : Infinity;
  if (flags.json) console.log(JSON.stringify({ ...jsonOf(answer, reading), sensitivity: tables }));
  else {
    const more = Object.values(tables ?? {}).map((rows) => tableText(rows, mostRows));
    console.log(
      printable(
        [`${reading.summary}\n${reading.description}`, ...(plan ? planText(plan, mostRows) : []), ...more].join("\n\n"),
      ),
    );
  }
  refusals.forEach(warn);
  if (!("why" in answer)) return refusals.length > 0 ? EXIT.badInput : EXIT.plan;
  warn(`No plan. ${answer.why.message}`);
  return EXIT.noPlan;
}
