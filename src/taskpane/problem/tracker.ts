import { InputError } from "../../core/errors";
import { overlap, type Area } from "../../sheet/cells";
import { recall, remember, type WrittenSheet } from "../../sheet/memory";
import { decimalSeparator, DEFAULT_SETTINGS, type Settings } from "../../sheet/options";
import { NothingFound } from "../../sheet/read/faults";
import { findProblem, readRanges } from "../../sheet/read/find";
import type { Layout, Reading, ReadOptions } from "../../sheet/read/reading";
import type { Task, Workbook, WorkbookEvent } from "../../sheet/workbook";
import { isStray, readOrigin, sameReading, type Origin } from "./origin";

export interface Tracked {
  settings: Settings;
  /** One is the problem. Several are for the user to choose from. */
  readings: Reading[];
  /** Why there is none. */
  fault?: unknown;
  /** Cells are being read in the background. */
  looking: boolean;
  /** The host holds our requests while a cell is being edited. */
  waiting: boolean;
  /** Counts the user's edits. */
  edits: number;
}

/** There is no table to speak of, sound or faulty. */
export const isEmpty = ({ readings, fault }: Tracked): boolean =>
  readings.length === 0 && (fault === undefined || fault instanceof NothingFound);

/** Long enough to let a drag or a run of arrow keys end. */
const SETTLE_MS = 200;

/** Knows which problem the user means: it follows the selection, their edits, and what the workbook remembers. */
export class Tracker {
  state: Tracked = { settings: DEFAULT_SETTINGS, readings: [], looking: true, waiting: false, edits: 0 };
  private origin?: Origin;
  /** The workbook remembers `origin`, and so knows where its ranges have moved. */
  private stored = false;
  private holds = 0;
  private paused = false;
  private readonly due = new Set<"selected" | "edited">();
  private timer?: ReturnType<typeof setTimeout>;
  private background = new AbortController();
  private readonly listeners = new Set<() => void>();

  constructor(readonly workbook: Workbook) {}

  /** Gives a function that stops it. */
  start(): () => void {
    const unwatch = this.workbook.watch((event) => this.notice(event));
    this.inBackground((task) => this.open(task));
    return () => {
      unwatch();
      this.pause();
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** The selection is not followed until the function returned is called. */
  readonly holdSelection = (): (() => void) => {
    this.holds++;
    return () => void this.holds--;
  };

  /** Nothing is read in the background until the function returned is called. */
  pause(): () => void {
    this.paused = true;
    if (this.state.looking) this.due.add("edited").add("selected");
    this.background.abort();
    this.update({ looking: false });
    return () => {
      this.paused = false;
      this.catchUp();
    };
  }

  get reading(): Reading | undefined {
    return this.state.readings.length === 1 ? this.state.readings[0] : undefined;
  }

  readonly change = (changes: Partial<Settings>): void => {
    // Branches taken at ties belong to one method under one set of rules.
    const branching = ["method", "goal", "ties", "whenBothEnd"].some((key) => key in changes);
    this.update({ settings: { ...this.state.settings, ...(branching && { choices: [] }), ...changes } });
    if (!("blanks" in changes || "decimal" in changes)) return;
    this.due.add("edited");
    this.catchUp();
  };

  /** The problem as the cells now stand. Cancel ends the wait at once, even while the host is holding a request. */
  refresh(task: Task): Promise<Reading> {
    return new Promise((resolve, reject) => {
      task.signal?.addEventListener("abort", () => reject(task.signal?.reason));
      this.reread(task).then(resolve, reject);
    });
  }

  private async reread(task: Task): Promise<Reading> {
    if (this.stored) {
      const { problem, lost } = await recall(this.workbook);
      task.signal?.throwIfAborted();
      this.origin = problem;
      this.stored = problem !== undefined;
      if (lost) throw this.fail(new InputError(lost));
    }
    const { origin } = this;
    if (!origin) throw this.fail(new NothingFound("Click in your table first."));
    const readings = await readOrigin(this.workbook, origin, this.readOptions(), task).catch((error) => {
      task.signal?.throwIfAborted();
      throw error instanceof InputError ? this.fail(error) : error;
    });
    task.signal?.throwIfAborted();
    this.show(readings);
    if (!this.reading) throw new InputError("The table can be read in more than one way. Choose one above.");
    return this.reading;
  }

  /** Reads the problem at `areas`, whatever was read before. */
  async find(areas: Area[], task: Task): Promise<void> {
    this.due.clear();
    this.adopt({ foundFrom: areas }, await findProblem(this.workbook, areas, this.readOptions(), task));
  }

  async pick(ranges: Layout["ranges"], swapped: boolean | undefined, task: Task): Promise<void> {
    await this.choose(await readRanges(this.workbook, ranges, this.readOptions(), swapped, task));
  }

  async choose(reading: Reading): Promise<void> {
    this.due.clear();
    this.adopt({ foundFrom: [], layout: reading.layout }, [reading]);
    await this.save();
  }

  /** Stores the problem and settings in the workbook. Gives false if it would not take them, which loses no work. */
  async save(sheets?: WrittenSheet[]): Promise<boolean> {
    const { reading, origin } = this;
    if (!reading || !origin) return false;
    try {
      const before = await recall(this.workbook);
      const problem = { layout: reading.layout, foundFrom: origin.foundFrom, settings: this.state.settings };
      await remember(this.workbook, { ...before, problem, sheets: sheets ?? before.sheets });
      return (this.stored = !before.newer);
    } catch {
      return false;
    }
  }

  private async open(task: Task): Promise<void> {
    const { problem, lost } = await recall(this.workbook);
    if (problem) {
      this.stored = true;
      this.update({ settings: problem.settings });
      await this.refresh(task);
    } else if (lost) {
      this.fail(new InputError(lost));
    } else {
      await this.follow(task);
    }
  }

  private async follow(task: Task): Promise<void> {
    const areas = await this.workbook.selection();
    if (await isStray(this.workbook, areas, this.reading)) return;
    try {
      const readings = await findProblem(this.workbook, areas, this.readOptions(), task);
      task.signal?.throwIfAborted();
      const picked = this.origin?.foundFrom.length === 0;
      if (!picked || !this.isSameProblem(readings)) this.adopt({ foundFrom: areas }, readings);
    } catch (error) {
      task.signal?.throwIfAborted();
      if (error instanceof NothingFound && this.origin) return;
      if (error instanceof InputError && !(error instanceof NothingFound)) this.adopt({ foundFrom: areas }, []);
      throw error;
    }
  }

  private isSameProblem(readings: Reading[]): boolean {
    const costs = this.origin?.layout?.ranges.costs;
    return costs !== undefined && readings.some(({ layout }) => overlap(layout.ranges.costs, costs));
  }

  private adopt(origin: Origin, readings: Reading[]): void {
    const { method, ties, whenBothEnd, blanks, decimal } = this.state.settings;
    // A goal or a switch that suited one table must not quietly carry over to the next.
    if (this.origin?.layout && readings.length > 0 && !this.isSameProblem(readings)) {
      this.update({ settings: { ...DEFAULT_SETTINGS, method, ties, whenBothEnd } });
      if (blanks || decimal) this.change({ blanks: undefined });
    }
    this.origin = origin;
    this.stored = false;
    this.show(readings);
  }

  private show(readings: Reading[]): void {
    const before = this.reading;
    const unchanged = before && readings.length === 1 && sameReading(before, readings[0]);
    if (this.origin && readings.length === 1) this.origin = { ...this.origin, layout: readings[0].layout };
    this.update({ readings: unchanged ? this.state.readings : readings, fault: undefined });
  }

  private fail(fault: unknown): unknown {
    this.update({ readings: [], fault });
    return fault;
  }

  private readOptions(): ReadOptions {
    const { settings } = this.state;
    return { blanks: settings.blanks ?? "closed", ...decimalSeparator(settings) };
  }

  private notice(event: WorkbookEvent): void {
    if (event.kind === "waiting") return this.update({ waiting: event.waiting });
    if (event.kind === "selected" && (this.holds > 0 || this.paused)) return;
    if (event.kind === "edited") this.update({ edits: this.state.edits + 1 });
    this.due.add(event.kind);
    this.catchUp();
  }

  private catchUp(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.paused || this.due.size === 0) return;
      this.inBackground(async (task) => {
        const due = new Set(this.due);
        if (due.has("edited") && this.origin) await this.refresh(task).catch(() => task.signal?.throwIfAborted());
        if ((due.has("selected") || !this.origin) && this.holds === 0) await this.follow(task);
      });
    }, SETTLE_MS);
  }

  /** A newer look replaces one still under way. What is due stays due until a look has ended. */
  private inBackground(look: (task: Task) => Promise<void>): void {
    this.background.abort();
    const { signal } = (this.background = new AbortController());
    const due = [...this.due];
    this.update({ looking: true });
    const looked = look({ signal });
    this.due.clear();
    signal.addEventListener("abort", () => this.state.looking && due.forEach((kind) => this.due.add(kind)));
    void looked
      .catch((fault) => signal.aborted || this.reading || this.fail(fault))
      .then(() => signal.aborted || this.update({ looking: false }));
  }

  private update(changes: Partial<Tracked>): void {
    this.state = { ...this.state, ...changes };
    this.listeners.forEach((listener) => listener());
  }
}
