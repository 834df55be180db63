import { compare } from "./big-m";
import type { Remainder } from "./remainder";

export const NONE = -1;
const FIRST_LENGTH = 12;
const GROWTH = 4;

/**
 * The cheapest open cells of every line, in order, with the first of equal costs first. A cell is known by the line
 * that crosses there. Sorting whole lines would cost more than the rest of a method, so each line keeps a short list,
 * and draws up a longer one when that runs out.
 */
export class Shortlists {
  /** Each list is kept backwards, so that the cheapest cells leave from its end. */
  private readonly lists: number[][];
  private readonly drawn: Int32Array;
  private readonly whole: Uint8Array;
  /** The costs along the line whose list is being drawn up. */
  private readonly keys: Float64Array;

  /** With a `sign` of -1 the dearest cells come first instead. */
  constructor(
    private readonly remainder: Remainder,
    private readonly sign: 1 | -1 = 1,
  ) {
    const { lines } = remainder.table;
    this.lists = Array.from({ length: lines }, () => []);
    this.drawn = new Int32Array(lines);
    this.whole = new Uint8Array(lines);
    this.keys = new Float64Array(lines);
  }

  /** The open cell at this place in the line's order, counting from 0, or `NONE`. */
  nth(line: number, place: number): number {
    const list = this.lists[line];
    for (let at = list.length - 1; at >= 0; at--) {
      if (this.remainder.open[list[at]] === 0) {
        for (let later = at + 1; later < list.length; later++) list[later - 1] = list[later];
        list.pop();
      } else if (list.length - 1 - at === place) return list[at];
    }
    if (this.whole[line] === 1) return NONE;
    this.drawUp(line);
    return this.nth(line, place);
  }

  /** The first `count` open cells in the line's order, or as many as there are. */
  first(line: number, count: number): number[] {
    this.nth(line, count - 1);
    return this.lists[line].slice(-count).reverse();
  }

  /** One pass along the line, keeping the best cells so far in a heap with the worst of them on top. */
  private drawUp(line: number): void {
    const { table, open } = this.remainder;
    const { keys, sign } = this;
    const length = Math.max(FIRST_LENGTH, GROWTH * this.drawn[line]);
    const tolerance = table.model.costTolerance;
    const heap: number[] = [];
    const end = table.endOfCrossing(line);
    let crossing = table.firstCrossing(line);
    for (; crossing < end && heap.length < length; crossing++) {
      if (open[crossing] === 0) continue;
      keys[crossing] = sign * table.costAt(line, crossing);
      heap.push(crossing);
    }
    this.whole[line] = crossing === end ? 1 : 0;
    for (let at = (heap.length >> 1) - 1; at >= 0; at--) this.sink(heap, at, heap[at]);
    for (let bar = keys[heap[0] ?? 0] - tolerance; crossing < end; crossing++) {
      if (open[crossing] === 0) continue;
      const key = sign * table.costAt(line, crossing);
      if (key >= bar) continue;
      keys[crossing] = key;
      this.sink(heap, 0, crossing);
      bar = keys[heap[0]] - tolerance;
    }

    const list: number[] = [];
    while (heap.length > 0) {
      list.push(heap[0]);
      const last = heap.pop()!;
      if (heap.length > 0) this.sink(heap, 0, last);
    }
    this.lists[line] = list;
    this.drawn[line] = length;
  }

  /** Puts a cell into the heap in place of the one at `at`, and lets it sink to its level. */
  private sink(heap: number[], at: number, cell: number): void {
    for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.worse(heap[child + 1], heap[child])) child++;
      if (!this.worse(heap[child], cell)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = cell;
  }

  private worse(a: number, b: number): boolean {
    return (compare(this.keys[a], this.keys[b], this.remainder.table.model.costTolerance) || a - b) > 0;
  }
}
