import type { Area, Grid } from "../../cells";
import type { Outline } from "../../workbook";
import type { Layout } from "../reading";
import { type Block, toBlock } from "./blocks";
import { type Body, bodyOf, planScore } from "./bodies";
import { findBoxes } from "./boxes";
import { productsOf } from "./formulas";
import { type Strip, stripsOf } from "./strips";
import { View, distance, touches } from "./view";

/** What the sheets hold, before anything is made of it. */
export interface Survey {
  sheets: View[];
  blocks: Block[];
  /** Each block's data, where it has any, with how much it looks like shipments. */
  bodies: Map<Block, Body & { planScore: number }>;
  strips: Strip[];
  /** Ranges multiplied together by SUMPRODUCT. */
  products: [Area, Area][];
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
  /** A click in any of these means this problem. */
  footprint: Area[];
  notices: string[];
  /** For an incomplete one: what is missing. */
  missing?: string;
}

/** Blocks looked at on one sheet, nearest the selection first. It bounds the work on a sheet of scattered numbers. */
const MOST_BLOCKS = 150;

export type Names = Pick<Outline, "names" | "tables">;

export function surveySheet(grid: Grid, { names, tables }: Names, focus: Area): Survey {
  const view = new View(grid);
  const away = (box: ReturnType<typeof findBoxes>[number]): number =>
    distance(view.area(box.rows, box.columns), { ...focus, sheet: grid.sheet });
  const boxes = findBoxes(view);
  const kept = boxes.length > MOST_BLOCKS ? boxes.sort((a, b) => away(a) - away(b)).slice(0, MOST_BLOCKS) : boxes;
  const blocks = kept
    .map((box) => toBlock(view, box))
    .filter(({ rows, columns }) => rows.lines.length > 0 && columns.lines.length > 0);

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
  return { sheets: [view], blocks, bodies, strips, products: productsOf(grid, names) };
}

export const combine = (surveys: Survey[]): Survey => ({
  sheets: surveys.flatMap(({ sheets }) => sheets),
  blocks: surveys.flatMap(({ blocks }) => blocks),
  bodies: new Map(surveys.flatMap(({ bodies }) => [...bodies])),
  strips: surveys.flatMap(({ strips }) => strips),
  products: surveys.flatMap(({ products }) => products),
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
