/**
 * Finds problems on a sheet that nobody has marked up, in four steps.
 *
 * 1. Scan. `lists` finds lists of routes by their headers, and `boxes` grows rectangles around the other numbers.
 * 2. Survey. Each box becomes a block (`blocks`): `labels` finds its names, and `lines` and `frame` give each row and
 *    column a role, such as supply or sum. The lines with no role are its body (`bodies`), and those that may hold
 *    amounts are its strips (`strips`).
 * 3. Propose. `matrices` pairs each body with amounts: strips tied to it by place or name (`links`), or else those that
 *    `constraints` or `corners` show. `propose` adds its shipments and limits (`twins`). `route-lists` does the same for
 *    lists, and `pointed` for named ranges and selections. A proposal is ranges and evidence: no number is read yet.
 * 4. Choose. `choose` keeps the proposals nearest the selection, then the surest, reads them, and drops `copies`. One
 *    reading is the answer, and several are a question.
 *
 * A `View` shows a sheet by rows or by columns, so each rule is written once for both.
 */
import type { Area, Grid } from "../../cells";
import { proposalsOf } from "./choose";
import { type Names, type Proposal, scanSheet, surveySheet } from "./survey";

/** The first three steps, on one sheet. */
export const proposalsOn = (grid: Grid, names: Names, focus: Area): Proposal[] =>
  proposalsOf(surveySheet(scanSheet(grid), names, focus));
