import { callsOurs, fromFileFormula, toFileFormula } from "../../src/playground/files/formulas";

test("newer functions get their prefix in a file and lose it again, and text is left alone", () => {
  const formula = `=SUM(SORT(A1:A3),XLOOKUP("IFS(",'IFS(x)'!A:A,B:B))`;
  const saved = `SUM(_xlfn._xlws.SORT(A1:A3),_xlfn.XLOOKUP("IFS(",'IFS(x)'!A:A,B:B))`;
  expect(toFileFormula(formula)).toBe(saved);
  expect(fromFileFormula(`=${saved}`)).toBe(formula);
});

test("our functions are known however they were saved", () => {
  expect(fromFileFormula("=2*_xldudf_TP_COST(A1:E5)")).toBe("=2*TP.COST(A1:E5)");
  expect(["=2*tp.cost(A1:E5)", '="TP.COST("', "=HTTP.GET(A1)"].map(callsOurs)).toEqual([true, false, false]);
});
