/** Keeps the winner among a fixed number of places, at O(log n) for each change. */
export class Tournament<Entry> {
  /** Node k holds the winner of nodes 2k and 2k + 1, and the places are the last `size` nodes. */
  private readonly nodes: (Entry | null)[];

  /** `order` is negative where its first entry wins. */
  constructor(
    private readonly size: number,
    private readonly order: (a: Entry, b: Entry) => number,
  ) {
    this.nodes = new Array(2 * size).fill(null);
  }

  /** Some place must be filled. */
  get winner(): Entry {
    return this.nodes[1]!;
  }

  get(place: number): Entry | null {
    return this.nodes[this.size + place];
  }

  set(place: number, entry: Entry | null): void {
    const { nodes } = this;
    nodes[this.size + place] = entry;
    for (let node = (this.size + place) >> 1; node > 0; node >>= 1) {
      const left = nodes[2 * node];
      const right = nodes[2 * node + 1];
      const winner = left === null || (right !== null && this.order(right, left) < 0) ? right : left;
      if (winner === nodes[node]) return;
      nodes[node] = winner;
    }
  }
}
