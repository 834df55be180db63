import { readFile, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { InputError } from "../core/errors";
import { checkFileSize, openFile, workbookOf, type FileWorkbook } from "../hosts/file";
import { freeSheetName } from "../sheet/address";
import { withStamp } from "../sheet/out-of-date";
import { formatDate, formatTime } from "../sheet/report/dates";
import type { Report } from "../sheet/report/report";
import type { Flags } from "./flags";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
};

function refusing(action: string, path: string): (error: NodeJS.ErrnoException) => never {
  return ({ code = "", message }) => {
    throw new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`);
  };
}

export async function openInput(path: string, { encoding, delimiter }: Flags): Promise<FileWorkbook> {
  const { size } = await stat(path).catch(refusing("read", path));
  checkFileSize(size, basename(path));
  const bytes = await readFile(path).catch(refusing("read", path));
  return openFile(bytes, basename(path), { encoding, delimiter: delimiter === "tab" ? "\t" : delimiter });
}

/** Checked before any work is done. The input is never written over, under any of its names. */
export async function checkOutput(path: string, extension: string, input: string): Promise<void> {
  if (!path.toLowerCase().endsWith(extension)) throw new InputError(`${path} must end in ${extension}.`);
  const [from, to] = await Promise.all([input, path].map((each) => stat(each, { bigint: true }).catch(() => null)));
  if (from && to && from.dev === to.dev && from.ino === to.ino) {
    throw new InputError(`${path} is the file being read. Give the output another name.`);
  }
}

export const writeOutput = (path: string, data: Uint8Array | string): Promise<void> =>
  writeFile(path, data).catch(refusing("write", path));

/** The data stays in `input`, where no formula can watch it. So each sheet says which saving of that file it answers. */
export async function writeWorkbook(path: string, reports: Report[], input: string): Promise<void> {
  const { mtime } = await stat(input).catch(refusing("read", input));
  const stamp = `From ${basename(input)} as saved on ${formatDate(mtime)} at ${formatTime(mtime)}. Later edits are not shown.`;
  const names: string[] = [];
  for (const { name } of reports) names.push(freeSheetName(name, names));
  const workbook = await workbookOf(reports.map((report, at) => ({ ...withStamp(report, stamp), name: names[at] })));
  await writeOutput(path, await workbook.toXlsx());
}
