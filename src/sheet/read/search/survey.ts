/** Gathers what a sheet holds, for the recognisers to propose readings from. */
import type { Area, Grid } from "../../cells";
import type { Outline } from "../../workbook";
import type { Layout } from "../reading";
import { type Block, toBlock } from "./blocks";
import { type Body, bodyOf, planScore } from "./bodies";
import { type Box, findBoxes } from "./boxes";
import { productsOf, spillTest } from "./formulas";
import { type List, headedLists, unheadedLists } from "./lists";
import { type Strip, stripsOf } from "./strips";
import { View, distance, touches } from "./view";

/** What the sheets hold, before anything is made of it. */
export interface Survey {
  lists: List[];
  blocks: Block[];
  /** Each block's data, where it has any, with how much it looks like shipments. */
  bodies: Map<Block, Body & { planScore: number }>;
  strips: Strip[];
  /** Ranges multiplied together by SUMPRODUCT. */
  products: [Area, Area][];
  /** The ranges that Solver saved, which are often out of date. */
  solverRanges: Area[];
}

/** How sure a recogniser is. A reading is only chosen if none at the selection is surer. */
export const STANDING = {
  /** Words, signs, names or a corner mark both supply and demand. */
  whole: 4,
  /** Only the workbook's names say so. */
  named: 3,
  /** Plainly meant as a problem, but a part is missing. */
  incomplete: 2,
  /** A matrix alone, or one that borrows another table's amounts. */
  bare: 1,
} as const;

/** One way to read some cells as a problem. */
export interface Proposal {
  layout: Layout;
  standing: number;
  /** Among proposals for the same amounts, the evidence that these are the costs. */
  weight: number;
  /** How many of its ranges Solver saved too. It only breaks a tie. */
  solverVotes?: number;
  /** A click in any of these means this problem. */
  footprint: Area[];
  notices: string[];
  /** For an incomplete one: what is missing. */
  missing?: string;
}

/** Blocks looked at on one sheet, nearest the selection first. It bounds the work on a sheet of scattered numbers. */
const MOST_BLOCKS = 150;

export type Names = Pick<Outline, "names" | "tables">;

/** The first half of a survey, which passes over every cell. */
export interface Scan {
  view: View;
  lists: List[];
  boxes: Box[];
}

export function scanSheet(grid: Grid): Scan {
  const view = new View(grid);
  const lists = headedLists(view);
  return {
    view,
    lists,
    boxes: findBoxes(
      view,
      lists.map(({ area }) => area),
    ),
  };
}

export function surveySheet({ view, lists, boxes }: Scan, { names, tables }: Names, focus: Area): Survey {
  const { grid } = view;
  const isSpilled = spillTest(grid);
  const away = (box: Box): number => distance(view.area(box.rows, box.columns), { ...focus, sheet: grid.sheet });
  const kept = boxes.length > MOST_BLOCKS ? boxes.sort((a, b) => away(a) - away(b)).slice(0, MOST_BLOCKS) : boxes;
  const found = kept
    .map((box) => toBlock(view, box))
    .filter(({ rows, columns }) => rows.lines.length > 0 && columns.lines.length > 0)
    .filter(({ area }) => !isSpilled(area));

  const unheaded = unheadedLists(view, found);
  const blocks = found.filter(({ area }) => !unheaded.some((list) => touches(list.area, area)));

  const bodies: Survey["bodies"] = new Map();
  const strips = blocks.flatMap((block) => {
    const over = [...tables, ...names].filter(
      ({ name, area }) => touches(area, block.area) && !name.startsWith("solver_"),
    );
    const captions = [...over.map(({ name }) => name), grid.sheet];
    if (blocks.length === 1) block.titles.push(grid.sheet);
    const body = bodyOf(block, false);
    if (body) bodies.set(block, { ...body, planScore: planScore(body) });
    return stripsOf(block, captions);
  });
  const solverRanges = names
    .filter(({ name, area }) => /^solver_(?:adj|rhs)/.test(name) && area.sheet === grid.sheet)
    .map(({ area }) => area);
  const inputs = [...lists, ...unheaded].filter(({ area }) => !isSpilled(area));
  return { lists: inputs, blocks, bodies, strips, products: productsOf(grid, names), solverRanges };
}

export const combine = (surveys: Survey[]): Survey => ({
  lists: surveys.flatMap(({ lists }) => lists),
  blocks: surveys.flatMap(({ blocks }) => blocks),
  bodies: new Map(surveys.flatMap(({ bodies }) => [...bodies])),
  strips: surveys.flatMap(({ strips }) => strips),
  products: surveys.flatMap(({ products }) => products),
  solverRanges: surveys.flatMap(({ solverRanges }) => solverRanges),
});

/** The range that SUMPRODUCT multiplies this one by. */
export function partnerOf({ products }: Survey, area: Area): Area | undefined {
  const isIt = (range: Area): boolean =>
    touches(range, area) && 3 * range.rows > area.rows && 3 * range.columns > area.columns;
  const pairs = products
    .filter(([a, b]) => isIt(a) !== isIt(b))
    .sort(([a], [b]) => b.rows * b.columns - a.rows * a.columns);
  return pairs[0]?.find((range) => !isIt(range));
}
