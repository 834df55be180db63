import { existsSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type Browser, type LaunchOptions, chromium } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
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

/** The Chromium in an npm package, for x64 Linux, with its own copy of the libraries that a bare system lacks. */
async function packagedBrowser(): Promise<LaunchOptions> {
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  // The package unpacks the libraries by itself only on AWS.
  const folder = dirname(require.resolve("@sparticuz/chromium"));
  const { inflate } = await import(join(folder, "lambdafs.cjs"));
  const libraries = await inflate(join(folder, "../../bin/al2023.tar.br"));
  // Without a font it crashes, and its own list of font folders takes the temporary folder to be /tmp.
  const fonts = join(tmpdir(), "fonts");
  const FONTCONFIG_FILE = join(fonts, `${process.pid}.conf`);
  writeFileSync(FONTCONFIG_FILE, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, "lib"), FONTCONFIG_FILE };
  return { executablePath, env };
}

/** Starts `CHROME_PATH`, or an installed Chrome, Edge or Chromium, or else the packaged one. It throws if none starts. */
export async function launchBrowser(): Promise<Browser> {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) return chromium.launch({ executablePath: CHROME_PATH, args: ARGS });
  const candidates = installedBrowsers().map((executablePath) => async () => ({ executablePath }) as LaunchOptions);
  if (process.platform === "linux" && process.arch === "x64") candidates.push(packagedBrowser);
  const failures = [];
  for (const candidate of candidates) {
    try {
      return await chromium.launch({ ...(await candidate()), args: ARGS });
    } catch (error) {
      failures.push(String(error));
    }
  }
  throw new Error(
    ["The browser tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.", ...failures].join("\n"),
  );
}
