import type { Cell } from "../../core/starts/table";
import type { Tableau } from "../../sheet/report/homework/tableau";

export type Direction = "left" | "right" | "up" | "down";

/**
 * The ways in which a loop or a covering line leaves the middle of a cell. Each cell draws its own share, so the lines
 * meet whatever size the cells come out.
 */
export function strokesAt({ rows, columns, loop = [] }: Tableau, { row, column }: Cell): Direction[] {
  const strokes = new Set<Direction>();
  if (rows[row].state === "covered") strokes.add("left").add("right");
  if (columns[column].state === "covered") strokes.add("up").add("down");
  const along = (at: number, ends: number[], back: Direction, on: Direction): void => {
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    if (at > low && at <= high) strokes.add(back);
    if (at >= low && at < high) strokes.add(on);
  };
  loop.forEach((from, corner) => {
    const to = loop[(corner + 1) % loop.length];
    if (from.row === row && to.row === row) along(column, [from.column, to.column], "left", "right");
    if (from.column === column && to.column === column) along(row, [from.row, to.row], "up", "down");
  });
  return [...strokes];
}
