/** Makes a block of a box of numbers: its labels, its titles, and what each of its rows and columns is. */
import type { Area } from "../../cells";
import type { Box } from "./boxes";
import { reviewRoles } from "./frame";
import { findLabels } from "./labels";
import { type Axis, axisOf } from "./lines";
import { type Span, type View, spanOf } from "./view";

export interface Block {
  rows: Axis;
  columns: Axis;
  /** With its labels. */
  area: Area;
  /** The texts in its corner and just above it, nearest first. */
  titles: string[];
}

const TITLE_ROWS = 3;

export function toBlock(view: View, box: Box): Block {
  const { rows, columns, header, margin } = findLabels(view, box);
  const axes = { rows: axisOf(view, rows, columns, margin), columns: axisOf(view.across, columns, rows, header) };
  reviewRoles(axes.rows, axes.columns);

  const whole = [
    spanOf(header ?? rows.first, rows.last),
    spanOf(Math.min(margin ?? Infinity, columns.first), Math.max(margin ?? 0, columns.last)),
  ] as const;
  return {
    ...axes,
    area: view.area(...whole),
    titles: titlesOf(view, whole[0].first, whole[1], header !== undefined && margin !== undefined),
  };
}

function titlesOf(view: View, top: number, columns: Span, hasCorner: boolean): string[] {
  const texts = (row: number, span: Span): string[] =>
    view
      .values(row, span)
      .filter(
        (value, step): value is string => view.kind(row, span.first + step) === "text" && typeof value === "string",
      );
  const titles = hasCorner ? texts(top, spanOf(columns.first - 1, columns.first)) : [];
  const span = spanOf(columns.first - 1, Math.min(columns.last, columns.first + 8));
  for (let row = top - 1; row >= top - TITLE_ROWS; row--) {
    if (view.tally(row, spanOf(columns.first, span.last)).number > 0) break;
    titles.push(...texts(row, span));
  }
  return titles;
}
