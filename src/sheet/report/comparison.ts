import type { Comparison } from "../../core/compare";
import { METHODS } from "../../core/methods";
import type { Reading } from "../read/reading";
import { ReportBuilder, STYLES } from "./builder";
import type { Report } from "./report";
import { comparisonRows } from "./tables";

export function comparisonReport(reading: Reading, comparisons: Comparison[]): Report {
  const builder = new ReportBuilder("Comparison", "Methods compared", reading.summary);
  const { cost } = reading.formats;
  const body = builder.table(comparisonRows(comparisons), [undefined, cost, cost, "0.00"]);
  const optimal = comparisons.flatMap(({ total }, index) =>
    total !== null && total === comparisons[0].total ? [{ ...body, top: body.top + index, rows: 1 }] : [],
  );
  builder.style(optimal, STYLES.used);
  for (const each of comparisons) {
    if (each.total === null) builder.note(`${METHODS[each.method].title}: ${each.reason}`, STYLES.muted);
  }
  return builder.build();
}
