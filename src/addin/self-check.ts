import { NAMESPACE } from "../functions/catalogue";
import { createRun } from "../hosts/excel/batch";
import { persist } from "../hosts/excel/faults";
import { deleteSheet } from "../hosts/excel/sheets";
import { freeSheetName } from "../sheet/address";
import { messageOf } from "../sheet/faults";
import type { Workbook } from "../sheet/workbook";
import { CHECKS, type Scratch, fillScratch } from "./checks";
import { argumentListeners } from "./functions";

const NEWEST_MINOR_VERSION = 30;

function describeExcel(): string {
  const { diagnostics, requirements, displayLanguage } = Office.context;
  let minor = NEWEST_MINOR_VERSION;
  while (minor > 1 && !requirements.isSetSupported("ExcelApi", `1.${minor}`)) minor--;
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi 1.${minor}, ${displayLanguage}`;
}

/** With the member that Excel refused, which is what a developer needs to know. */
function describeError(error: unknown): string {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  const place = cause instanceof OfficeExtension.Error ? ` [${cause.code} at ${cause.debugInfo.errorLocation}]` : "";
  return messageOf(error) + place;
}

async function runChecks(scratch: Scratch): Promise<string[]> {
  try {
    await fillScratch(scratch);
  } catch (error) {
    return [`FAIL  Writing a sheet: ${describeError(error)}`];
  }
  const lines: string[] = [];
  for (const { title, expected, observe } of CHECKS) {
    const seen = await observe(scratch).then(JSON.stringify, (error) => `an error: ${describeError(error)}`);
    if (expected === undefined) lines.push(`NOTE  ${title}: ${seen}`);
    else if (seen === JSON.stringify(expected)) lines.push(`PASS  ${title}`);
    else lines.push(`FAIL  ${title}: expected ${JSON.stringify(expected)}, got ${seen}`);
  }
  return lines;
}

/** Tries, on a sheet that it adds and then deletes, what only real Excel can settle. Gives a report to copy. */
export async function selfCheck(workbook: Workbook): Promise<string> {
  const { sheets } = await workbook.outline();
  const [selected] = await workbook.selection().catch(() => []);
  const sheet = freeSheetName(
    `${NAMESPACE} self-check`,
    sheets.map(({ name }) => name),
  );
  const scratch: Scratch = { workbook, sheet, sent: new Map() };
  const record = (sent: unknown, address: string): void => void scratch.sent.set(address, sent);

  argumentListeners.add(record);
  const lines = await runChecks(scratch);
  argumentListeners.delete(record);
  const run = createRun();
  if (!(await persist(() => run((context) => deleteSheet(context, sheet)))))
    lines.push(`FAIL  Deleting the sheet "${sheet}"`);
  if (selected) await persist(() => workbook.select(selected));

  const failed = lines.filter((line) => line.startsWith("FAIL")).length;
  const verdict = failed === 0 ? "Every check passed." : `Checks that failed: ${failed}.`;
  return ["Transport Planner self-check", describeExcel(), verdict, "", ...lines].join("\n");
}
