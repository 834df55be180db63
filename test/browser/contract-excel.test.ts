import { describeContract } from "../contract/suite";
import { openAdapter } from "../support/excel/adapter";
import { PROFILE_NAMES } from "../support/excel/profiles";

for (const profile of PROFILE_NAMES) {
  describeContract(profile, async ({ sheets, numberFormats = {}, names = {} }) => {
    const { workbook, excel } = await openAdapter({ profile, sheets });
    for (const [address, numberFormat] of Object.entries(numberFormats)) await excel.format(address, { numberFormat });
    for (const [name, address] of Object.entries(names)) await excel.addName(name, address);
    return {
      workbook,
      user: excel,
      pictureCount: async (sheet) => (await excel.pictures(sheet)).length,
      async styleAt(address) {
        const formats = await excel.formats(address);
        return {
          bold: formats["font.bold"],
          italic: formats["font.italic"],
          strike: formats["font.strikethrough"],
          fill: formats["fill.color"],
        };
      },
    };
  });
}
