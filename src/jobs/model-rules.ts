/** Whether a sheet's table or its saved Solver model gives the answer. docs/solver-models.md has the rules as a table. */
import { InputError } from "../core/errors";
import type { Outcome } from "../core/programme/outcome";
import { totalAt } from "../core/programme/programme";
import type { Area } from "../sheet/cells";
import type { Settings } from "../sheet/options";
import { CellFault } from "../sheet/read/faults";
import { isOf, modelsAbout, whichModel } from "../sheet/read/model/about";
import {
  additions,
  costsLeftOut,
  hasSameDecisions,
  isCovered,
  routesByCell,
  routesIn,
  slipIn,
} from "../sheet/read/model/against-table";
import { blankRoutes, shipsNothing, textCosts, usesBlanks, type Finding } from "../sheet/read/model/audit";
import { doubtsOf } from "../sheet/read/model/doubts";
import { Book } from "../sheet/read/model/formulas/book";
import { closing, type LinearModel, type Traced } from "../sheet/read/model/model";
import { decisionValues, type Found } from "../sheet/read/model/reading";
import { savedModels } from "../sheet/read/model/saved";
import { signsQuestion } from "../sheet/read/model/signs";
import { objectiveQuestion } from "../sheet/read/model/unsaved";
import { areClose, breaches } from "../sheet/read/model/verdicts";
import type { Reading, Reply } from "../sheet/read/reading";
import { formatNumber } from "../sheet/report/numbers";
import type { Task, Workbook } from "../sheet/workbook";
import { whyNoPlan } from "./model-answer";
import { adding, Candidate, notice, solved, warning } from "./model-candidate";

/** These ask for a problem that only the table reader can set up. */
const FOR_TABLES = ["kind", "rows", "passing", "sourcing", "open", "rate", "fee"] as const;

const USE_TABLE: Reply = { label: "Solve the table", options: "model=table" };
const USE_MODEL: Reply = { label: "Solve the model as it is", options: "model=solver" };
const BLANK_REPLIES: Reply[] = [
  { label: "Close those routes", options: "blanks=closed" },
  { label: "Count blanks as 0", options: "blanks=0" },
];

const isClean = ({ notices }: Reading): boolean => notices.every(({ level }) => level !== "question");
const instead = (table: Reading, { message, area }: Finding): Found[] => [
  adding(table, warning({ message: `${message} The table is solved instead.`, area })),
];

/** For a model that cannot give an answer. A table that lacks some of it would be the answer to another problem. */
function despite(fault: InputError, model: Traced, tables: Reading[], settings: Settings): Found[] {
  const finding = { message: fault.message, area: fault instanceof CellFault ? fault.area : undefined };
  if (tables.length !== 1 || settings.model === "solver") throw fault;
  const [table] = tables;
  return isClean(table) && isCovered(model, table, settings.goal)
    ? instead(table, finding)
    : [{ ...table, notices: [notice("question", finding, [USE_TABLE]), ...table.notices] }];
}

/** For a model that was read without a fault. */
async function weigh(model: LinearModel, tables: Reading[], settings: Settings, task: Task): Promise<Found[]> {
  const isRouteList = tables.some(({ notices }) => notices.some(({ kind }) => kind === "blank-costs"));
  const blanks = blankRoutes(model, isRouteList);
  const candidate = new Candidate(settings.blanks === "closed" ? closing(model, blanks) : model, task);
  const { disguise } = candidate;
  const doubts = doubtsOf(model);
  const warnings = doubts.map(warning);
  const insists = settings.model === "solver";
  const choices = tables.length > 0 ? [USE_TABLE, USE_MODEL] : [USE_MODEL];
  const ask = (finding: Finding, replies = choices): Promise<Found[]> => {
    const others = warnings.filter(({ message }) => message !== finding.message);
    return candidate.answer([insists ? warning(finding) : notice("question", finding, replies), ...others]);
  };
  const table = !insists && tables.length === 1 && isClean(tables[0]) ? tables[0] : undefined;
  const slip = textCosts(model) ?? doubts.find(({ sure }) => sure);
  // With nothing to hold it against, the model need not be solved before the user asks.
  if (!disguise && !table && blanks.length === 0) {
    const fault = slip ?? shipsNothing(model);
    return fault ? ask(fault) : candidate.answer(warnings);
  }

  const best = await candidate.best();
  for (const each of tables) {
    const routes = disguise && each.kind === "table" && routesIn(each, disguise);
    if (routes && "total" in best) return candidate.confirm(each, best.total, routes, warnings);
  }
  // The table can stand in for the model only if it lacks nothing of it.
  const standIn = table && isCovered(model, table, settings.goal) ? table : undefined;
  if (!("values" in best)) {
    if (!table || best.status === "stopped" || !(standIn || hasSameDecisions(model, table)))
      return candidate.answer(warnings);
    const why = await whyNoPlan(candidate.model, best.status, task);
    // The model has numbers that the table lacks. They may be the slip, or a rule that the table would break.
    return standIn ? instead(standIn, why) : ask(why);
  }
  const solution = table && (await solved(table, settings.goal, task));
  const total = solution?.status === "optimal" ? solution.total : undefined;
  const isTables = (outcome: Outcome): boolean =>
    total !== undefined && outcome.status === "optimal" && areClose(outcome.total, total);

  const used = settings.blanks ? [] : blanks.filter((decision) => best.values[decision] > 0);
  if (used.length > 0) {
    const agreesOnceClosed = table && isTables(await new Candidate(closing(model, blanks), task).best());
    return agreesOnceClosed ? instead(table, usesBlanks(model, used)) : ask(usesBlanks(model, used), BLANK_REPLIES);
  }
  const twin = standIn && hasSameDecisions(model, standIn) ? standIn : undefined;
  if (isTables(best)) {
    // Equal totals are not enough: the table's plan must be one that the model's cells can hold.
    const routes = twin && routesByCell(twin);
    const plan = decisionValues({ routes }, solution!);
    const agrees = twin && plan && !breaches(model, plan) && areClose(totalAt(model.programme, plan), best.total);
    return agrees ? candidate.confirm(twin, best.total, routes, warnings) : candidate.answer(warnings);
  }
  const fault = slip ?? (twin && slipIn(model, twin, best.values)) ?? shipsNothing(model);
  if (fault) return standIn ? instead(standIn, fault) : ask(fault);
  if (!table || total === undefined) return candidate.answer(warnings);

  const alone = `The table alone gives ${formatNumber(total)}.`;
  const doubt = standIn && (costsLeftOut(model, standIn) ?? doubts[0]);
  if (doubt) return ask(doubt);
  const adds = additions(model, table, disguise).join(", and ") || "has other constraints";
  const message = `This is the answer to your Solver model, which ${adds}. ${alone}`;
  return candidate.answer([notice("warning", { message }, [USE_TABLE]), ...warnings]);
}

export async function tableOrModel(
  workbook: Workbook,
  areas: Area[],
  found: Reading[] | InputError,
  settings: Settings,
  task: Task,
): Promise<Found[]> {
  const book = await Book.open(workbook, task);
  const saved = savedModels(book.definitions, book.outline.activeSheet);
  const insists = settings.model === "solver";
  const wantsTable =
    !insists && (settings.shipping !== "full" || FOR_TABLES.some((key) => settings[key] !== undefined));
  const models = wantsTable ? [] : await modelsAbout(book, saved, areas, found, insists);
  if (models.length === 0) {
    if (found instanceof InputError) throw found;
    if (insists) throw new InputError(whichModel(saved));
    const other = saved.find(({ sheet }) => sheet === found[0].home.sheet);
    const why = wantsTable ? "your options are for the table" : "it is about other cells";
    const notes = other
      ? [notice("note", { message: `The Solver model on ${other.sheet} was not used: ${why}.` })]
      : [];
    const question =
      found.length === 1 && !wantsTable && (signsQuestion(found[0]) ?? (await objectiveQuestion(found[0], book)));
    return found.map((table) => adding(table, ...notes, ...(question ? [question] : [])));
  }

  const [model] = models;
  const tables = found instanceof InputError ? [] : found.filter((table) => isOf(model, table));
  if (models.length > 1) return despite(new InputError(whichModel(models)), model, tables, settings);
  if ("fault" in model) return despite(model.fault, model, tables, settings);
  if (settings.goal && model.target === undefined) model.programme.goal = settings.goal;
  return weigh(model, tables, settings, task);
}
