import { rect } from "../../sheet/cells";
import type { Report } from "../../sheet/report/report";
import { CALL_BYTES, type Step, rangeOf } from "./batch";
import { widthInPoints, widthSteps } from "./formats";

/** Excel allows no more. */
const MOST_PAGE_BREAKS = 1026;

/** What a report sets for its sheet as a whole. */
export interface Page {
  gridlines: boolean;
  orientation: Excel.PageLayout["orientation"];
  zoom: Excel.PageLayoutZoomOptions;
  breaks: number[];
  /** In points, from column A on. */
  widths: number[];
}

export const pageFor = ({ landscape, pageBreaks, columnWidths }: Report): Page => ({
  gridlines: false,
  orientation: landscape ? "Landscape" : "Portrait",
  // As many pages tall as it takes.
  zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
  breaks: pageBreaks.filter((row) => row > 0).slice(0, MOST_PAGE_BREAKS),
  widths: columnWidths.map(widthInPoints),
});

export async function loadPage(context: Excel.RequestContext, sheetId: string, columns: number): Promise<Page> {
  const sheet = context.workbook.worksheets.getItem(sheetId).load("showGridlines");
  const layout = sheet.pageLayout.load("orientation,zoom");
  const breaks = sheet.horizontalPageBreaks.load("items/rowIndex");
  const widths = rangeOf(sheet, rect(0, 0, 1, Math.max(columns, 1))).getColumnProperties({
    format: { columnWidth: true },
  });
  await context.sync();
  return {
    gridlines: sheet.showGridlines,
    orientation: layout.orientation,
    zoom: layout.zoom.scale ? { scale: layout.zoom.scale } : layout.zoom,
    breaks: breaks.items.map(({ rowIndex }) => rowIndex),
    widths: widths.value.map(({ format }) => format!.columnWidth!),
  };
}

export function pageSteps({ gridlines, orientation, zoom, breaks, widths }: Page): Step[] {
  const setUp = (sheet: Excel.Worksheet): void => {
    sheet.showGridlines = gridlines;
    sheet.pageLayout.orientation = orientation;
    sheet.pageLayout.zoom = zoom;
    sheet.horizontalPageBreaks.removePageBreaks();
    for (const row of breaks) sheet.horizontalPageBreaks.add(rangeOf(sheet, rect(row, 0)));
  };
  return [...widthSteps(widths), { bytes: (6 + 2 * breaks.length) * CALL_BYTES, apply: setUp }];
}
