import type { Network } from "../../core/network/network";
import type { Problem } from "../../core/problem";
import type { Area } from "../cells";
import type { Source } from "./source";

/** What a range holds. Workbooks store these names, so they never change. */
export const ROLES = [
  "costs",
  "supply",
  "demand",
  /** The names beside and above a matrix of costs. */
  "rowLabels",
  "columnLabels",
  /** The names beside supply and demand, where those are tables of their own. */
  "supplyLabels",
  "demandLabels",
  /** The columns of a route list. */
  "from",
  "to",
  /** The user's own shipments block, in the shape of the costs. */
  "plan",
  /** In the shape of the costs. */
  "maxima",
  "minima",
  /** In the shape of the demand, and of the supply. */
  "shortage",
  "surplus",
] as const;
export type Role = (typeof ROLES)[number];

/** Where a problem is. Reading the same layout again gives the problem as it then stands. */
export interface Layout {
  /** A matrix with no supply or demand is an assignment problem. A list with hubs or parallel routes is a network. */
  kind: "matrix" | "list";
  ranges: Partial<Record<Role, Area>> & { costs: Area };
  /** The rows of the matrix are destinations. */
  swapped: boolean;
}

export interface ReadOptions {
  /** What a blank cost means. */
  blanks: "closed" | "zero" | "refuse";
  /** Settles spellings such as 1,234 where the table does not. */
  decimalSeparator?: "." | ",";
}

export interface Notice {
  kind: "blank-costs" | "other";
  message: string;
}

interface ReadingBase {
  layout: Layout;
  /** One line that tells this reading from another: "Costs B2:D4, supply E2:E4, demand B5:D5". */
  summary: string;
  notices: Notice[];
  /** The user's number formats. */
  formats: { cost?: string; amount?: string };
  /** The sheet calls its numbers profits or revenues. */
  looksLikeProfit: boolean;
  /** The cells as they were read. */
  source: Source;
}

export interface TableReading extends ReadingBase {
  kind: "table";
  /** Always with names; its goal and shipping are left to the options. */
  problem: Problem & { sourceNames: string[]; destinationNames: string[] };
  /** Every amount is 1, as when there are costs only. */
  assignment: boolean;
  /** For a matrix: where each source and destination stands in the costs range, which may hold spacers too. */
  offsets?: { sources: number[]; destinations: number[] };
  /** For a list: the route that each of its rows names, or null for a row that names none. */
  listed?: ({ from: number; to: number } | null)[];
}

export interface NetworkReading extends ReadingBase {
  kind: "network";
  network: Network;
  /** The index in `network.routes` of each row of the list, or null for a row that names no route. */
  listed: (number | null)[];
}

export type Reading = TableReading | NetworkReading;
