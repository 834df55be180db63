import type { Task } from "../sheet/workbook";

interface Entry {
  result: Promise<unknown>;
  weight: number;
  /** Those who wait for it. When the last one cancels, the work stops. */
  waiting: Set<Task>;
  stop: AbortController;
}

/** Lets several callers share one computation, and keeps the most recently used results up to a bound. */
export class SharedResults {
  /** The least recently used comes first. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly bound: { entries: number; weight: number }) {}

  async get(key: string, weight: number, compute: (task: Task) => Promise<unknown>, task: Task): Promise<unknown> {
    task.signal?.throwIfAborted();
    const entry = this.entries.get(key) ?? this.start(key, weight, compute);
    this.entries.delete(key);
    this.entries.set(key, entry);
    this.trim();

    const waiter = { ...task };
    entry.waiting.add(waiter);
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        entry.waiting.delete(waiter);
        reject(task.signal?.reason);
        if (entry.waiting.size > 0) return;
        this.forget(key, entry);
        entry.stop.abort();
      };
      task.signal?.addEventListener("abort", cancel);
      entry.result
        .finally(() => {
          entry.waiting.delete(waiter);
          task.signal?.removeEventListener("abort", cancel);
        })
        .then(resolve, reject);
    });
  }

  private start(key: string, weight: number, compute: (task: Task) => Promise<unknown>): Entry {
    const waiting = new Set<Task>();
    const stop = new AbortController();
    const onProgress = (fraction: number): void => waiting.forEach((task) => task.onProgress?.(fraction));
    const entry = { result: compute({ signal: stop.signal, onProgress }), weight, waiting, stop };
    entry.result.catch(() => this.forget(key, entry));
    return entry;
  }

  private forget(key: string, entry: Entry): void {
    if (this.entries.get(key) === entry) this.entries.delete(key);
  }

  private trim(): void {
    let weight = [...this.entries.values()].reduce((total, entry) => total + entry.weight, 0);
    for (const [key, entry] of this.entries) {
      if (this.entries.size <= this.bound.entries && weight <= this.bound.weight) return;
      this.entries.delete(key);
      weight -= entry.weight;
    }
  }
}
