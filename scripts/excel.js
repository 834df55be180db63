// Desktop Excel: finding it, and loading the add-in into it. The packages are required late, once they are installed.
const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { fromRoot } = require("./run");

const MANIFEST = fromRoot("manifest.xml");
const WINDOWS_KEY = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

function hasDesktopExcel() {
  if (process.platform === "win32") return spawnSync("reg", ["query", WINDOWS_KEY]).status === 0;
  return process.platform === "darwin" && existsSync("/Applications/Microsoft Excel.app");
}

/** A certificate for localhost. The first time, the system asks the user to trust it. */
const localCertificate = () => require("office-addin-dev-certs").getHttpsServerOptions();

/** Registers the manifest and opens Excel. An XML manifest for Excel needs none of the peer that .npmrc leaves out. */
const sideload = () =>
  require("office-addin-debugging").startDebugging(MANIFEST, {
    appType: "desktop",
    app: "excel",
    enableDebugging: false,
  });

const unload = () => require("office-addin-debugging").stopDebugging(MANIFEST);

module.exports = { hasDesktopExcel, localCertificate, sideload, unload };
