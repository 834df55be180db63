import { areaAddress, tryParseAddress } from "../../../../src/sheet/address";
import type { Book, Name } from "../book";
import { notSimulated, refuse } from "../faults";
import type { Sheet } from "../sheet";
import type { Range } from "./range";

class NamedItem {
  constructor(
    private book: Book,
    private name: Name,
  ) {}

  get _Id() {
    return this.name.name;
  }
  get Name() {
    return this.name.name;
  }
  get Type() {
    return this.name.area ? "Range" : "Error";
  }
  get Value() {
    return this.name.area ? areaAddress(this.name.area, "$") : "#REF!";
  }
  set Visible(visible: boolean) {
    this.name.visible = visible;
  }
  Delete() {
    this.book.names = this.book.names.filter((name) => name !== this.name);
  }
}

/** The names of one sheet, or those of the workbook. Neither collection shows the other's. */
export class Names {
  constructor(
    private book: Book,
    private scope?: Sheet,
  ) {}

  items() {
    return this.book.names.filter(({ scope }) => scope === this.scope).map((name) => new NamedItem(this.book, name));
  }
  item(name: string) {
    return this.find(name) ?? refuse("ItemNotFound", `There is no name ${name}.`);
  }
  Add(name: string, range: Range | string) {
    if (typeof range === "string") notSimulated("a name for a formula");
    const looksLikeCell = tryParseAddress(name, "") || /^(r\d*)?(c\d*)?$/i.test(name);
    if (!/^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) || looksLikeCell)
      refuse("InvalidArgument", `${name} is no name.`);
    if (this.find(name)) refuse("ItemAlreadyExists", `There is already a name ${name}.`);
    this.book.names.push({ name, area: { ...range.rect, sheet: range.sheet.name }, visible: true, scope: this.scope });
    return this.item(name);
  }

  private find(name: string) {
    return this.items().find((item) => item.Name.toLowerCase() === name.toLowerCase());
  }
}
