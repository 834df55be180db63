import { recall, remember, type Remembered } from "../../sheet/memory";
import type { Workbook } from "../../sheet/workbook";

/** No event tells of a renamed sheet, so work that lasts longer than this asks the workbook again. */
const MEMORY_MS = 10_000;

/** Lets one piece of the user's work ask the workbook once for what it remembers. Outside such work it holds nothing. */
export class MemoryCache {
  private held?: { remembered: Remembered; at: number };
  private drops = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly isWorking: () => boolean,
  ) {}

  async recall(): Promise<Remembered> {
    const { held, drops } = this;
    if (held && this.isWorking() && Date.now() - held.at < MEMORY_MS) return held.remembered;
    const remembered = await recall(this.workbook);
    if (this.isWorking() && this.drops === drops) this.held = { remembered, at: Date.now() };
    return remembered;
  }

  async remember(remembered: Remembered): Promise<void> {
    await remember(this.workbook, remembered);
    if (this.held && !remembered.newer) this.held = { ...this.held, remembered };
  }

  /** The ranges may have moved, so an answer that is on its way is not held either. */
  drop(): void {
    this.held = undefined;
    this.drops++;
  }
}
