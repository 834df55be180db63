/** What the user calls their problem. */
import type { CellValue } from "../cells";
import { kindOf, labelOf } from "../read/cells/kinds";
import { isBlank } from "../read/cells/source";
import { isUnitText } from "../read/cells/units";
import { meaningOf } from "../read/cells/words";
import type { Reading } from "../read/reading";
import { areasOf } from "../read/roles/roles";

/** More is a sentence, and would not fit across a page in large type. */
const LONGEST = 60;
/** "Sheet1", in any language. */
const UNNAMED = /^\p{L}{4,}\d+$/u;

/** A heading such as "Unit costs" names one table, not the problem. */
const isTitle = (value: CellValue): boolean =>
  kindOf(value) === "text" && labelOf(value).length <= LONGEST && !meaningOf(value).pure && !isUnitText(value);

/** The highest text that stands alone in a row above the problem's header, and below any other numbers. */
function titleAbove({ layout, home, source }: Reading): string | undefined {
  const areas = layout.roles.flatMap(areasOf).filter(({ sheet }) => sheet === home.sheet);
  const header = Math.min(home.top - 1, ...areas.map(({ top }) => top));
  let title: string | undefined;
  for (let row = header - 1; row >= 0; row--) {
    const filled = (source.grid(home.sheet).values[row] ?? []).filter((value) => !isBlank(value));
    if (filled.filter((value) => typeof value === "number").length > 1) break;
    if (new Set(filled).size === 1 && isTitle(filled[0])) title = labelOf(filled[0]);
  }
  return title;
}

/** The title on the sheet of the costs, or else one made from that sheet's name. */
export function titleOf(reading: Reading): string {
  const { sheet } = reading.home;
  return titleAbove(reading) ?? (UNNAMED.test(sheet) ? "Shipping plan" : `Shipping plan: ${sheet}`);
}
