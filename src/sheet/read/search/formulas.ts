import { tryParseAddress } from "../../address";
import type { Area, Grid } from "../../cells";
import type { Outline } from "../../workbook";

const REFERENCE = /(?:(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(])/gu;
const LONGEST = 2_000;

export function referencesOf(formula: string, sheet: string): Area[] {
  return (formula.slice(0, LONGEST).match(REFERENCE) ?? []).flatMap((text) => tryParseAddress(text, sheet) ?? []);
}

/** The cells that a formula adds up, if that is all it does. */
export function addedBy(formula: string, sheet: string): Area[] {
  const rest = formula.slice(0, LONGEST).replace(REFERENCE, "");
  return /^=[\s+]*(?:(?:SUM|SUBTOTAL)\([\d,\s]*\)|\+[\s+]*)$/i.test(rest) ? referencesOf(formula, sheet) : [];
}

/** The pairs of ranges that a sheet multiplies by SUMPRODUCT: costs and shipments, in either order. */
export function productsOf(grid: Grid, names: Outline["names"]): [Area, Area][] {
  const areaOf = (text: string): Area | null | undefined =>
    names.find(({ name }) => name.toLowerCase() === text.trim().toLowerCase())?.area ??
    tryParseAddress(text, grid.sheet);
  const pairs: [Area, Area][] = [];
  for (const row of Object.values(grid.formulas)) {
    row.forEach((formula) => {
      for (const [, first, second] of formula.includes("SUMPRODUCT")
        ? formula.matchAll(/SUMPRODUCT\(([^(),*]+)[,*]([^(),*]+)\)/g)
        : []) {
        const [a, b] = [areaOf(first), areaOf(second)];
        if (a && b && pairs.length < 100) pairs.push([a, b]);
      }
    });
  }
  return pairs;
}
