/** One page for a manager. It is a sheet of its own, so that no wide list of the plan's shrinks it in print. */
import { sum } from "../../core/decimals";
import { isPartial, type Answer } from "../answer";
import { overviewOf, type Gain, type Overview } from "../study/overview";
import { shareUsed, totalUnmet, type Balance, type Load } from "../study/places";
import { titleOf } from "../study/title";
import { ReportBuilder, STYLES } from "./builder";
import { addList, cutTitle, type Column } from "./columns";
import { formatDate } from "./dates";
import { formatNumber } from "./numbers";
import type { Report, Style } from "./report";
import { addedUp, againstToday, shiftColumns, type Baseline } from "./shifts";
import { addHead } from "./totals";

const SUMMARY_SHEET = "Summary";

/** What fits on Letter and A4 paper, upright, at full size. */
const PAGE_ROWS = 44;
/** A list's heading, its header, and the gap under it. */
const FRAME_ROWS = 3;
const NAMED_SITES = 10;
/** More would push the lists off the page. */
const MOST_DOUBTS = 3;
const MOST_LANES = 10;

/** A list that is cut to fit the page. */
interface Section {
  length: number;
  /** It never takes more rows than this. */
  most: number;
  /** The rows that it takes besides its items. */
  frame: number;
  add(builder: ReportBuilder, rows: number): void;
}

interface Mark<Item> {
  column: string;
  style: Style;
  on?(item: Item): boolean;
}

function section<Item>(
  title: string,
  columns: Column<Item>[],
  items: Item[],
  most: number,
  mark?: Mark<Item>,
): Section {
  return {
    length: items.length,
    most: Math.min(most, items.length),
    frame: FRAME_ROWS,
    add(builder, rows) {
      const shown = items.slice(0, rows);
      builder.heading(cutTitle(title, rows, items.length));
      const list = addList(builder, columns, shown);
      if (!mark) return;
      const cells = shown.flatMap((item, row) => ((mark.on?.(item) ?? true) && list.column(mark.column, row, 1)) || []);
      builder.style(cells, mark.style);
    },
  };
}

/** A lane that stops saves all its cost, and the lane that takes over spends some. So the list ends with their sum. */
function laneSection(answer: Answer, baseline: Baseline): Section {
  const { shifts } = baseline;
  return {
    length: shifts.length,
    most: Math.min(MOST_LANES, shifts.length),
    frame: FRAME_ROWS + 1,
    add(builder, rows) {
      builder.heading(cutTitle("Lanes that change most", rows, shifts.length));
      const all = addedUp(`All ${formatNumber(shifts.length)} that change`, shifts);
      const list = addList(builder, shiftColumns(answer, baseline), [...shifts.slice(0, rows), all]);
      builder.style(list.row(rows), { bold: true, border: "top" });
    },
  };
}

function sectionsOf(answer: Answer, { today, loads, unmet }: Overview, gains: Gain[]): Section[] {
  const { amount: format, cost } = answer.reading.formats;
  const unmetColumns: Column<Balance>[] = [
    { title: "Customer", value: ({ place }) => place.name },
    { title: "Product", value: ({ product }) => product },
    { title: "Demand", format, value: ({ amount }) => amount },
    { title: "Short by", format, value: ({ left }) => left },
  ];
  const loadColumns: Column<Load>[] = [
    { title: "Plant or depot", value: ({ place }) => place.name },
    { title: "Today", format, value: ({ index }) => today?.sent[index] },
    { title: "Planned", format, value: ({ sent }) => sent },
    { title: "Capacity", format, value: ({ limit }) => (limit < Infinity ? limit : undefined) },
    { title: "Used", format: "0%", value: shareUsed },
  ];
  const gainColumns: Column<Gain>[] = [
    { title: "One more unit at", value: ({ place, of }) => (of === "limit" ? `${place} (limit)` : place) },
    { title: answer.words.total === "cost" ? "Saves" : "Earns", format: cost, value: ({ perUnit }) => perUnit },
    { title: "For up to", format, value: ({ upTo }) => (upTo < Infinity ? upTo : "Any amount") },
  ];
  const gainTitle = `Where more capacity pays most${answer.plan.sites.length > 0 ? ", with these sites" : ""}`;
  const full: Mark<Load> = { column: "Used", style: STYLES.full, on: (load) => shareUsed(load) === 1 };
  return [
    section("Unmet demand", unmetColumns, unmet, 10, { column: "Short by", style: STYLES.unmet }),
    ...(today ? [laneSection(answer, againstToday(today))] : []),
    section("How full each place is", loadColumns, loads, Infinity, full),
    section(gainTitle, gainColumns, gains, 5),
  ].filter(({ length }) => length > 0);
}

/** Each list has three rows if it can. Spare rows go to those that they would complete, and then to all in turn. */
function shareRows(sections: Section[], room: number): number[] {
  const free = room - sum(sections.map(({ frame }) => frame));
  const least = Math.max(1, Math.min(3, Math.floor(free / sections.length)));
  const rows = sections.map(({ most }) => Math.min(most, least));
  let spare = free - sum(rows);
  sections.forEach(({ length, most }, at) => {
    if (most < length || length - rows[at] > spare) return;
    spare -= length - rows[at];
    rows[at] = length;
  });
  for (let turn = 0; turn < PAGE_ROWS * sections.length && spare > 0; turn++) {
    const at = turn % sections.length;
    if (rows[at] === sections[at].most) continue;
    rows[at]++;
    spare--;
  }
  return rows;
}

function siteLines({ plan, places }: Answer, { open, closed, today }: Overview): string[] {
  const line = (title: string, names: string[]): string[] => {
    const more = names.length > NAMED_SITES ? ", and more on the plan's sheet" : "";
    return names.length > 0 ? [`${title} (${names.length}): ${names.slice(0, NAMED_SITES).join(", ")}${more}.`] : [];
  };
  const turning = (opens: boolean): string[] =>
    plan.sites.flatMap((site) =>
      today && site.open === opens && today.sent[site.node] > 0 !== opens ? places[site.node].name : [],
    );
  return [
    ...line("Sites open", open),
    ...line("Sites closed", closed),
    ...line("Open, but not used today", turning(true)),
    ...line("Closed, but used today", turning(false)),
    ...line(
      "Set by their status, not chosen",
      places.flatMap(({ name, status }) => (status ? name : [])),
    ),
  ];
}

function addDoubts(builder: ReportBuilder, { reading }: Answer): void {
  const doubts = reading.notices.filter(({ level }) => level !== "note").map(({ message }) => message);
  const putOff = doubts.length > MOST_DOUBTS ? doubts.splice(MOST_DOUBTS - 1) : [];
  if (putOff.length > 0) doubts.push(`${putOff.length} more warnings are on the plan's sheet.`);
  for (const doubt of doubts) builder.note(doubt, STYLES.muted);
}

export interface SummaryExtras {
  warnings?: string[];
  gains?: Gain[];
  date?: Date;
}

export function summaryReport(answer: Answer, { warnings = [], gains = [], date = new Date() }: SummaryExtras): Report {
  const overview = overviewOf(answer);
  const builder = new ReportBuilder(SUMMARY_SHEET, titleOf(answer.reading), `solved on ${formatDate(date)}`);
  builder.heading(isPartial(answer) ? "Summary of a partial plan: it does not meet the problem" : "Summary");
  addHead(builder, answer, overview.today, warnings)();
  addDoubts(builder, answer);
  const unmet = totalUnmet(answer, answer.plan);
  if (unmet > 0) builder.note(`Demand of ${formatNumber(unmet)} is not met.`, STYLES.alert);
  else builder.note("All demand is met.");
  for (const line of siteLines(answer, overview)) builder.note(line);
  builder.skip();

  const sections = sectionsOf(answer, overview, gains);
  // The gap under the last list may fall off the page.
  const rows = shareRows(sections, PAGE_ROWS + 1 - builder.row);
  sections.forEach(({ add }, at) => add(builder, rows[at]));
  return { ...builder.build(), landscape: false };
}
