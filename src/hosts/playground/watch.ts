import {
  InsertColMutation,
  InsertRowMutation,
  MoveColsMutation,
  MoveRowsMutation,
  RemoveColMutation,
  RemoveRowMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SelectionMoveType,
} from "@univerjs/preset-sheets-core";
import { wholeSheet } from "../../sheet/address";
import type { WorkbookEvent } from "../../sheet/workbook";
import { toRect } from "./cells";
import type { Book, Spreadsheet } from "./spreadsheet";

/** Changes that shift other cells, anywhere on their sheet. */
const SHIFTS = [
  InsertRowMutation,
  InsertColMutation,
  RemoveRowMutation,
  RemoveColMutation,
  MoveRowsMutation,
  MoveColsMutation,
].map(({ id }) => id);
const DRAGGING = [SelectionMoveType.MOVE_START, SelectionMoveType.MOVING];

export function watchBook({ api }: Spreadsheet, book: Book, listener: (event: WorkbookEvent) => void): () => void {
  const edits = api.addEvent(api.Event.SheetValueChanged, ({ effectedRanges }) => {
    for (const range of effectedRanges) {
      if (range.getUnitId() !== book.getId()) continue;
      listener({ kind: "edited", area: { sheet: range.getSheetName(), ...toRect(range.getRange()) } });
    }
  });
  const commands = book.onCommandExecuted(({ id, params }) => {
    const { subUnitId, type } = (params ?? {}) as { subUnitId: string; type: SelectionMoveType };
    if (id === SetWorksheetActiveOperation.id || (id === SetSelectionsOperation.id && !DRAGGING.includes(type))) {
      listener({ kind: "selected" });
    }
    const shifted = SHIFTS.includes(id) && book.getSheetBySheetId(subUnitId);
    if (shifted) listener({ kind: "edited", area: wholeSheet(shifted.getSheetName()) });
  });
  return () => {
    edits.dispose();
    commands.dispose();
  };
}
