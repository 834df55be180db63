import { InputError } from "../core/errors";
import { METHOD_NAMES, VOGEL_METHODS } from "../core/methods";
import { quoted } from "../core/names";
import { isError, type CellValue } from "../sheet/cells";
import { parseMethod, parseOptions, readOptions, type Settings } from "../sheet/options";
import { ARGUMENT_ROLES, readArguments } from "../sheet/read/arguments";
import type { Reading } from "../sheet/read/reading";
import { studyOf, type Study } from "../sheet/study/study";
import type { Parameter } from "./catalogue";

export type Argument = CellValue | CellValue[][] | undefined;

/** A function's arguments by name, in the types that its parameters declare. */
export class Arguments {
  private readonly values: Map<string, Argument>;

  constructor(parameters: readonly Parameter[], args: Argument[]) {
    this.values = new Map(parameters.map(({ name }, position) => [name, args[position]]));
  }

  /** One blank cell counts as left out, which is how some hosts send an empty argument. */
  cells(name: string): CellValue[][] | undefined {
    const value = this.values.get(name) ?? null;
    const cells = Array.isArray(value) ? value : [[value]];
    return cells.length > 1 || cells[0]?.length > 1 || (cells[0]?.[0] ?? "") !== "" ? cells : undefined;
  }

  requiredCells(name: string): CellValue[][] {
    const cells = this.cells(name);
    if (!cells) throw new InputError(`${name} is empty. Give the range that holds them.`);
    return cells;
  }

  text(name: string): string {
    const values = this.cells(name)?.flat() ?? [""];
    const [value] = values;
    if (values.length > 1)
      throw new InputError(`${name} is a range of ${values.length} cells. Give one piece of text, in quotes.`);
    if (isError(value)) throw new InputError(`${name} is ${value.error}. Give text, in quotes.`);
    // Desktop Excel sends a blank cell as 0.
    return value === 0 ? "" : String(value).trim();
  }

  settings(): Settings {
    const [[supply]] = this.cells("supply") ?? [[]];
    if (typeof supply === "string" && this.cells("supply")?.flat().length === 1 && /\p{L}{2}/u.test(supply)) {
      throw new InputError(
        `supply is the text ${quoted(supply)}. With a whole table, leave supply and demand empty but keep their commas: (A1:E5,,,"vam").`,
      );
    }
    const method = this.values.has("variant")
      ? parseMethod(this.text("variant") || "vam", [...VOGEL_METHODS, "best"])
      : parseMethod(this.text("method") || "optimal", METHOD_NAMES);
    const settings = parseOptions(this.text("options"), method);
    if (settings.blanks === "closed") {
      throw new InputError(
        "A formula cannot always tell a blank from 0, so a blank never closes a route. Type M there.",
      );
    }
    return settings;
  }

  reading(settings: Settings): Reading {
    const ranges = ARGUMENT_ROLES.map((name) => [name, this.cells(name)]);
    return readArguments(
      { ...Object.fromEntries(ranges), costs: this.requiredCells("costs") },
      readOptions(settings, "refuse"),
    );
  }

  study(): Study {
    const settings = this.settings();
    return studyOf(this.reading(settings), settings);
  }

  /** Which of `tables` the argument `table` names, in the singular or the plural. The first is the default. */
  table<Name extends string>(tables: readonly Name[]): Name {
    const wanted = this.text("table") || tables[0];
    const table = tables.find((name) => name.replace(/s$/, "") === wanted.toLowerCase().replace(/s$/, ""));
    if (table) return table;
    throw new InputError(`"${wanted}" is not a table. Use ${tables.slice(0, -1).join(", ")} or ${tables.at(-1)}.`);
  }
}
