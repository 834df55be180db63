import { FluentProvider } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheet/workbook";
import { App } from "./App";
import { Tracker } from "./problem/tracker";
import { DARK_THEME, LIGHT_THEME } from "./theme";

export interface PaneOptions {
  workbook: Workbook;
  dark?: boolean;
  /** Tries the host, and gives a report to copy. */
  selfCheck?: () => Promise<string>;
}

/** Draws the pane. Gives a function that removes it. High contrast follows the system's forced colours. */
export function mountPane(element: HTMLElement, { workbook, dark = false, selfCheck }: PaneOptions): () => void {
  const tracker = new Tracker(workbook);
  const stop = tracker.start();
  const root = createRoot(element);
  const theme = dark ? DARK_THEME : LIGHT_THEME;
  root.render(
    <FluentProvider theme={theme} style={{ minHeight: "100%", colorScheme: dark ? "dark" : "light" }}>
      <App tracker={tracker} selfCheck={selfCheck} />
    </FluentProvider>,
  );
  return () => {
    stop();
    root.unmount();
  };
}
