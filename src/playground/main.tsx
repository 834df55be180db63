import { createRoot } from "react-dom/client";
import { registerFunctions } from "../hosts/playground/functions";
import { createSpreadsheet } from "../hosts/playground/spreadsheet";
import { startUsingWorker } from "../jobs/browser";
import { Bar } from "./bar";
import { Desk } from "./desk";
import { showReasons } from "./reasons";
import { scrollBySwiping } from "./touch";
import "./playground.css";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

async function start(): Promise<void> {
  startUsingWorker();
  const spreadsheet = createSpreadsheet(element("grid"));
  const desk = new Desk(spreadsheet, element("pane"));
  registerFunctions(spreadsheet);
  showReasons(spreadsheet, element("reason"));
  scrollBySwiping(element("grid"));
  await desk.showExample();
  createRoot(element("bar")).render(<Bar desk={desk} />);

  for (const id of ["bar", "pane"]) element(id).addEventListener("pointerdown", () => desk.workbook.finishEditing());
  window.addEventListener("beforeunload", (event) => desk.edited && event.preventDefault());
  // The grid is a canvas, so the tests reach its cells through this.
  Object.assign(window, { playground: desk });
}

void start();
