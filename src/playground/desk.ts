import { IUndoRedoService, LifecycleService, LifecycleStages, type IWorkbookData } from "@univerjs/presets";
import { SPARE_COLUMNS, SPARE_ROWS } from "../hosts/playground/cells";
import type { Spreadsheet } from "../hosts/playground/spreadsheet";
import { PlaygroundWorkbook } from "../hosts/playground/workbook";
import { EXAMPLES } from "../sheet/examples";
import type { Outline } from "../sheet/workbook";
import { mountPane } from "../taskpane/mount";

/** The workbook that is open, with its pane. */
export class Desk {
  workbook!: PlaygroundWorkbook;
  private unmountPane?: () => void;
  /** The latest step for Undo when the workbook was last opened or downloaded. */
  private savedStep: unknown = null;

  constructor(
    readonly spreadsheet: Spreadsheet,
    private readonly pane: HTMLElement,
  ) {}

  /** It holds changes that are in no file. */
  get edited(): boolean {
    return this.workbook.book.isCellEditing() || this.latestStep() !== this.savedStep;
  }

  markSaved(): void {
    this.savedStep = this.latestStep();
  }

  /** Shows a new workbook in place of the last. `finish` adds to it what its data cannot hold. */
  async show(
    data: Partial<IWorkbookData>,
    finish: (workbook: PlaygroundWorkbook) => Promise<void>,
    decimalSeparator?: Outline["decimalSeparator"],
  ): Promise<void> {
    const { api, services } = this.spreadsheet;
    this.unmountPane?.();
    if (this.workbook) api.disposeUnit(this.workbook.book.getId());
    this.workbook = new PlaygroundWorkbook(this.spreadsheet, api.createWorkbook(data), decimalSeparator);
    try {
      await this.drawn();
      await finish(this.workbook);
    } finally {
      services.get(IUndoRedoService).clearUndoRedo(this.workbook.book.getId());
      this.markSaved();
      this.unmountPane = mountPane(this.pane, { workbook: this.workbook });
    }
  }

  showExample(): Promise<void> {
    const { report, table } = EXAMPLES[0];
    const sheet = { id: "example", name: "Example", rowCount: SPARE_ROWS, columnCount: SPARE_COLUMNS };
    return this.show(
      { name: "Transport plan", sheetOrder: [sheet.id], sheets: { [sheet.id]: sheet } },
      async (workbook) => {
        await workbook.write(report, { sheet: sheet.name, replacing: [] });
        workbook.book.getActiveSheet().setHiddenGridlines(false);
        await workbook.select({ ...table, sheet: sheet.name });
      },
    );
  }

  /** Univer starts its parts in stages after its first workbook is made. */
  private drawn(): Promise<void> {
    return this.spreadsheet.services.get(LifecycleService).onStage(LifecycleStages.Rendered);
  }

  private latestStep(): unknown {
    return this.spreadsheet.services.get(IUndoRedoService).pitchTopUndoElement() ?? null;
  }
}
