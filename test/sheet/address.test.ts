import { InputError } from "../../src/core/errors";
import { areaAddress, freeSheetName, parseAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheet/address";
import { seeded } from "../support/random";

test.each([
  ["b2:d4", "Home!B2:D4"],
  ["=$D$4:$B$2", "Home!B2:D4"],
  ["'Bob''s costs!'!AA10", "'Bob''s costs!'!AA10"],
  ["Расходы!C:D", "'Расходы'!C1:D1048576"],
  ["2:3", "Home!A2:XFD3"],
  ["Q1!A1", "'Q1'!A1"],
])("%s is %s", (text, address) => {
  expect(areaAddress(parseAddress(text, "Home"))).toBe(address);
});

test.each(["", "B", "7", "A0", "XFE1", "A1048577", "A1:B", "A1:B2:C3", "A1,B2"])("%j is not a range", (text) => {
  expect(() => parseAddress(text, "Home")).toThrow(InputError);
});

test("any text gives an area on the sheet that reads back the same, or an InputError", () => {
  const random = seeded(2);
  const pieces = ["A", "XFD", "b", "1", "99", "1048576", "$", ":", ":", "!", "'", " ", "é", "C7", "D9"];
  let accepted = 0;
  for (let trial = 0; trial < 10_000; trial++) {
    const text = Array.from({ length: random.int(1, 6) }, () => random.pick(pieces)).join("");
    let area;
    try {
      area = parseAddress(text, "Home");
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      continue;
    }
    expect(area.top + area.rows <= SHEET_ROWS && area.left + area.columns <= SHEET_COLUMNS).toBe(true);
    expect(parseAddress(areaAddress(area, "$"), "Other")).toEqual(area);
    accepted++;
  }
  expect(accepted).toBeGreaterThan(300);
});

test("a new sheet's name is legal and unique in any case", () => {
  expect(freeSheetName("Plan", ["PLAN", "plan 2"])).toBe("Plan 3");
  expect(freeSheetName("a/b:" + "x".repeat(40), [`a b ${"x".repeat(27)}`])).toBe(`a b ${"x".repeat(25)} 2`);
});
