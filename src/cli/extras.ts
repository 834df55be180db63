import { InputError } from "../core/errors";
import { comparisonOf, isOnlyOptimum, sensitivityOf, whatIfRows } from "../jobs/analyses";
import { tryScenarios } from "../jobs/scenarios";
import { siteCountsOf } from "../jobs/sites";
import type { Answer } from "../sheet/answer";
import type { Rows } from "../sheet/report/builder";
import { cutTitle, filled, rowsOf } from "../sheet/report/columns";
import { comparisonReport } from "../sheet/report/comparison";
import type { Report } from "../sheet/report/report";
import { againstBest, scenarioPlanReport } from "../sheet/report/scenario-plan";
import { scenarioReport, scenarioRows, scenarioWarnings } from "../sheet/report/scenarios";
import {
  listedRoutes,
  pricedLists,
  priceRows,
  sensitivityReport,
  sensitivitySentences,
} from "../sheet/report/sensitivity";
import { shiftColumns } from "../sheet/report/shifts";
import { siteCountReport, siteCountRows, siteCountSummary } from "../sheet/report/site-counts";
import { capitalised, comparisonRows } from "../sheet/report/tables";
import { withChange } from "../sheet/scenarios/changes";
import type { Tried } from "../sheet/scenarios/scenario";
import { checkValueCount, parseTarget, steppedValues, sweepReport } from "../sheet/what-if";
import type { Workbook } from "../sheet/workbook";
import type { Flags } from "./flags";
import { HOMEWORK } from "./homework";
import { scenarioPlansOf } from "./json";
import { tableText } from "./text";

/** Something asked for beside the plan: tables to print, by their keys in the JSON, and a sheet for `--out`. */
export interface Extra {
  tables: Record<string, Rows>;
  /** Printed instead of tables that are too wide for a terminal. */
  text?: string;
  /** What the JSON has besides the tables. */
  json?: object;
  report?: () => Report | Report[];
}

type Maker = (answer: Answer, flags: Flags, workbook: Workbook) => Promise<Extra>;

function parseValues(text = ""): number[] {
  const stepped = text.includes(":");
  const numbers = text.split(stepped ? ":" : ",").map((part) => (part.trim() ? Number(part) : NaN));
  if (!numbers.every(Number.isFinite) || (stepped && numbers.length !== 3)) {
    throw new InputError("--what-if needs --values, such as 40,50,60 or 40:60:5 (first, last and step).");
  }
  checkValueCount(numbers.length);
  return stepped ? steppedValues(numbers[0], numbers[1], numbers[2]) : numbers;
}

const LANES_PRINTED = 10;

function lanesText(best: Tried, tried: Tried): string[] {
  const baseline = againstBest(best, tried);
  const shown = baseline.shifts.slice(0, LANES_PRINTED);
  if (shown.length === 0) return [];
  const rows = rowsOf(filled(shiftColumns(tried.answer!, baseline), shown), shown);
  return [
    `${tried.name}: ${cutTitle("lanes that change most", shown.length, baseline.shifts.length)}\n${tableText(rows)}`,
  ];
}

const PRICE_KEYS = { sources: "sourcePrices", destinations: "destinationPrices", limits: "limitPrices" };

const MAKERS = {
  async compare(answer) {
    const comparisons = await comparisonOf(answer);
    return {
      tables: { comparison: comparisonRows(comparisons) },
      report: () => comparisonReport(answer.reading, comparisons),
    };
  },

  ...HOMEWORK,

  async sensitivity(answer) {
    const [found, unique] = [await sensitivityOf(answer), await isOnlyOptimum(answer)];
    const { rows, note } = listedRoutes(answer, found);
    const sentences = [...sensitivitySentences(answer, found, unique), ...(note ? [note] : [])];
    const tables = {
      summary: sentences.map((sentence) => [sentence]),
      ...Object.fromEntries(pricedLists(found).map((list) => [PRICE_KEYS[list], priceRows(answer, found, list)])),
      routeRanges: rows,
    };
    return { tables, report: () => sensitivityReport(answer, found, unique) };
  },

  async howMany(answer) {
    const network = answer.network();
    const counts = await siteCountsOf(network, answer.settings);
    const rows = siteCountRows(network, counts);
    const text = `${siteCountSummary(network, counts)}\n${tableText(rows)}`;
    return { tables: { siteCounts: rows }, text, report: () => siteCountReport(network, counts) };
  },

  async whatIf(answer, { whatIf = "", values }) {
    const rows = await whatIfRows(answer, parseTarget(answer, whatIf), parseValues(values));
    return { tables: { whatIf: rows }, report: () => sweepReport(answer.reading, rows) };
  },

  async scenario({ reading, settings }, { scenario = [] }) {
    const scenarios = scenario.map((text) => ({
      name: capitalised(text.trim() || "?"),
      changes: text.split(";").map((change) => change.trim()),
    }));
    // A change that cannot be read is bad input, where one that leaves no plan is an answer.
    for (const { changes } of scenarios) changes.reduce(withChange, reading);
    const tried = await tryScenarios(reading, settings, scenarios);
    const [rows, warnings] = [scenarioRows(tried), scenarioWarnings(tried)];
    const [best, solved] = [tried[0], tried.slice(1).filter(({ answer }) => answer)];
    return {
      tables: { scenarios: rows, scenarioWarnings: warnings.map((warning) => [warning]) },
      text: [[tableText(rows), ...warnings].join("\n"), ...solved.flatMap((each) => lanesText(best, each))].join(
        "\n\n",
      ),
      json: { scenarioPlans: scenarioPlansOf(tried) },
      report: () => [scenarioReport(reading, tried), ...solved.map((each) => scenarioPlanReport(best, each))],
    };
  },
} satisfies Partial<Record<keyof Flags, Maker>>;

/** One that cannot be given is a `refusal`, and never costs the user their plan. */
export async function extrasFor(
  answer: Answer,
  flags: Flags,
  workbook: Workbook,
): Promise<{ extras: Extra[]; refusals: unknown[] }> {
  const extras: Extra[] = [];
  const refusals: unknown[] = [];
  for (const [flag, make] of Object.entries<Maker>(MAKERS)) {
    if (flags[flag as keyof typeof MAKERS] === undefined) continue;
    try {
      extras.push(await make(answer, flags, workbook));
    } catch (refusal) {
      refusals.push(refusal);
    }
  }
  return { extras, refusals };
}
