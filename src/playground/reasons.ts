import { errorReason } from "../hosts/playground/functions";
import type { Spreadsheet } from "../hosts/playground/spreadsheet";
import { cellAddress } from "../sheet/address";

/** Says in `element` why a formula of ours is an error, when it has just been typed or its cell is selected. */
export function showReasons({ api }: Spreadsheet, element: HTMLElement): void {
  let typed: { row: number; column: number }[] = [];

  function update(): void {
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const active = sheet?.getActiveCell();
    const cells = active ? [{ row: active.getRow(), column: active.getColumn() }, ...typed] : [];
    const [text = ""] = cells.flatMap(({ row, column }) => {
      const reason = sheet && errorReason(sheet, row, column);
      return reason ? `The formula in ${cellAddress(row, column)}: ${reason}` : [];
    });
    element.textContent = text;
    element.hidden = text === "";
  }

  api.addEvent(api.Event.SheetEditEnded, ({ row, column }) => (typed = [{ row, column }]));
  for (const event of [api.Event.CellPointerDown, api.Event.ActiveSheetChanged, api.Event.WorkbookCreated]) {
    api.addEvent(event, () => {
      typed = [];
      update();
    });
  }
  api.addEvent(api.Event.SelectionChanged, update);
  api.getFormula().calculationResultApplied(update);
}
