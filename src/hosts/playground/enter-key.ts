import type { FUniver } from "@univerjs/presets";
import type { Book } from "./spreadsheet";

/** A formula that does not end in the middle of a function's name. */
const FINISHED = /^=.*[^a-z.]$/is;

/**
 * Makes Enter enter a finished formula. Univer's list of functions lags behind a quick typist, and Enter would pick
 * from the stale list, so that `=TP.PLAN(A1:E5)` became `=TP.VAMCOST(A1:E5)`. To hear the key first, call this before
 * Univer is made, and then give Univer to the function returned.
 */
export function guardEnterKey(): (api: FUniver) => void {
  let finished: Book | undefined;

  function onKey(event: KeyboardEvent): void {
    const modified = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey || event.isComposing;
    if (event.key !== "Enter" || modified || !finished?.isCellEditing()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void finished.endEditingAsync(true);
  }
  window.addEventListener("keydown", onKey, { capture: true });

  return (api) => {
    api.addEvent(api.Event.SheetEditEnded, () => (finished = undefined));
    api.addEvent(api.Event.SheetEditChanging, ({ workbook, value }) => {
      finished = FINISHED.test(value.toPlainText().trim()) ? workbook : undefined;
    });
  };
}
