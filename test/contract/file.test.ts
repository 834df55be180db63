import ExcelJS from "exceljs";
import { openFile } from "../../src/hosts/file";
import { rectAddress } from "../../src/sheet/address";
import { contains } from "../../src/sheet/cells";
import type { Driver, Seed } from "./driver";
import { at } from "./samples";
import { describeContract } from "./suite";

const cellOf = (book: ExcelJS.Workbook, address: string) =>
  book.getWorksheet(at(address).sheet)!.getCell(rectAddress(at(address)));

async function open({ sheets, numberFormats = {}, names = {} }: Seed): Promise<Driver> {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    rows.forEach((cells, row) =>
      cells.forEach((cell: any, column) => {
        sheet.getCell(row + 1, column + 1).value = cell?.formula ? { ...cell, formula: cell.formula.slice(1) } : cell;
      }),
    );
  }
  for (const [address, format] of Object.entries(numberFormats)) cellOf(book, address).numFmt = format;
  for (const [name, address] of Object.entries(names)) book.definedNames.add(address, name);

  const workbook = await openFile(new Uint8Array(await book.xlsx.writeBuffer()), "seed.xlsx");
  // Looks are judged from the saved file, as another program would find them.
  const saved = async () => new ExcelJS.Workbook().xlsx.load(Buffer.from(await workbook.toXlsx()) as any);
  return {
    workbook,
    pictureCount: async (sheet) => (await saved()).getWorksheet(sheet)!.getImages().length,
    async styleAt(address) {
      const { font, fill, value, worksheet }: any = cellOf(await saved(), address);
      const { top, left } = at(address);
      const conditional = worksheet.conditionalFormattings.find(
        ({ ref }: any) => value > 0 && ref.split(" ").some((part: string) => contains(at(part), top, left)),
      );
      const argb = conditional?.rules[0].style.fill.bgColor.argb ?? fill?.fgColor?.argb;
      return { bold: font?.bold, italic: font?.italic, strike: font?.strike, fill: argb && `#${argb.slice(2)}` };
    },
  };
}

describeContract("a file", open, { hasUser: false });
