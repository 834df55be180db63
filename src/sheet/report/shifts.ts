/** The lanes that differ between two plans, as a list. */
import { sum } from "../../core/decimals";
import type { Answer } from "../answer";
import { partsOf } from "../study/parts";
import type { Shift } from "../study/shifts";
import type { Today } from "../study/today";
import type { Column } from "./columns";
import { tidy } from "./numbers";
import { moneyFormat } from "./plan-lists";
import { capitalised } from "./tables";

/** What a plan is set against. */
export interface Baseline {
  /** Heads its amounts. */
  title: string;
  shifts: Shift[];
  /** The two are like for like, so a lower cost may be called a saving. */
  showsSaving: boolean;
}

export const againstToday = ({ shifts, caveats }: Today): Baseline => ({
  title: "Today",
  shifts,
  showsSaving: caveats.length === 0,
});

/** A line of the list: one lane, or several added up. */
export type ShiftLine = Partial<Shift> & Pick<Shift, "from" | "moneyChange">;

export const addedUp = (from: string, shifts: Shift[]): ShiftLine => ({
  from,
  moneyChange: tidy(sum(shifts.map(({ moneyChange }) => moneyChange))),
});

function moneyColumn(answer: Answer, { showsSaving, shifts }: Baseline): Column<ShiftLine> {
  const { unit } = answer.words;
  const format = moneyFormat(answer, addedUp("", shifts).moneyChange);
  // Where the total has other parts, these do not add up to its change.
  const isPart = unit === "cost" && partsOf(answer, answer.plan).length > 1;
  return showsSaving && unit === "cost"
    ? { title: isPart ? "Freight saving" : "Saving", format, value: ({ moneyChange }) => 0 - moneyChange }
    : { title: `${isPart ? "Freight" : capitalised(unit)} change`, format, value: ({ moneyChange }) => moneyChange };
}

export function shiftColumns(answer: Answer, baseline: Baseline): Column<ShiftLine>[] {
  const { amount: format } = answer.reading.formats;
  return [
    { title: "Lane from", value: ({ from }) => from },
    { title: "To", value: ({ to }) => to },
    { title: "Product", value: ({ product }) => product },
    { title: baseline.title, format, value: ({ before }) => before },
    { title: "Planned", format, value: ({ amount }) => amount },
    { title: "Change", format, value: ({ change }) => change },
    moneyColumn(answer, baseline),
  ];
}
