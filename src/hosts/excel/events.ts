import { tryParseAddress, wholeSheet } from "../../sheet/address";
import type { WorkbookEvent } from "../../sheet/workbook";
import type { Run } from "./batch";
import { persist } from "./faults";

/** Passes on what the user does, for as long as the add-in runs. Tells whether Excel agreed to report it. */
export function listen(run: Run, emit: (event: WorkbookEvent) => void): Promise<boolean> {
  const onSelected = async (): Promise<void> => emit({ kind: "selected" });

  const onChanged = async ({ worksheetId, address, triggerSource }: Excel.WorksheetChangedEventArgs): Promise<void> => {
    if (triggerSource === "ThisLocalAddin") return;
    const report = async (context: Excel.RequestContext): Promise<void> => {
      const sheet = context.workbook.worksheets.getItemOrNullObject(worksheetId).load("name");
      await context.sync();
      if (sheet.isNullObject) return;
      for (const part of address.split(",")) {
        emit({ kind: "edited", area: tryParseAddress(part, sheet.name) ?? wholeSheet(sheet.name) });
      }
    };
    await persist(() => run(report));
  };

  return persist(() =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onSelectionChanged.add(onSelected);
      worksheets.onActivated.add(onSelected);
      worksheets.onChanged.add(onChanged);
      await context.sync();
    }),
  );
}
