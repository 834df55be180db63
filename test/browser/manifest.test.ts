import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NAMESPACE } from "../../src/functions/catalogue";
import { SITE_DIR, builtFile } from "../support/browser";

// The schema cannot see any of these faults.
const manifest = builtFile("manifest.xml").replace(/<!--.*?-->/gs, "");
const all = (pattern: RegExp) => [...manifest.matchAll(pattern)].map((match) => match.slice(1));
const resources = new Map(all(/<bt:\w+ id="(.+?)" DefaultValue="(.*?)"/g) as [string, string][]);
const residAfter = (tag: string) => new RegExp(`<${tag}[ >].*?resid="(.+?)"`, "s").exec(manifest)![1];
const base = resources.get(residAfter("Runtime"))!.replace(/taskpane\.html$/, "");
const fileAt = (url: string) => join(SITE_DIR, url.slice(base.length));

test("every resid names a resource, and every resource is used", () => {
  expect(new Set(all(/resid="(.+?)"/g).flat())).toEqual(new Set(resources.keys()));
  expect([...resources.keys()].filter((id) => id.length > 32)).toEqual([]);
});

test("every address is secure and is a file of the build", () => {
  const urls = all(/DefaultValue="(\w+:\/\/.+?)"/g).flat();
  expect(base).toMatch(/^https:\/\/.*\/$/);
  expect(urls.length).toBeGreaterThan(5);
  expect(urls.filter((url) => !url.startsWith(base) || !existsSync(fileAt(url)))).toEqual([]);
});

test("the pane and the functions share one long-lived runtime", () => {
  expect(manifest).toMatch(/<Host xsi:type="Workbook">\s*<Runtimes>\s*<Runtime resid="[^"]+" lifetime="long"/);
  expect(manifest).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
  expect(new Set(["Runtime", "Page", "FunctionFile", "Action"].map(residAfter)).size).toBe(1);
  expect(manifest).not.toContain("TaskpaneId");
  expect(resources.get(residAfter("Metadata"))).toBe(`${base}functions.json`);
  expect(resources.get(residAfter("Namespace"))).toBe(NAMESPACE);
});

test("every icon comes in the sizes that Office requires, and is the size that it claims", () => {
  const sizeOf = (url: string) => [16, 20].map((offset) => readFileSync(fileAt(url)).readUInt32BE(offset));
  const icons = all(/<Icon>(.*?)<\/Icon>/gs).flat();
  expect(icons).toHaveLength(2);
  for (const icon of icons) {
    const images = [...icon.matchAll(/size="(\d+)" resid="(.+?)"/g)];
    expect(images.map(([, size]) => Number(size))).toEqual([16, 32, 80]);
    for (const [, size, resid] of images) expect(sizeOf(resources.get(resid)!)).toEqual([+size, +size]);
  }
  expect(all(/IconUrl DefaultValue="(.+?)"/g).map(([url]) => sizeOf(url))).toEqual([
    [32, 32],
    [64, 64],
  ]);
});
