import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The headless shell comes first, since it opens a tab fastest. */
const COMMANDS = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chromium",
  "chromium-browser",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

/** Keeps the browser itself off the network, whatever a page may ask. */
const OFFLINE = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost", "--no-proxy-server"];

/**
 * Full Chrome starts two more renderers for each window's address bar, which nearly doubles the cost of opening a tab.
 * This switch replaces Playwright's own list, so it also names the features that call home or hold up input.
 */
const UNWANTED = [
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess", "AimEnabled", "LensOverlay"],
  ...["MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "Translate", "HttpsUpgrades", "PaintHolding"],
];
const ARGS = [...OFFLINE, `--disable-features=${UNWANTED.join(",")}`];

function installedBrowsers(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const within = (folders: (string | undefined)[], files: string[]) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
  return [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within(
      ["/Applications", join(homedir(), "Applications")],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].filter((path) => existsSync(path));
}

/** Starts `CHROME_PATH`, or else an installed Chrome, Edge or Chromium. It throws if none starts. */
export async function launchBrowser(): Promise<Browser> {
  const { CHROME_PATH } = process.env;
  const failures = [];
  for (const executablePath of CHROME_PATH ? [CHROME_PATH] : installedBrowsers()) {
    try {
      return await chromium.launch({ executablePath, args: ARGS });
    } catch (error) {
      failures.push(String(error));
    }
  }
  throw new Error(
    ["The browser tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.", ...failures].join("\n"),
  );
}
