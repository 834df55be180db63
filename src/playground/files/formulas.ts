import { NAMESPACE } from "../../functions/catalogue";

/** Common functions newer than Excel 2007. In a file their names carry a prefix, or Excel shows #NAME?. */
const NEWER =
  `CEILING.MATH CHOOSECOLS CHOOSEROWS CONCAT DAYS DROP FLOOR.MATH FORMULATEXT HSTACK IFNA IFS ISFORMULA MAXIFS
  MINIFS NORM.DIST NORM.INV NUMBERVALUE RANDARRAY RANK.EQ SEQUENCE SORTBY STDEV.P STDEV.S SWITCH TAKE TEXTAFTER TEXTBEFORE
  TEXTJOIN TEXTSPLIT TOCOL TOROW UNIQUE VAR.P VAR.S VSTACK XLOOKUP XMATCH XOR`.split(/\s+/);
const PREFIXES = new Map([
  ...NEWER.map((name) => [name, "_xlfn."] as const),
  ["FILTER", "_xlfn._xlws."],
  ["SORT", "_xlfn._xlws."],
]);

/** Quoted text and sheet names, which stay as they are, or else a function's name. */
const CALL = /"[^"]*"|'[^']*'|([\w.]+)(?=\()/g;
/** How Excel saves an add-in's function. */
const SAVED_BY_EXCEL = `_xldudf_${NAMESPACE}_`;

const renameCalls = (formula: string, rename: (name: string) => string): string =>
  formula.replace(CALL, (whole, name?: string) => (name ? rename(name) : whole));

export const callsOurs = (formula: string): boolean =>
  [...formula.matchAll(CALL)].some(([, name]) => name?.toUpperCase().startsWith(`${NAMESPACE}.`));

export const fromFileFormula = (formula: string): string =>
  renameCalls(formula, (name) => name.replace(/^(_xlfn\.)?(_xlws\.)?/, "").replace(SAVED_BY_EXCEL, `${NAMESPACE}.`));

/** Without its `=`. */
export const toFileFormula = (formula: string): string =>
  renameCalls(formula.replace(/^=/, ""), (name) => (PREFIXES.get(name.toUpperCase()) ?? "") + name);
