import { createDarkTheme, createLightTheme, FluentProvider, type BrandVariants } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheet/workbook";
import { App } from "./App";
import { Tracker } from "./problem/tracker";

export interface PaneOptions {
  workbook: Workbook;
  dark?: boolean;
  /** Tries the host, and gives a report to copy. */
  selfCheck?: () => Promise<string>;
}

const GREEN: BrandVariants = {
  10: "#02130B",
  20: "#042114",
  30: "#06301E",
  40: "#083D26",
  50: "#0A4A2F",
  60: "#0B5536",
  70: "#0D603D",
  80: "#0F6C45",
  90: "#2A8A5F",
  100: "#55B287",
  110: "#6FC09A",
  120: "#88CCAC",
  130: "#A2D8BE",
  140: "#BCE4D0",
  150: "#D5F0E0",
  160: "#EBF8F0",
};

/** Draws the pane. Gives a function that removes it. High contrast follows the system's forced colours. */
export function mountPane(element: HTMLElement, { workbook, dark = false, selfCheck }: PaneOptions): () => void {
  const tracker = new Tracker(workbook);
  const stop = tracker.start();
  const root = createRoot(element);
  const theme = dark ? createDarkTheme(GREEN) : createLightTheme(GREEN);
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
