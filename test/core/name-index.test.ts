import { NameIndex } from "../../src/core/name-index";
import { nameKey } from "../../src/core/names";
import { listOf } from "../support/problems";
import { seeded } from "../support/random";

test("two names share a number exactly when they share a key", () => {
  const random = seeded(1);
  const letters = [..."aAkK1_{[@` ", "\t", "\u00a0", "\u200b", "é", "É", "e\u0301", "\u212a", "仓"];
  const names = listOf(5000, () => listOf(random.int(0, 4), () => letters[random.int(0, letters.length - 1)]).join(""));
  const keys = [...new Set(names.map(nameKey))];
  const index = new NameIndex(keys.length);
  const numbers = names.map((name) => keys.indexOf(nameKey(name)));
  expect(names.map((name) => index.add(name))).toEqual(numbers);
  expect(names.map((name) => index.find(name))).toEqual(numbers);
  expect(index.find("York")).toBe(-1);
});
