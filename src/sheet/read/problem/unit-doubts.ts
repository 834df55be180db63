/** Asks about numbers that are used, but are not in the units of the rest. */
import { spoken } from "../../../core/decimals";
import { listed, quoted } from "../../../core/names";
import { addressFrom, columnLetters } from "../../address";
import { contains, overlap } from "../../cells";
import type { Outline } from "../../workbook";
import { labelOf, roughSum } from "../cells/kinds";
import { Source, cellOf, headingAt } from "../cells/source";
import { type Unit, isUnitText, unitsOf } from "../cells/units";
import { headingOf, meaningOf, mentions } from "../cells/words";
import { type Notice, type Reply, question, warning } from "../notices";
import { wordsFor } from "../roles/headings";
import { titleText } from "../roles/looks";
import {
  AMOUNT_ROLES,
  type Layout,
  ROUTE_ROLES,
  type Role,
  type RoleRange,
  type Said,
  homeOf,
  withRole,
} from "../roles/roles";
import type { Survey } from "../tables/survey";
import { spanOf } from "../tables/view";

export const AMOUNTS: Role[] = [...AMOUNT_ROLES, "limit", "maxima", "minima"];
const MONEY: Role[] = ["costs", "costPart", "unitCost", "arrivalCost", "price", "shortage", "surplus", "fixedCost"];

interface Measured {
  range: RoleRange;
  /** The words that give its units. */
  text: string;
}

/** The words that speak of a range, nearest first. */
export function wordsAbout(survey: Survey, source: Source, { area, role }: RoleRange): string[] {
  const before = source.value(area.columns === 1 ? cellOf(area, -1, 0) : cellOf(area, 0, -1));
  const literal = /"([^"]*\p{L}[^"]*)"/u.exec(source.format(area) ?? "")?.[1];
  const list = survey.lists.find((each) => overlap(each.area, area));
  const matrix =
    !list && ROUTE_ROLES.includes(role) ? survey.matrices.find((each) => overlap(each.area, area)) : undefined;
  const series = survey.series.find(
    (each) => overlap(each.area, area) && each.view.turned === (area.columns === 1 && area.rows > 1),
  );
  const words = list
    ? list.columns.filter(({ index }) => index === area.left).map(({ label }) => label)
    : area.rows * area.columns === 1
      ? [headingAt(source, area)]
      : matrix
        ? [titleText(matrix)]
        : series
          ? [
              series.line.label,
              ...wordsFor(series)
                .slice(1)
                .filter((text) => headingOf(text)),
            ]
          : [];
  const under = matrix ? source.value(cellOf(area, -1, 0)) : before;
  return [...words, isUnitText(under) ? labelOf(under) : "", literal ?? ""].filter(Boolean);
}

export function unitDoubts(survey: Survey, source: Source, layout: Layout): Notice[] {
  const home = homeOf(layout);
  const measured = (roles: Role[]): Measured[] =>
    withRole(layout, ...roles).map((range) => ({ range, text: wordsAbout(survey, source, range).join(" ") }));
  const [amounts, money] = [measured(AMOUNTS), measured(MONEY)];
  const named = ({ range, text }: Measured): string =>
    `${addressFrom(home, range.area)}${text ? ` is headed ${quoted(text)}` : " gives no unit"}`;
  const times = ({ range: { role, area } }: Measured, scale: number): Said => ({
    role,
    area,
    scale: Number(scale.toPrecision(12)),
  });

  /** `ratio` is how many of b's units make one of a's, where that is known. */
  const ask = (a: Measured, b: Measured, ratio?: number, isRate = false): Notice[] => {
    if ([a, b].some(({ range }) => range.scale !== undefined)) return [];
    const multiply = (each: Measured, scale: number): Reply => ({
      label: `Multiply ${addressFrom(home, each.range.area)} by ${spoken(Number(scale.toPrecision(6)))}`,
      roles: [times(each, scale)],
    });
    const conversions =
      ratio === undefined ? [] : isRate ? [multiply(a, 1 / ratio)] : [multiply(a, ratio), multiply(b, 1 / ratio)];
    const message = `The units differ: ${named(a)}, but ${named(b)}. Amounts must be in the unit that the costs are for.`;
    return [question(message, a.range.area, [...conversions, { label: "Use them as they are", roles: [times(a, 1)] }])];
  };

  const totalOf = ({ range }: Measured): number => roughSum(source.line(range.area));
  const between = (a: Measured, b: Measured): Notice[] => {
    const [own, theirs] = [a, b].map(({ text }) => unitsOf(text));
    const [goods, period] = [ratioOf(own.goods, theirs.goods), ratioOf(theirs.period, own.period)];
    // Where only one says "thousands", it may speak for both. Their totals then show it.
    const scale = own.times / theirs.times;
    const isOneSided = own.times === 1 || theirs.times === 1;
    const seemsSame = isOneSided && Math.abs(Math.log10(totalOf(a) / totalOf(b))) < Math.abs(Math.log10(scale)) / 2;
    const ratio = goods * period * (seemsSame ? 1 : scale);
    return ratio === 1 ? [] : ask(a, b, ratio || undefined);
  };
  const perUnit = (cost: Measured): Notice[] => {
    const { goods, period } = unitsOf(cost.text);
    const isFixed = cost.range.role === "fixedCost";
    const ratios = amounts.map(({ text }) =>
      isFixed ? ratioOf(period, unitsOf(text).period) : ratioOf(goods, unitsOf(text).goods),
    );
    const at = ratios.findIndex((ratio) => ratio !== 1);
    return at < 0 || (ratios.includes(1) && amounts.some(({ range }) => range.scale))
      ? []
      : ask(cost, amounts[at], ratios[at] || undefined, true);
  };
  const inMoney = (a: Measured, b: Measured): Notice[] => {
    const [own, theirs] = [a, b].map(({ text }) => unitsOf(text.split(/\bper\b|\//i)[0]));
    if (own.currency && theirs.currency && own.currency !== theirs.currency) return ask(a, b);
    // Fixed costs in thousands go with amounts in thousands.
    const offset =
      a.range.role === "fixedCost" && amounts.some(({ text }) => unitsOf(text).times === own.times / theirs.times);
    return own.times === theirs.times || offset
      ? []
      : ask(a, b, own.times / theirs.times).map((notice) => ({
          ...notice,
          message: notice.message.replace(/ Amounts must.*/, ""),
        }));
  };

  const pairs = amounts.flatMap((a, at) => amounts.slice(0, at).flatMap((b) => between(a, b)));
  const doubts = [...pairs, ...money.flatMap(perUnit), ...money.slice(1).flatMap((each) => inMoney(each, money[0]))];
  return doubts.slice(0, 1);
}

/** How many of b make one of a: 1 where either is not given, and 0 where they cannot be converted. */
const ratioOf = (a?: Unit, b?: Unit): number => (!a || !b ? 1 : a.family === b.family ? a.size / b.size : 0);

/** Demand for several months is no list of orders to add up. */
export function periodDoubts(survey: Survey, source: Source, layout: Layout): Notice[] {
  return withRole(layout, "demand").flatMap(({ area, place, product, evidence }) => {
    const table = survey.tables.find((each) => overlap(each.area, area));
    const names = place && !product ? source.line(place) : [];
    if (!table || evidence === "user" || area.columns > 1 || new Set(names).size === names.length) return [];
    const headings = table.rows.view.values(
      table.area.top,
      spanOf(table.area.left - 2, table.area.left + table.area.columns),
    );
    const period = headings.find(
      (heading) =>
        meaningOf(heading).pure &&
        mentions(heading, "period") &&
        !headingOf(heading) &&
        !/date/i.test(labelOf(heading)),
    );
    if (period === undefined) return [];
    const message = `${addressFrom(homeOf(layout), area)} has a demand for each ${labelOf(period).toLowerCase()}. A plan over several periods needs a Solver model.`;
    return [question(message, area, [{ label: "Add them up", roles: [{ role: "demand", area }] }])];
  });
}

/** Numbers that are used although the user cannot see them. */
export function hiddenNotices(source: Source, layout: Layout, sheets: Outline["sheets"]): Notice[] {
  const used = layout.roles.filter(({ role }) => role !== "ignore" && role !== "plan").map(({ area }) => area);
  return [...new Set(used.map(({ sheet }) => sheet))].flatMap((sheet) => {
    if (sheets.some(({ name, hidden }) => hidden && name === sheet))
      return [warning(`Part of the problem is on the hidden sheet ${sheet}.`)];
    const here = used.filter((area) => area.sheet === sheet);
    const { hiddenRows = [], hiddenColumns = [] } = source.grid(sheet);
    const rows = hiddenRows.filter((row) => here.some((area) => contains(area, row, area.left)));
    const columns = hiddenColumns.filter((column) => here.some((area) => contains(area, area.top, column)));
    const lines = [
      rows.length > 0 ? [`${rows.length > 1 ? "rows" : "row"} ${listed(rows.map((row) => String(row + 1)))}`] : [],
      columns.length > 0 ? [`${columns.length > 1 ? "columns" : "column"} ${listed(columns.map(columnLetters))}`] : [],
    ].flat();
    return lines.length > 0
      ? [warning(`The problem takes in what is hidden or filtered out on ${sheet}: ${lines.join(", and ")}.`, here[0])]
      : [];
  });
}
