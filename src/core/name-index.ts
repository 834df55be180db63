import { nameKey } from "./names";

/** A hash of printable ASCII that ignores case and spaces, as `nameKey` does. Any other letter gives `otherwise`. */
function hashOf(name: string, otherwise?: number): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code === 32) continue;
    if ((code < 32 || code > 126) && otherwise !== undefined) return otherwise;
    hash = Math.imul(hash ^ (code | 32), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 2;
}

const NOT_ASCII = -1;

/**
 * Numbers names in the order that they are added, and finds them again by any spelling with the same `nameKey`. It is a
 * hash table of our own because a Map needs each name's key made first, which took a third of a large network's solve.
 */
export class NameIndex {
  private readonly names: string[] = [];
  /** Pairs of a hash and a name's number plus 1. At least half stay empty. */
  private readonly slots: Int32Array;
  private readonly otherHashes = new Map<string, number>();

  constructor(mostNames: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * mostNames + 4)));
  }

  /** Returns the name's number, which is an earlier one if it is there already. */
  add(name: string): number {
    const hash = this.hash(name);
    const slot = this.slotOf(name, hash);
    this.slots[slot] = hash;
    return (this.slots[slot + 1] ||= this.names.push(name)) - 1;
  }

  /** -1 if it is not there. */
  find(name: string): number {
    return this.slots[this.slotOf(name, this.hash(name)) + 1] - 1;
  }

  private hash(name: string): number {
    const hash = hashOf(name, NOT_ASCII);
    if (hash !== NOT_ASCII) return hash;
    if (!this.otherHashes.has(name)) this.otherHashes.set(name, hashOf(nameKey(name)));
    return this.otherHashes.get(name)!;
  }

  /** Where the name is, or would go. */
  private slotOf(name: string, hash: number): number {
    const { slots, names } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const known = names[slots[slot + 1] - 1];
      if (known === name || nameKey(known) === nameKey(name)) break;
    }
    return slot;
  }
}
