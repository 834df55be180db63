import { excelWorkbook } from "../hosts/excel";
import { startUsingWorker } from "../jobs/browser";
import { mountPane } from "../taskpane/mount";
import { associateFunctions } from "./functions";

const EXCEL_API = "1.14";

const NO_OFFICE = "Microsoft's office.js did not load. Check your connection, then close this pane and open it again.";
const NOT_EXCEL = "This page is an add-in, and works only inside Excel.";
const TOO_OLD =
  "This Excel is too old. Transport Planner needs Excel 2021 or later, Microsoft 365, or Excel on the web.";

function showObstacle(message: string): void {
  document.getElementById("status")!.textContent = message;
  document.getElementById("elsewhere")!.hidden = false;
}

/** Excel gives the colours of its theme, if anything, and not whether it is dark. */
function isDark(): boolean {
  const background = Office.context.officeTheme?.bodyBackgroundColor ?? "";
  const [red, green, blue] = (background.match(/[0-9a-f]{2}/gi) ?? []).map((hex) => parseInt(hex, 16));
  if (blue === undefined) return matchMedia("(prefers-color-scheme: dark)").matches;
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") return showObstacle(NO_OFFICE);
  // Before anything is awaited: Excel may call a function as soon as the page has loaded.
  startUsingWorker();
  associateFunctions();

  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return showObstacle(NOT_EXCEL);
  if (!Office.context.requirements.isSetSupported("ExcelApi", EXCEL_API)) return showObstacle(TOO_OLD);

  const workbook = excelWorkbook();
  const selfCheck = async (): Promise<string> => (await import("./self-check")).selfCheck(workbook);
  mountPane(document.getElementById("pane")!, { workbook, dark: isDark(), selfCheck });
}

void start();
