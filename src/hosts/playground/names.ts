import {
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam,
} from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import { tryParseAddress } from "../../sheet/address";
import type { DefinedName } from "../file/contents";
import { isMemoryName } from "../file/memory";
import type { Book, Spreadsheet } from "./spreadsheet";

/** A workbook's defined names, in the form that files have them. Changes made here stay out of the user's Undo. */
export class Names {
  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly book: Book,
  ) {}

  all(): DefinedName[] {
    const sheetIds = this.book.getSheets().map((sheet) => sheet.getSheetId());
    return this.definitions().map(({ name, formulaOrRefString, localSheetId = "" }) => ({
      name,
      formula: formulaOrRefString.replace(/^=/, ""),
      localSheetId: sheetIds.includes(localSheetId) ? sheetIds.indexOf(localSheetId) : undefined,
    }));
  }

  add(names: DefinedName[]): void {
    const sheets = this.book.getSheets();
    for (const definition of names) {
      const { name, formula, localSheetId = -1 } = definition;
      this.change(SetDefinedNameMutation, {
        id: generateRandomId(),
        name,
        formulaOrRefString: tryParseAddress(formula, "") ? formula : `=${formula}`,
        localSheetId: sheets[localSheetId]?.getSheetId() ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
        hidden: isMemoryName(definition) || name.startsWith("solver_"),
      });
    }
  }

  forgetMemory(): void {
    for (const definition of this.definitions()) {
      if (isMemoryName({ name: definition.name, formula: "" })) this.change(RemoveDefinedNameMutation, definition);
    }
  }

  private definitions(): IDefinedNamesServiceParam[] {
    return Object.values(
      this.spreadsheet.services.get(IDefinedNamesService).getDefinedNameMap(this.book.getId()) ?? {},
    );
  }

  private change(mutation: { id: string }, definition: IDefinedNamesServiceParam): void {
    this.spreadsheet.api.syncExecuteCommand(mutation.id, { ...definition, unitId: this.book.getId() });
  }
}
