import { InputError } from "../../src/core/errors";
import { DEFAULT_SETTINGS, optionsText, parseMethod, parseOptions } from "../../src/sheet/options";
import { seeded } from "../support/random";

test.each([
  ["VOGEL", "vam"],
  ["Vogel's Approximation Method", "vam"],
  ["shimshak", "svam"],
  ["Goyal", "gvam"],
  ["balakrishnan", "mvam"],
  ["north-west", "nwc"],
  [" Northwest corner rule ", "nwc"],
  ["least cost", "lcm"],
  ["Best", "best"],
])("the method %j is %s", (text, method) => {
  expect(parseMethod(text)).toBe(method);
});

test("options ignore case, spaces and order", () => {
  expect(parseOptions(" Ties = Cheapest;MAXIMIZE, when both end=row, blanks=0, choices=2 1,")).toEqual({
    ...DEFAULT_SETTINGS,
    goal: "max",
    ties: "cheapest",
    whenBothEnd: "row",
    blanks: "zero",
    choices: [1, 0],
  });
});

test.each([
  ["mxa", /"mxa" is not an option. Did you mean "max"/],
  ["ties=last", /ties cannot be "last". Use first, cheapest or largest/],
  ["min, max", /goal twice/],
  ["choices=0", /not a list of choices/],
  ["__proto__=1", /not an option/],
])("%j is refused by name", (text, message) => {
  expect(() => parseOptions(text)).toThrow(message);
});

test("any text gives settings that survive being written out, or an InputError", () => {
  const random = seeded(1);
  const words = [
    "max",
    "ties",
    "largest",
    "choices",
    "2",
    "0",
    "=",
    "=",
    ",",
    ",",
    " ",
    ":",
    "modi",
    "rows",
    "destinations",
  ];
  const odd = ["constructor", "\n", "∞", "(", "partial", "decimal=comma", "blanks=0", "assignment", "optional"];
  let accepted = 0;
  for (let trial = 0; trial < 5000; trial++) {
    const text = Array.from({ length: random.int(1, 5) }, () => random.pick([...words, ...odd])).join("");
    let settings;
    try {
      settings = parseOptions(text);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      continue;
    }
    expect(parseOptions(optionsText(settings))).toEqual(settings);
    accepted++;
  }
  expect(accepted).toBeGreaterThan(300);
});
