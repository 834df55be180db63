import { spoken } from "../../../core/decimals";
import { quoted } from "../../../core/names";
import { areaAddress } from "../../address";
import { type Area, type CellValue, isError, overlap } from "../../cells";
import { CellFault } from "../faults";
import { type Notice, warning } from "../notices";
import type { ReadOptions } from "../reading";
import { type Layout, homeOf } from "../roles/roles";
import { amountInName, closesRoute, isDateFormat, labelOf } from "./kinds";
import { type Separator, UNCALCULATED, separatorsShown, settle, spell, tidy } from "./number";
import { Source, capital, cellAlong, isBlank, lengthOf } from "./source";
import { type Status, statusHeading, statusOf } from "./status";

const NO_LIMIT = /^(?:[mм]|[-–—]|n\/a|inf(?:inity)?|∞|none|no limit|unlimited)$/i;
const PROHIBITIVE = /^(?:[mм]|big m|closed|\+?inf(?:inity)?|\+?∞)$/i;
const CROSS = /^[xх×*]$/i;
const MUST = /^(?:must\b.*|[mм]|inf(?:inity)?|∞)$/i;

/** Turns the cells of one layout into numbers, or into faults that name the cell and the cure. */
export class CellReader {
  private readonly remarks = new Map<string, Notice>();
  private readonly blankCosts = { count: 0, first: "" };
  private readonly lines = new Map<string, string[]>();
  private shown?: Separator[];

  constructor(
    readonly source: Source,
    readonly layout: Layout,
    readonly options: ReadOptions,
  ) {}

  name(area: Area): string {
    return this.source.name(area, homeOf(this.layout).sheet);
  }

  /** `about` is the place or route that the cell belongs to. It helps where there are no addresses. */
  fault(area: Area, complaint: string, about?: string): CellFault {
    const place =
      capital(this.source.name(area, this.source.hasOtherSheets ? "" : area.sheet)) +
      (about && this.source.isArguments ? ` (${about})` : "");
    const fault = new CellFault(`${place} ${complaint}`, area);
    fault.layout = this.layout;
    return fault;
  }

  remark(notice: Notice): void {
    if (!this.remarks.has(notice.message)) this.remarks.set(notice.message, notice);
  }

  notices(): Notice[] {
    const { count, first } = this.blankCosts;
    if (count === 0) return [...this.remarks.values()];
    const [closed, one] = [this.options.blanks === "closed", count === 1];
    const cells = one ? `${capital(first)} is blank` : `${spoken(count)} costs are blank, starting at ${first}`;
    const effect = closed
      ? one
        ? "that route is closed"
        : "those routes are closed"
      : one
        ? "it counts as 0"
        : "they count as 0";
    return [{ kind: "blank-costs", level: "warning", message: `${cells}, so ${effect}.` }, ...this.remarks.values()];
  }

  label(cell: Area): string {
    return labelOf(this.source.value(cell), this.source.format(cell));
  }

  /** The labels of one row or one column. */
  labels(line: Area): string[] {
    const key = areaAddress(line);
    if (!this.lines.has(key))
      this.lines.set(
        key,
        Array.from({ length: lengthOf(line) }, (_, at) => this.label(cellAlong(line, at))),
      );
    return this.lines.get(key)!;
  }

  cost(cell: Area, about: string): number | null {
    const value = this.source.value(cell);
    const cure = "Type a number, or M to close the route.";
    if (!isBlank(value)) return closesRoute(value) ? null : this.number(cell, about, cure);
    if (this.options.blanks === "refuse") throw this.fault(cell, `is blank. ${cure}`, about);
    this.blankCosts.first ||= this.name(cell);
    return this.anotherBlankCost();
  }

  /** Whether a blank cost has been met, after which others need no naming. A sparse table has a great many. */
  get hasBlankCosts(): boolean {
    return this.blankCosts.count > 0;
  }

  anotherBlankCost(): number | null {
    this.blankCosts.count++;
    return this.options.blanks === "closed" ? null : 0;
  }

  /** A toll or the like. M closes the route, a dash or "n/a" says that there is none, and an x could mean either. */
  costPart(cell: Area, about: string): number | null {
    const value = this.source.value(cell);
    if (says(value, PROHIBITIVE)) return null;
    if (isBlank(value) || (closesRoute(value) && !says(value, CROSS))) return 0;
    return this.number(cell, about, "Type a number, 0 for none, or M to close the route.");
  }

  /** A word that is not known settles nothing, with a warning. */
  status(cell: Area, what: "route" | "site"): Status {
    const value = this.source.value(cell);
    const line = this.layout.roles.find(({ area }) => overlap(area, cell))!.area;
    const status = statusOf(value, statusHeading(this.source, line));
    if (!status && !this.source.mayBeBlank(value))
      this.remark(
        warning(`A ${what} whose status is ${quoted(labelOf(value))} may be used. To close it, type "closed".`, cell),
      );
    return status ?? "free";
  }

  amount(cell: Area, what: string, about: string): number {
    return this.notNegative(cell, about, `Type the ${what} of ${about} as a number, 0 or more.`);
  }

  /** The amount in a name such as "Plant A (50)". */
  amountInName(cell: Area, name: string): number {
    return this.number(cell, name, "End it with its amount in brackets.", amountInName(name));
  }

  /** An amount of either sign, where blank is 0. */
  netAmount(cell: Area, about: string): number {
    const value = this.source.value(cell);
    const isNothing = isBlank(value) || (typeof value === "string" && /^[-–—]$/.test(tidy(value)));
    return isNothing ? 0 : this.number(cell, about, "Type a number, or leave it blank for 0.");
  }

  limit(cell: Area, about: string): number | null {
    const value = this.source.value(cell);
    if (isBlank(value) || says(value, NO_LIMIT)) return null;
    return this.notNegative(cell, about, "Type an amount, 0 or more, or M for no limit.");
  }

  charge(cell: Area, about: string): number | null {
    const value = this.source.value(cell);
    if (says(value, MUST)) return null;
    return isBlank(value) ? 0 : this.number(cell, about, 'Type a charge per unit, or "must" to allow none.');
  }

  /** A number of either sign, which may not be left blank. */
  figure(cell: Area, about: string): number {
    return this.number(cell, about, "Type a number.");
  }

  private notNegative(cell: Area, about: string, cure: string): number {
    const number = this.number(cell, about, cure);
    if (number < 0) throw this.fault(cell, `holds ${number}. ${cure}`, about);
    return number;
  }

  private number(cell: Area, about: string, cure: string, value = this.source.value(cell)): number {
    if (typeof value === "number" && Number.isFinite(value)) {
      if (!isDateFormat(this.source.format(cell))) return value;
      throw this.fault(cell, `holds a date. Give it the General format. ${cure}`, about);
    }
    if (isBlank(value)) throw this.fault(cell, `is blank. ${cure}`, about);
    if (isError(value) && value.error === UNCALCULATED) {
      throw this.fault(cell, "holds a formula that was saved without its value. Open the file in Excel and save it.");
    }
    if (isError(value)) throw this.fault(cell, `shows the error ${value.error}. ${cure}`, about);

    const spelling = typeof value === "string" ? spell(value) : null;
    if (!spelling) throw this.fault(cell, `holds ${quoted(String(value))}. ${cure}`, about);
    const number = settle(spelling) ?? settle(spelling, this.separator());
    if (number !== undefined) return number;
    const [small, large] = Object.values(spelling).sort((a, b) => Math.abs(a) - Math.abs(b));
    const complaint = `holds ${quoted(String(value))}, which could be ${small} or ${large}.`;
    throw this.fault(cell, `${complaint} Enter it as a number, with no thousands separator.`, about);
  }

  /** The decimal separator that the rest of the table uses, or else the workbook's. */
  private separator(): Separator | undefined {
    this.shown ??= separatorsShown(this.numberCells());
    return this.shown.length === 0
      ? this.options.decimalSeparator
      : this.shown.length === 1
        ? this.shown[0]
        : undefined;
  }

  private *numberCells(): Generator<CellValue> {
    for (const { area } of this.layout.roles) {
      const { values } = this.source.grid(area.sheet);
      for (let row = area.top; row < area.top + area.rows; row++) {
        yield* values[row]?.slice(area.left, area.left + area.columns) ?? [];
      }
    }
  }
}

const says = (value: CellValue, pattern: RegExp): boolean => typeof value === "string" && pattern.test(tidy(value));

export const saysUnlimited = (value: CellValue): boolean => says(value, /^(?:inf(?:inity)?|∞|no limit|unlimited)$/i);

/** A number in other units, without the dust that multiplying leaves. */
export const scaled = (number: number, scale = 1): number =>
  scale === 1 ? number : Number((number * scale).toPrecision(14));
