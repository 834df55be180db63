/** Scenarios side by side. The first is what the others are measured against. */
import { rect } from "../cells";
import type { Reading } from "../read/reading";
import { MOST_PLACES, shiftsFromBest, type Figures, type Named, type Tried } from "../scenarios/scenario";
import { flowsOf, laneKey, laneTitle, type Flow } from "../study/flows";
import { measuresSentence } from "../study/measures";
import { ReportBuilder, STYLES, type Rows } from "./builder";
import { difference, formatFor, formatNumber } from "./numbers";
import type { Report } from "./report";
import { capitalised, UNMET } from "./tables";

const NO_PLAN = "No plan";
const TODAY = "Today's amounts";
const LANES_OF_EACH = 10;

/** A cost cannot be set against a profit. */
const changeOf = (figures?: Figures, base?: Figures): number | "" =>
  figures && base && figures !== base && figures.word === base.word ? difference(figures.total, base.total) : "";

function todayRows(base?: Figures): Rows {
  return base?.today ? [[TODAY, base.today.total, difference(base.today.total, base.total), ""]] : [];
}

/** A row for each scenario, for a narrow place. */
export const scenarioRows = (tried: Tried[]): Rows => [
  ["Scenario", "Total", "Change", "Unmet"],
  ...todayRows(tried[0].figures),
  ...tried.map(({ name, figures }) => [
    name,
    figures?.total ?? NO_PLAN,
    changeOf(figures, tried[0].figures),
    figures?.unmet ?? "",
  ]),
];

export function unmetWarning({ unmet, word, total }: Figures, base?: Figures): string | null {
  if (!base || difference(unmet, base.unmet) <= 0) return null;
  const verdict = word === "cost" && total < base.total ? ", so the lower cost is no saving" : "";
  return `${formatNumber(difference(unmet, base.unmet))} more of the demand is unmet${verdict}.`;
}

/** What must be known before the totals are compared. */
export function scenarioWarnings(tried: Tried[]): string[] {
  const base = tried[0].figures;
  return tried.flatMap(({ name, figures, fault }) => {
    if (!figures) return `${name}: ${fault}`;
    const sentences = [
      unmetWarning(figures, base),
      figures.remark,
      figures.today?.caveat && `Against today: ${figures.today.caveat}`,
    ].filter(Boolean);
    return sentences.length > 0 ? `${name}: ${sentences.join(" ")}` : [];
  });
}

/** The lanes that change most in any scenario, and what each plan sends on them. */
function laneRows(tried: Tried[]): Rows {
  const changed = tried.slice(1).flatMap((each) => shiftsFromBest(tried[0], each)?.slice(0, LANES_OF_EACH) ?? []);
  const lanes = new Map<string, Flow>(changed.map((lane) => [laneKey(lane), lane]));
  const plans = tried.map(
    ({ answer }) => answer && new Map(flowsOf(answer, answer.plan).map((flow) => [laneKey(flow), flow.amount])),
  );
  return [...lanes].map(([key, lane]) => [laneTitle(lane), ...plans.map((plan) => (plan ? (plan.get(key) ?? 0) : ""))]);
}

export function scenarioReport(reading: Reading, tried: Tried[]): Report {
  const { summary, formats } = reading;
  const builder = new ReportBuilder("Scenarios", "Scenarios", summary);
  const row = (title: string, value: (figures: Figures) => string | number | undefined, none = ""): Rows[number] => [
    title,
    ...tried.map(({ figures }) => (figures ? (value(figures) ?? "") : none)),
  ];
  const namedRows = (list: (figures: Figures) => Named): Rows => {
    const names = new Set(tried.flatMap(({ figures }) => (figures ? list(figures).map(([name]) => name) : [])));
    return [...names].map((name) =>
      row(name, (figures) => new Map(list(figures)).get(name) ?? (list(figures).length < MOST_PLACES ? 0 : undefined)),
    );
  };
  const addTable = (corner: string, rows: Rows, own: (row: number) => string | undefined): void => {
    const body = builder.table([[corner, ...tried.map(({ name }) => name)], ...rows]);
    rows.forEach(([title, ...cells], at) => {
      const line = rect(body.top + at, 1, 1, tried.length);
      const finest = cells.map((cell) => formatFor(Number(cell) || 0)).sort((a, b) => b.length - a.length)[0];
      const format = own(at);
      builder.style(line, {
        numberFormat: format && (format.includes(".") || !finest.includes(".")) ? format : finest,
      });
      if (title === UNMET) builder.style(line, STYLES.unmet, "positive");
    });
  };

  const base = tried[0].figures;
  const words = new Set(tried.flatMap(({ figures }) => figures?.word ?? []));
  const money = [
    ...(words.size > 0 ? [...words] : ["cost"]).map((word) =>
      row(`Total ${word}`, (figures) => (figures.word === word ? figures.total : undefined), NO_PLAN),
    ),
    row("Change from the best plan", (figures) => changeOf(figures, tried[0].figures)),
    ...(base?.today
      ? [row(`Today's ${base.word}`, (figures) => (figures === base ? base.today?.total : undefined))]
      : []),
    ...namedRows(({ parts }) => parts),
  ];
  const amounts = [row("Demand", ({ demand }) => demand), row(UNMET, ({ unmet }) => unmet)];
  if (tried.some(({ figures }) => figures?.sitesOpen !== undefined))
    amounts.push(row("Sites open", ({ sitesOpen }) => sitesOpen));
  const totals = rect(builder.row + 1, 0, 1, tried.length + 1);
  addTable("Scenario", [...money, ...amounts], (at) => (at < money.length ? formats.cost : undefined));
  builder.style(totals, STYLES.used);
  const warnings = scenarioWarnings(tried);
  for (const warning of warnings) builder.note(warning, STYLES.alert);
  if (warnings.length > 0) builder.skip();

  addTable(
    "Sent from",
    namedRows(({ sent }) => sent),
    () => formats.amount,
  );
  const lanes = laneRows(tried);
  if (lanes.length > 0) addTable("Lanes that change most", lanes, () => formats.amount);
  const measures = measuresSentence(reading);
  if (measures) builder.note(measures, STYLES.muted);
  for (const { name, changes, kept } of tried.slice(1)) {
    const meaning = kept ? "an earlier solve, kept as it was" : changes.join("; ");
    if (capitalised(meaning) !== name) builder.note(`${name}: ${meaning}.`, STYLES.muted);
  }
  return builder.build();
}
