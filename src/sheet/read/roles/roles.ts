/** The third stage of reading: what each column, row or matrix is for. */
import type { Area } from "../../cells";
import type { Evidence } from "./evidence";

/** Each role, as the pane calls it. Workbooks store the keys, so they never change. */
export const ROLE_TITLES = {
  // A number for each route.
  costs: "Costs",
  costPart: "Added to the costs",
  surcharge: "Share of the freight, added to it",
  rate: "Rate for each unit of distance",
  maxima: "Route maxima",
  minima: "Route minima",
  routeStatus: "Routes open or closed",
  plan: "Your shipments",
  current: "Today's amounts",
  // A number for each place.
  supply: "Supply",
  demand: "Demand",
  net: "Supply and demand in one",
  capacity: "Supply of a source, or limit of a hub",
  limit: "Most that may pass through",
  unitCost: "Cost for each unit sent out",
  arrivalCost: "Cost for each unit received",
  price: "Selling price",
  fixedCost: "Fixed cost if open",
  shortage: "Shortage costs",
  surplus: "Surplus costs",
  status: "Sites open or closed",
  singleSource: "Served from one source",
  latitude: "Latitude",
  longitude: "Longitude",
  // One number.
  open: "How many sites open",
  ignore: "Not part of the problem",
} as const;

export type Role = keyof typeof ROLE_TITLES;
export const ROLES = Object.keys(ROLE_TITLES) as Role[];
export const ROUTE_ROLES = ROLES.slice(0, ROLES.indexOf("supply"));
export const PLACE_ROLES = ROLES.slice(ROLES.indexOf("supply"), ROLES.indexOf("open"));

/** The roles that say how much a place has or needs. */
export const AMOUNT_ROLES: Role[] = ["supply", "capacity", "net", "demand"];

/** Numbers in this role are about the end of a route. Those in any other role for places are about its start. */
export const isAtDestinations = (role: Role): boolean =>
  ["demand", "price", "shortage", "arrivalCost", "singleSource"].includes(role);

/** Where the names for a range's numbers stand. */
export const NAME_FIELDS = ["from", "to", "place", "product"] as const;

/** Some numbers, what they are for, and where their names are. Without names, they are in the order of the costs. */
export interface RoleRange extends Partial<Record<(typeof NAME_FIELDS)[number], Area>> {
  role: Role;
  area: Area;
  evidence: Evidence;
  /** For numbers by route. A matrix has a row for each source, and a turned one for each destination. */
  shape?: "matrix" | "turned" | "list";
  /** The user has agreed to multiply the numbers by this, to bring them to the units of the rest. */
  scale?: number;
}

/** Where a problem is. Reading the same layout again gives the problem as it then stands. */
export interface Layout {
  /** The first tells this problem from any other: its costs, or the coordinates that stand for them. */
  roles: RoleRange[];
  /** A side that has no amounts has 1 at each place. */
  assignment?: boolean;
  pairs?: Pair[];
}

/** Two names that the user has said are one place. A name paired with itself is a place of its own. */
export type Pair = [typed: string, meant: string];

/** What the user has said about the numbers in some cells. */
export type Said = Pick<RoleRange, "role" | "area" | "scale">;

export interface Corrections {
  roles?: Said[];
  pairs?: Pair[];
}

export const homeOf = ({ roles }: Layout): Area => roles[0].area;

export const withRole = ({ roles }: Layout, ...wanted: Role[]): RoleRange[] =>
  roles.filter(({ role }) => wanted.includes(role));

/** An option, fixed costs or a number to open make it a choice of sites. */
export const choosesSites = (layout: Layout, options: { choosesSites?: boolean }): boolean =>
  !!options.choosesSites || withRole(layout, "fixedCost", "open").length > 0;

export const areasOf = (range: RoleRange): Area[] => [
  range.area,
  ...NAME_FIELDS.flatMap((field) => range[field] ?? []),
];

/** The user gave the costs, so nothing about the problem is a guess of ours. */
export const isPicked = ({ roles }: Layout): boolean => roles.every(({ evidence }) => evidence === "user");

export const correctionsOf = ({ roles, pairs }: Layout): Corrections => ({
  roles: roles.filter(({ evidence }) => evidence === "user"),
  pairs,
});

export const together = (...all: (Corrections | undefined)[]): Required<Corrections> => ({
  roles: all.flatMap((each) => each?.roles ?? []),
  pairs: all.flatMap((each) => each?.pairs ?? []),
});

export const BOTH_SIDES = ["supply", "demand"] as const;
export type Side = (typeof BOTH_SIDES)[number];

/** The words that differ between the two sides of a problem. */
export const SIDES = {
  supply: { place: "source", labels: "supplyLabels", end: "from", other: "demand" },
  demand: { place: "destination", labels: "demandLabels", end: "to", other: "supply" },
} as const;

const OPPOSITES: Partial<Record<Role, Role>> = {
  supply: "demand",
  capacity: "demand",
  demand: "supply",
  surplus: "shortage",
  shortage: "surplus",
  unitCost: "arrivalCost",
  arrivalCost: "unitCost",
};

/** The same numbers, with the routes running the other way. */
export function turnedRange(range: RoleRange): RoleRange {
  const shape = range.shape === "matrix" ? "turned" : range.shape === "turned" ? "matrix" : range.shape;
  return { ...range, from: range.to, to: range.from, shape };
}

/** The same cells, with sources and destinations changing places. */
export const swappedLayout = (layout: Layout): Layout => ({
  ...layout,
  roles: layout.roles.map((range) => ({ ...turnedRange(range), role: OPPOSITES[range.role] ?? range.role })),
});
