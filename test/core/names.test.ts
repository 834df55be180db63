import { closestName, listed, nameKey } from "../../src/core/names";

test("case, stray spaces and the encoding of accents do not make another name", () => {
  expect(nameKey(" SA\u0303O\u00a0 Paulo\u200b")).toBe(nameKey("são paulo"));
  expect(nameKey("Plant 1")).not.toBe(nameKey("Plant 2"));
});

test.each([
  ["Yrok", "York"],
  ["manchestr", "Manchester"],
  ["Glasgow", undefined],
  ["B", undefined],
])("%s is taken as a slip for %s", (name, meant) => {
  expect(closestName(name, ["A", "Leeds", "York", "Manchester"])).toBe(meant);
});

test("a list reads as a sentence, and a long one is cut short", () => {
  expect(["A", "AB", "ABCD", "ABCDEF"].map((names) => listed([...names]))).toEqual([
    "A",
    "A and B",
    "A, B, C and D",
    "A, B, C and 3 others",
  ]);
});
