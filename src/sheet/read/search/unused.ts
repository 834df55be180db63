/** Notices for numbers that a user might expect to count, and that do not. */
import { areaAddress, rectAddress } from "../../address";
import type { Area } from "../../cells";
import { quoted } from "../cell-reader";
import { mentions } from "../words";
import { type Body, DIRECTIONS, OTHER, derivesFrom, haveSameNames, isDistances } from "./bodies";
import { type Line, isSide, spanOfLines } from "./lines";
import { isTableau } from "./links";
import type { Strip } from "./strips";
import type { Survey } from "./survey";
import { spanOf, touches } from "./view";

const MOST_NOTICES = 5;

export const notUsed = (area: Area, label: string, home = area.sheet): string =>
  `${area.sheet === home ? rectAddress(area) : areaAddress(area)}, headed ${quoted(label)}, is not used.`;

/** Around a matrix of costs, and the strips that hold its amounts. */
export function unusedIn(survey: Survey, body: Body, amounts: Strip[], used: Area[]): string[] {
  const apart = amounts.filter(({ block }) => block !== body.block);
  const beside = apart.flatMap((strip) => besideAmounts(strip, body.area.sheet));
  return messagesOf([...rates(survey, body), ...sideLines(body), ...beside, ...twins(survey, body)], used);
}

/** In the tables of amounts that go with a list on the sheet `home`. */
export const unusedBeside = (amounts: Strip[], home: string, used: Area[]): string[] =>
  messagesOf(
    amounts.flatMap((strip) => besideAmounts(strip, home)),
    used,
  );

function messagesOf(remarks: Remark[], used: Area[]): string[] {
  const unused = remarks.filter(({ area }) => !used.some((each) => touches(each, area)));
  return [...new Set(unused.map(({ message }) => message))].slice(0, MOST_NOTICES);
}

/** It has a heading, and is not worked out from a plan. */
const mayMatter = ({ role, label }: Line): boolean =>
  label !== "" && !["sum", "sign", "total", "result"].includes(role ?? "");

/** The other lines of a table of amounts. A tableau or a plan that lends its amounts is no such table. */
function besideAmounts({ block, direction, view, entries }: Strip, home: string): Remark[] {
  if (block[direction].lines.some(({ role }) => role === "sum" || role === "sign")) return [];
  if (block[OTHER[direction]].lines.some(isSide)) return [];
  return block[direction].lines.filter(mayMatter).map(({ index, label }) => {
    const area = view.area(spanOf(index), spanOfLines(entries));
    return { area, message: notUsed(area, label, home) };
  });
}

interface Remark {
  area: Area;
  message: string;
}

/** A cost per mile, on the sheet of a table of miles. */
function rates({ blocks }: Survey, body: Body): Remark[] {
  if (!isDistances(body.block)) return [];
  const cure = "The total is in the units of the table, so multiply it by this rate.";
  return blocks
    .filter(({ area, columns }) => area.sheet === body.area.sheet && columns.lines.length === 1)
    .flatMap(({ rows, columns }) =>
      rows.lines
        .filter(({ label, role }) => !role && mentions(label, "cost") && !mentions(label, "min", "max"))
        .map(({ index, label }) => ({ label, area: rows.view.area(spanOf(index), spanOfLines(columns.lines)) }))
        .filter(({ area }) => !rows.view.formula(area.top, area.left))
        .map(({ area, label }) => ({ area, message: `${notUsed(area, label)} ${cure}` })),
    );
}

function sideLines(body: Body): Remark[] {
  return DIRECTIONS.flatMap((direction) => {
    const { view, lines } = body.block[direction];
    const data = new Set(body[direction]);
    return lines
      .filter(mayMatter)
      .filter((line) => !data.has(line))
      .map(({ index, label }) => {
        const area = view.area(spanOf(index), spanOfLines(body[OTHER[direction]]));
        return { area, message: notUsed(area, label) };
      });
  });
}

function twins(survey: Survey, body: Body): Remark[] {
  const cure = "If it holds limits, title it Maximum or Minimum.";
  return [...survey.bodies.values()]
    .filter((other) => other.block !== body.block && other.area.sheet === body.area.sheet && other.planScore < 1)
    .filter((other) => haveSameNames(body, other) && !isTableau(survey, other))
    .filter((other) => !derivesFrom(other, body.area) && !derivesFrom(body, other.area))
    .map(({ area }) => ({
      area,
      message: `${rectAddress(area)} has the same names as the costs, and is not used. ${cure}`,
    }));
}
