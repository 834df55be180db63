import { InputError } from "../../core/errors";
import type { Area } from "../../sheet/cells";
import { withProblem, type Remembered, type RememberedProblem, type WrittenSheet } from "../../sheet/memory";
import { DEFAULT_SETTINGS, type Settings } from "../../sheet/options";
import { CellFault, NothingFound } from "../../sheet/read/faults";
import { readLayout, readRanges } from "../../sheet/read/find";
import type { Found } from "../../sheet/read/model/reading";
import { questionsOf, type Reply } from "../../sheet/read/notices";
import type { Reading } from "../../sheet/read/reading";
import type { Ranges } from "../../sheet/read/roles/ranges";
import { together, type Corrections, type Layout } from "../../sheet/read/roles/roles";
import type { Task, Workbook, WorkbookEvent } from "../../sheet/workbook";
import { Looks, type Reason } from "./looks";
import { MemoryCache } from "./memory-cache";
import { findAt, isOriginOf, readOrigin, type Origin } from "./origin";
import { sameReading } from "./same-reading";
import { isAside, meaningOf } from "./selection";
import { changesIn, forNextProblem, forReading, readAlike, withChanges } from "./settings";
import type { Tracked } from "./tracked";

export { isEmpty, type Tracked } from "./tracked";

/** Cancel ends the wait at once, even while the host is holding a request. */
const cancellable = <Result>(work: Promise<Result>, { signal }: Task): Promise<Result> =>
  new Promise((resolve, reject) => {
    if (signal?.aborted) reject(signal.reason);
    signal?.addEventListener("abort", () => reject(signal.reason));
    work.then(resolve, reject);
  });

/** Knows which problem the user means: it follows the selection, their edits, and what the workbook remembers. */
export class Tracker {
  state: Tracked = { settings: DEFAULT_SETTINGS, readings: [], starting: true, waiting: false, edits: 0 };
  /** Goes up when the user turns to another problem, but not when the cells of this one move. */
  serial = 0;
  private origin?: Origin;
  /** The id under which the workbook remembers `origin`, and so knows where its ranges have moved. */
  private stored?: number;
  private holds = 0;
  private readonly listeners = new Set<() => void>();
  private readonly looks = new Looks((reasons, task) => this.look(reasons, task));
  private readonly memory: MemoryCache;

  constructor(readonly workbook: Workbook) {
    this.memory = new MemoryCache(workbook, () => this.looks.paused);
  }

  /** Gives a function that stops it. */
  start(): () => void {
    const unwatch = this.workbook.watch((event) => this.notice(event));
    this.looks.request("opened");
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
    this.memory.drop();
    return this.looks.pause();
  }

  /** What the workbook remembers. One piece of the user's work asks for it once, unless cells are edited meanwhile. */
  recall(): Promise<Remembered> {
    return this.memory.recall();
  }

  get found(): Found | undefined {
    return this.state.readings.length === 1 ? this.state.readings[0] : undefined;
  }

  /** The same, unless it is a Solver model that is neither a table nor a network, or a question about it is open. */
  get reading(): Reading | undefined {
    return !this.found || this.found.kind === "model" || questionsOf(this.found).length > 0 ? undefined : this.found;
  }

  readonly change = (changes: Partial<Settings>): void => this.setSettings(withChanges(this.state.settings, changes));

  /** The problem as the cells now stand. */
  refresh(task: Task): Promise<Found> {
    return cancellable(this.answerable(task), task);
  }

  /** Follows a click that came just before Solve, so that the table of a moment ago is not answered unannounced. */
  async catchUp(task: Task): Promise<void> {
    if (this.holds > 0 || !this.looks.take("selected")) return;
    const wasAside = this.state.aside;
    await cancellable(this.attempt(this.follow(task), task), task);
    if (this.state.aside && !wasAside) throw new InputError("Nothing was solved yet. Press Solve again to go on.");
  }

  /** Reads the problem at `areas`, whatever was read before. */
  async find(areas: Area[], task: Task): Promise<void> {
    this.looks.forget();
    const readings = await findAt(this.workbook, areas, this.state.settings, task).catch((fault) => {
      if (!(fault instanceof InputError)) throw fault;
      this.adopt({ foundFrom: areas }, []);
      throw this.fail(fault);
    });
    this.adopt({ foundFrom: areas }, readings);
  }

  async pick(ranges: Ranges, swapped: boolean | undefined, task: Task): Promise<void> {
    await this.keep(await readRanges(this.workbook, ranges, { ...forReading(this.state.settings), swapped }, task));
  }

  /** Reads this layout from now on, whatever the sheet suggests. */
  async fix(layout: Layout, task: Task, corrections?: Corrections): Promise<void> {
    await this.keep(await readLayout(this.workbook, layout, { ...forReading(this.state.settings), corrections }, task));
  }

  /** Takes one of several readings. */
  choose({ layout, choice }: Found, task: Task): Promise<void> {
    return this.fix(layout, task, choice);
  }

  /** Takes the user's answer to a question, or their correction, and reads the problem again. */
  async reply({ options, roles, pairs }: Omit<Reply, "label">, task: Task): Promise<void> {
    if (options) this.change(changesIn(options));
    await this.sync(task);
    const { origin, stored, found } = this;
    if (this.origin && (roles || pairs)) {
      this.origin = { ...this.origin, corrections: together(this.origin.corrections, { roles, pairs }) };
      this.stored = undefined;
    }
    this.looks.forget();
    await this.reread(task).catch(async (fault) => {
      const isDeadEnd = fault instanceof InputError && !(fault instanceof CellFault && fault.replies);
      if (!found || !roles || !isDeadEnd) throw fault;
      // Without a reading there would be no menu in which to take the role back.
      [this.origin, this.stored] = [origin, stored];
      await this.reread(task);
      throw new InputError(`That was not changed, since the data could not then be read. ${fault.message}`);
    });
    await this.save();
  }

  /** Stores the problem and settings in the workbook. Gives false if it would not take them, which loses no work. */
  async save(sheets?: WrittenSheet[]): Promise<boolean> {
    const { found: reading, origin, state } = this;
    if (!reading || !origin) return false;
    try {
      const before = await this.recall();
      const problems = withProblem(before, {
        layout: reading.layout,
        foundFrom: origin.foundFrom,
        settings: state.settings,
      });
      await this.memory.remember({ ...before, problems, sheets: sheets ?? before.sheets });
      // Writing a sheet has moved the selection to it.
      if (sheets) this.update({ aside: undefined });
      this.stored = before.newer ? undefined : problems.at(-1)?.id;
      return !before.newer;
    } catch {
      return false;
    }
  }

  private async keep(reading: Found): Promise<void> {
    this.looks.forget();
    this.adopt({ foundFrom: [], layout: reading.layout }, [reading]);
    await this.save();
  }

  private async answerable(task: Task): Promise<Found> {
    await this.reread(task);
    if (!this.found) throw new InputError("The table can be read in more than one way. Choose one above.");
    if (questionsOf(this.found).length > 0)
      throw new InputError("Answer the question above first, since the total depends on it.");
    return this.found;
  }

  /** Learns from the workbook where the ranges now are. */
  private async sync(task: Task): Promise<void> {
    if (this.stored === undefined) return;
    const problem = (await this.recall()).problems.find(({ id }) => id === this.stored);
    task.signal?.throwIfAborted();
    if (problem && "layout" in problem) this.origin = problem;
    else this.origin = this.stored = undefined;
    if (problem && "lost" in problem) throw this.fail(new InputError(problem.lost));
  }

  private async reread(task: Task): Promise<void> {
    await this.sync(task);
    const { origin } = this;
    if (!origin) throw this.fail(new NothingFound("Click in your table first."));
    const readings = await readOrigin(
      this.workbook,
      origin,
      (areas, corrections) => findAt(this.workbook, areas, this.state.settings, task, corrections),
      forReading(this.state.settings),
      task,
    ).catch((error) => {
      task.signal?.throwIfAborted();
      throw error instanceof InputError ? this.fail(error) : error;
    });
    task.signal?.throwIfAborted();
    this.show(readings);
  }

  /** A step taken unasked. Its fault is shown only if there is nothing better to show. */
  private attempt(step: Promise<unknown>, task: Task): Promise<unknown> {
    return step.catch((fault) => {
      task.signal?.throwIfAborted();
      const hasMoreToSay = fault instanceof NothingFound && this.state.fault instanceof InputError;
      if (this.state.readings.length === 0 && !hasMoreToSay) this.fail(fault);
    });
  }

  private async look(reasons: Set<Reason>, task: Task): Promise<void> {
    if (reasons.has("opened") && !this.origin) await this.attempt(this.resumeLast(task), task);
    else if (this.origin && (reasons.has("edited") || reasons.has("opened")))
      await this.attempt(this.reread(task), task);
    const moved = reasons.has("selected") || reasons.has("opened");
    if ((moved || !this.origin) && this.holds === 0) await this.attempt(this.follow(task), task);
    if (this.state.starting) this.update({ starting: false });
  }

  private async resumeLast(task: Task): Promise<void> {
    const last = (await this.recall()).problems.at(-1);
    if (last && "lost" in last) throw new InputError(last.lost);
    if (last) await this.resume(last, task);
  }

  private async resume(problem: RememberedProblem, task: Task): Promise<void> {
    task.signal?.throwIfAborted();
    this.serial++;
    this.origin = problem;
    this.stored = problem.id;
    this.update({ settings: problem.settings, readings: [], fault: undefined });
    await this.reread(task);
  }

  private async follow(task: Task): Promise<void> {
    const areas = await this.workbook.selection();
    const setAside = (isSo: boolean): void => this.update({ aside: isSo ? areas[0] : undefined });
    const how = await this.readAt(areas, task).catch((fault) => {
      if (!task.signal?.aborted) setAside(fault instanceof NothingFound && !!this.found);
      throw fault;
    });
    setAside(how === "searched" && !!this.found && isAside(areas, this.found));
  }

  private async readAt(areas: Area[], task: Task): Promise<"searched" | void> {
    const meaning = await meaningOf(areas, {
      found: this.found,
      origin: this.origin,
      fault: this.state.fault,
      recall: () => this.recall(),
      search: () => findAt(this.workbook, areas, this.state.settings, task),
    });
    task.signal?.throwIfAborted();
    switch (meaning.kind) {
      case "same":
        return meaning.searched ? "searched" : undefined;
      case "remembered":
        return this.resume(meaning.problem, task);
      case "unreadable":
        if (!(meaning.fault instanceof NothingFound)) this.adopt({ foundFrom: areas }, []);
        throw meaning.fault;
      case "found":
        // Ranges that the workbook remembers follow inserted rows, which a new selection would not.
        if (this.stored !== undefined && this.isShown(meaning.readings)) return "searched";
        this.adopt({ foundFrom: areas }, meaning.readings);
        if (meaning.settings) this.setSettings(meaning.settings);
        return "searched";
    }
  }

  private adopt(origin: Origin, readings: Found[]): void {
    if (!readings.some(({ layout }) => isOriginOf(this.origin, layout))) {
      this.serial++;
      if (this.origin?.layout) this.setSettings(forNextProblem(this.state.settings));
    }
    this.origin = origin;
    this.stored = undefined;
    this.update({ aside: undefined });
    this.show(readings);
  }

  private setSettings(settings: Settings): void {
    const before = this.state.settings;
    this.update({ settings });
    if (!readAlike(settings, before)) this.looks.request("edited");
  }

  private isShown(readings: Found[]): boolean {
    return !!this.found && readings.length === 1 && sameReading(this.found, readings[0]);
  }

  private show(readings: Found[]): void {
    if (this.origin && readings.length === 1)
      this.origin = { foundFrom: this.origin.foundFrom, layout: readings[0].layout };
    this.update({ readings: this.isShown(readings) ? this.state.readings : readings, fault: undefined });
  }

  private fail(fault: unknown): unknown {
    this.update({ readings: [], fault });
    return fault;
  }

  private notice(event: WorkbookEvent): void {
    if (event.kind === "waiting") return this.update({ waiting: event.waiting });
    if (event.kind === "selected" && (this.holds > 0 || this.looks.paused)) return;
    if (event.kind === "edited") {
      this.memory.drop();
      this.update({ edits: this.state.edits + 1 });
    }
    this.looks.request(event.kind);
  }

  private update(changes: Partial<Tracked>): void {
    this.state = { ...this.state, ...changes };
    this.listeners.forEach((listener) => listener());
  }
}
