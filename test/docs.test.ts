import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Papa from "papaparse";
import { LIMITS } from "../src/core/limits";
import { callFunction } from "../src/functions/call";
import { FUNCTIONS } from "../src/functions/catalogue";
import * as library from "../src/index";
import { parseAddress } from "../src/sheet/address";
import { emptyGrid, valuesIn } from "../src/sheet/cells";
import { MOST_VALUES } from "../src/sheet/what-if";
import { commandInFolder } from "./support/command";

const ROOT = join(__dirname, "..");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (language: string) =>
  PAGES.flatMap((page) =>
    [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)\\n\`\`\``, "gms"))].map(([, code]) => code),
  );
const examplesOf = (language: string, arrow: string) =>
  blocksOf(language).flatMap((code) =>
    code.split("\n").flatMap((line) => (line.includes(arrow) ? [line.split(arrow)] : [])),
  );

const rowsOf = (csv: string, newline?: any) =>
  Papa.parse<any[]>(csv, { delimiter: ",", newline, dynamicTyping: true }).data;
const TABLE = rowsOf(/```csv\n(.*?)\n```/s.exec(textOf("docs/functions.md"))![1]);

/** Enough of Excel's syntax for the examples: one call, of ranges, array constants, text and numbers. */
function calculate(formula: string): Promise<any> {
  const [, name, list] = /^=TP\.(\w+)\((.*)\)$/.exec(formula)!;
  const args = [...`${list},`.matchAll(/(\{.*?\}|".*?"|[^,]*),/g)].map(([, text]) => {
    if (text.startsWith("{")) return rowsOf(text.slice(1, -1).replaceAll(";", "\n"), "\n");
    if (/^[A-Z]/.test(text)) return valuesIn({ ...emptyGrid(""), values: TABLE }, parseAddress(text, ""));
    return text ? JSON.parse(text) : undefined;
  });
  return callFunction(name, args);
}

test.each(examplesOf("excel", " → "))("%s gives %s", async (formula, shown) => {
  const { value, message } = await calculate(formula);
  const rows = Array.isArray(value) ? value : [[value ?? message]];
  expect(
    rows
      .slice(0, shown.split(";").length)
      .map((row) => row.join(", "))
      .join("; "),
  ).toBe(shown);
});

test.each(FUNCTIONS)(
  "the help's example for $name gives a value, and the manual lists the function",
  async ({ name, example }) => {
    expect(await calculate(example)).toHaveProperty("value");
    expect(textOf("docs/functions.md")).toContain(`| \`TP.${name}(`);
  },
);

const { run, csv } = commandInFolder();
test.each(examplesOf("sh", " # → "))("%s prints %s", (command, shown) => {
  csv("paper.csv", TABLE);
  const { status, stdout } = run(
    ...command
      .match(/"[^"]*"|\S+/g)!
      .slice(1)
      .map((word) => word.replaceAll('"', "")),
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining(shown)]);
});

test.each(blocksOf("js"))("library example %# gives what it says", (code) => {
  const checked = code
    .replace(/import (\{.*\}) from "transport-planner"/, "const $1 = library")
    .replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual($2);");
  expect.assertions(code.split("→").length - 1);
  new Function("library", "expect", checked)(library, expect);
});

test("the stated limits are the real ones", () => {
  const stated = [...textOf("docs/limits.md").matchAll(/\| ([\d,]+) +\|$/gm)].map(([, figure]) =>
    Number(figure.replaceAll(",", "")),
  );
  expect(stated.sort()).toEqual([...Object.values(LIMITS), MOST_VALUES].sort());
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", "\\W+")}$`, "im").test(textOf(target));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
