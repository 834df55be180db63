import { solve } from "../../core/solve";
import { createRun } from "../../hosts/excel/batch";
import { shrink } from "../../hosts/excel/tiles";
import { rectAddress } from "../../sheet/address";
import type { Grid } from "../../sheet/cells";
import { findProblem } from "../../sheet/read/find";
import { type Check, FILL, SHEET, type Scratch, TEXTS, area, ask, block, values } from "./scratch";

const read = (scratch: Scratch, address: string): Promise<Grid> => scratch.workbook.read(area(scratch, address));

async function solveFromSheet(scratch: Scratch): Promise<unknown> {
  const [reading] = await findProblem(scratch.workbook, [area(scratch, "A1:E5")], { blanks: "refuse" });
  return reading.kind === "table" && solve(reading.problem).total;
}

const nameTwoCells = (scratch: Scratch): Promise<unknown> =>
  ask(scratch, "A1", ({ worksheet }) =>
    worksheet.names.add("check_several", `='${scratch.sheet}'!$B$2,'${scratch.sheet}'!$D$4`),
  );

async function namesReadBack({ workbook, sheet }: Scratch): Promise<string[]> {
  const definitions = await workbook.definitions((name) => name.startsWith("check_"));
  return definitions
    .filter((definition) => definition.sheet === sheet)
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ formula }) => formula.replaceAll(`'${sheet}'!`, ""));
}

async function looksOfCells(scratch: Scratch): Promise<unknown> {
  const wanted = { format: { font: { bold: true }, fill: { color: true } } };
  const cells = await ask(scratch, "D4", (range) => range.getCellProperties(wanted));
  const { font, fill } = cells.value[0][0].format!;
  return [font!.bold, fill!.color, ...(await read(scratch, "D4")).formats.flat()];
}

async function printing(scratch: Scratch): Promise<unknown> {
  const { orientation, zoom } = await ask(scratch, "A1", ({ worksheet }) =>
    worksheet.pageLayout.load("orientation,zoom"),
  );
  return [orientation, zoom.horizontalFitToPages, zoom.verticalFitToPages ?? 0];
}

/** Cancels a write over the sheet once it has begun. Every cell should come back from the hidden copy. */
function cancelledWrite(): Check {
  const contents = async (scratch: Scratch): Promise<string> => JSON.stringify(await read(scratch, "A1:I18"));
  let before = "";
  return {
    title: "A cancelled write puts everything back",
    expected: true,
    waits: true,
    async prepare(scratch) {
      before = await contents(scratch);
      const controller = new AbortController();
      const task = { signal: controller.signal, onProgress: () => controller.abort() };
      const target = { sheet: scratch.sheet, replacing: [area(scratch, "A1:I18")] };
      await scratch.workbook.write({ ...SHEET, blocks: [block("A1", [["Replaced"]])] }, target, task).catch((error) => {
        if (error !== controller.signal.reason) throw error;
      });
    },
    observe: async (scratch) => (await contents(scratch)) === before,
  };
}

const filterList = (scratch: Scratch): Promise<void> =>
  ask(scratch, "A20:B23", (range) =>
    range.worksheet.autoFilter.apply(range, 0, { filterOn: "Values", values: ["yes"] }),
  );

export const SHEET_CHECKS: Check[] = [
  { title: "Text that looks like something else stays text", expected: TEXTS, observe: values("A18:I18") },
  { title: "Cells are formatted many at a time", expected: [true, FILL, "0.0"], observe: looksOfCells },
  { title: "A sheet prints one page wide", expected: ["Landscape", 1, 0], observe: printing },
  {
    title: "Excel shrinks a range to its filled cells",
    expected: ["B14:B16"],
    observe: async (scratch) =>
      (await shrink(createRun(), scratch.sheet, [area(scratch, "B13:B17")])).map((used) => rectAddress(used)),
  },
  {
    title: "A spill is told from its neighbours",
    expected: ["A10:C12"],
    observe: async (scratch) => (await read(scratch, "A10:E12")).arrays?.map((cells) => rectAddress(cells)),
  },
  {
    title: "Names like Solver's read back",
    expected: ["=2.5", "=$B$2:$D$4", "=$B$2,$D$4"],
    prepare: nameTwoCells,
    observe: namesReadBack,
  },
  { title: "The pane's reader finds the paper's example", expected: 1650, observe: solveFromSheet },
  cancelledWrite(),
  {
    title: "A filter's hidden rows are seen",
    expected: [21],
    prepare: filterList,
    observe: async (scratch) => (await read(scratch, "A20:B23")).hiddenRows,
  },
  {
    title: "Amounts are filled in under a filter",
    expected: [1, 2, 3],
    prepare: (scratch) => scratch.workbook.fill(area(scratch, "B21:B23"), [[1], [2], [3]]),
    observe: values("B21:B23"),
  },
];
