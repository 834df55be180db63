import { InputError } from "../core/errors";
import { isAssignment } from "../core/working/assignment";
import { comparisonOf, isOnlyOptimum, sensitivityOf, whatIfRows } from "../jobs/analyses";
import { answer } from "../jobs/answer";
import { checkRowsOf, stepRowsOf, typedTable } from "../jobs/homework";
import { siteCountsOf } from "../jobs/sites";
import { noPlanReason, searchSentence, type Answer } from "../sheet/answer";
import { describe } from "../sheet/describe";
import { messageOf, NoPlan } from "../sheet/faults";
import { readOptions, type Settings } from "../sheet/options";
import { readDesignArguments, readNetworkArguments, readPlanArgument } from "../sheet/read/arguments";
import type { Reading } from "../sheet/read/reading";
import { placeRows, summaryRows } from "../sheet/report/plan-tables";
import { priceRows, routeRows, sensitivitySentences } from "../sheet/report/sensitivity";
import { siteCountRows } from "../sheet/report/site-counts";
import { assignmentRows, comparisonRows, flowRows } from "../sheet/report/tables";
import { everyFlow, flowsOf } from "../sheet/study/flows";
import { amountsLikeCosts } from "../sheet/study/plan";
import { studyOf, tableFor } from "../sheet/study/study";
import { checkValueCount, parseTarget } from "../sheet/what-if";
import type { Task } from "../sheet/workbook";
import { Arguments, type Argument } from "./arguments";
import { DESIGN_TABLES, NAMESPACE, SENSITIVITY_TABLES, type FunctionName, type FunctionSpec } from "./catalogue";
import { checkSpill } from "./spill";

type Output = number | string | (number | string | null)[][];
type Implementation = (args: Arguments, task: Task) => Promise<Output>;

async function planned(reading: Reading, settings: Settings, task: Task): Promise<Answer> {
  const found = await answer(reading, settings, task);
  const reason = noPlanReason(found);
  if (reason) throw new NoPlan(reason);
  return found;
}

function solved(args: Arguments, task: Task): Promise<Answer> {
  const settings = args.settings();
  return planned(args.reading(settings), settings, task);
}

const total: Implementation = async (args, task) => (await solved(args, task)).plan.total;

const plan: Implementation = async (args, task) => {
  const found = await solved(args, task);
  if (found.products.length > 0) {
    throw new InputError(`A route may carry several products here. Use ${NAMESPACE}.ROUTES, which lists each.`);
  }
  checkSpill(found.routeCount);
  return amountsLikeCosts(found, found.solution);
};

const IMPLEMENTATIONS: Record<FunctionName, Implementation> = {
  VAMCOST: total,
  VAM: plan,
  COST: total,
  PLAN: plan,

  async ROUTES(args, task) {
    const found = await solved(args, task);
    return flowRows(found, flowsOf(found, found.plan));
  },

  async COMPARE(args, task) {
    return comparisonRows(await comparisonOf(args.study(), task));
  },

  async STEPS(args, task) {
    const settings = args.settings();
    return stepRowsOf(args.reading(settings), settings, task);
  },

  async CHECK(args, task) {
    const { reading, settings } = args.study();
    const table = typedTable(reading, settings);
    const amounts = readPlanArgument(args.requiredCells("plan"), table);
    return checkRowsOf(reading, settings, amounts, task);
  },

  async SENSITIVITY(args, task) {
    const [table, study] = [args.table(SENSITIVITY_TABLES), args.study()];
    if (table === "routes") checkSpill(7 * study.routeCount);
    const found = await sensitivityOf(study, task);
    if (table === "routes") return routeRows(study, found);
    if (table !== "summary") return priceRows(study, found, table);
    return sensitivitySentences(study, found, await isOnlyOptimum(study, task)).map((sentence) => [sentence]);
  },

  async ASSIGN(args, task) {
    const settings: Settings = { ...args.settings(), kind: "assignment" };
    const reading = args.reading(settings);
    if (!isAssignment(tableFor(studyOf(reading, settings), "An assignment").problem)) {
      throw new InputError(
        `This table has a supply or demand that is not 1. Give its costs alone, or use ${NAMESPACE}.ROUTES.`,
      );
    }
    const found = await planned(reading, settings, task);
    return assignmentRows(found, flowsOf(found, found.plan));
  },

  async NETWORK(args, task) {
    const settings = args.settings();
    const reading = readNetworkArguments(
      args.requiredCells("routes"),
      args.requiredCells("nodes"),
      readOptions(settings, "refuse"),
    );
    const found = await planned(reading, settings, task);
    return flowRows(found, everyFlow(found, found.plan));
  },

  async DESIGN(args, task) {
    const [table, settings] = [args.table(DESIGN_TABLES), args.settings()];
    const lists = [args.requiredCells("routes"), args.requiredCells("places")] as const;
    const reading = readDesignArguments(...lists, readOptions(settings, "refuse"));
    if (table === "counts") {
      const network = studyOf(reading, settings).network();
      return siteCountRows(network, await siteCountsOf(network, settings, task));
    }
    const found = await planned(reading, settings, task);
    if (table === "routes") return flowRows(found, flowsOf(found, found.plan));
    return table === "places" ? placeRows(found) : summaryRows(found);
  },

  async INSPECT(args, task) {
    try {
      const settings = args.settings();
      const reading = args.reading(settings);
      const { size, totals, balance } = describe(reading);
      const found = await answer(reading, settings, task);
      const reason = noPlanReason(found);
      const verdict = reason ? `There is no plan. ${reason}` : searchSentence(found);
      const notices = reading.notices.map(({ message }) => message);
      return [size, totals, balance, ...notices, ...(verdict ? [verdict] : [])].join(" ");
    } catch (error) {
      task.signal?.throwIfAborted();
      return messageOf(error);
    }
  },

  async WHATIF(args, task) {
    const study = args.study();
    const target = parseTarget(study, args.text("what"));
    const values = args
      .requiredCells("values")
      .flat()
      .filter((value) => value !== null);
    if (!values.every((value) => typeof value === "number")) {
      const position = values.findIndex((value) => typeof value !== "number") + 1;
      throw new InputError(`Value ${position} of those to try is not a number. Type a number there.`);
    }
    checkValueCount(values.length);
    const show = args.text("show");
    if (!/^(?:unmet)?$/i.test(show)) throw new InputError(`show is "${show}". Give "unmet", or leave it out.`);
    // A column that came unasked would spill into the cells beside a formula that was written for two.
    return whatIfRows(study, target, values, task, show ? "always" : "never");
  },
};

export const evaluate = (spec: FunctionSpec & { name: FunctionName }, args: Argument[], task: Task): Promise<Output> =>
  IMPLEMENTATIONS[spec.name](new Arguments(spec.parameters, args), task);
