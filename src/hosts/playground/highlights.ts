import { CFRuleType, CFSubRuleType } from "@univerjs/preset-sheets-conditional-formatting";
import { generateRandomId, type IStyleData } from "@univerjs/presets";
import { cellAddress } from "../../sheet/address";
import { intersection, type Rect } from "../../sheet/cells";
import { toRange, toRect } from "./cells";
import type { Sheet } from "./spreadsheet";

/** A condition such as "above 0", for numbers alone: to a spreadsheet, any text is above any number. */
export function numberCondition([{ top, left }]: Rect[], test: string): string {
  const cell = cellAddress(top, left);
  return `=AND(ISNUMBER(${cell}),${cell}${test})`;
}

/** Adds a conditional format. `condition` is a formula for the first cell. */
export function highlight(sheet: Sheet, rects: Rect[], condition: string, style: IStyleData): void {
  sheet.addConditionalFormattingRule({
    cfId: generateRandomId(),
    ranges: rects.map(toRange),
    stopIfTrue: false,
    rule: { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value: condition, style },
  });
}

export function removeHighlights(sheet: Sheet, rects: Rect[]): void {
  for (const { cfId, ranges } of [...sheet.getConditionalFormattingRules()]) {
    const touched = ranges.some((range) => rects.some((rect) => intersection(rect, toRect(range))));
    if (touched) sheet.deleteConditionalFormattingRule(cfId);
  }
}
