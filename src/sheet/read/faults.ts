import { InputError } from "../../core/errors";
import type { Area } from "../cells";
import type { Layout } from "./reading";

/** There is no table here, as opposed to a table with a fault in it. */
export class NothingFound extends InputError {}

/** A fault in particular cells. */
export class CellFault extends InputError {
  /** The layout that was being read, where that is known. */
  layout?: Layout;

  constructor(
    message: string,
    readonly area: Area,
  ) {
    super(message);
  }
}
