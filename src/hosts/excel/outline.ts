import type { Area } from "../../sheet/cells";
import type { Outline } from "../../sheet/workbook";
import { POSITION, rectOf } from "./batch";
import { areaOfName, isMemoryName, loadNames } from "./memory";

export async function loadOutline(context: Excel.RequestContext): Promise<Outline> {
  const { workbook } = context;
  const sheets = workbook.worksheets.load("items/name,items/visibility");
  const active = workbook.worksheets.getActiveWorksheet().load("name");
  const tables = workbook.tables.load("items/name,items/showTotals,items/worksheet/name");
  const globalNames = loadNames(workbook.names);
  const application = workbook.application.load("decimalSeparator");
  await context.sync();

  const used = sheets.items.map((sheet) => sheet.getUsedRangeOrNullObject(true).untrack().load(POSITION));
  const localNames = sheets.items.map((sheet) => loadNames(sheet.names));
  const tableRanges = tables.items.map((table) => table.getRange().untrack().load(POSITION));
  await context.sync();

  // A name for several areas, or for cells of another workbook, parses as a sheet that does not exist.
  const isHere = (area: Area | null): area is Area => sheets.items.some(({ name }) => name === area?.sheet);
  return {
    sheets: sheets.items.map(({ name, visibility }, index) => ({
      name,
      hidden: visibility !== "Visible",
      used: used[index].isNullObject ? null : rectOf(used[index]),
    })),
    activeSheet: active.name,
    names: [globalNames, ...localNames]
      .flatMap(({ items }) => items)
      .flatMap((item) => {
        const area = areaOfName(item);
        return isHere(area) && !isMemoryName(item.name) ? { name: item.name, area } : [];
      }),
    tables: tables.items.map(({ name, showTotals, worksheet }, index) => {
      const cells = rectOf(tableRanges[index]);
      return { name, area: { ...cells, sheet: worksheet.name, rows: cells.rows - Number(showTotals) } };
    }),
    decimalSeparator: application.decimalSeparator === "," ? "," : ".",
  };
}

export async function loadSelection(context: Excel.RequestContext): Promise<Area[]> {
  const areas = context.workbook.getSelectedRanges().untrack().areas.load(POSITION);
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  await context.sync();
  return areas.items.map((range) => ({ ...rectOf(range), sheet: sheet.name }));
}
