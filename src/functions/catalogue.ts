import { METHOD_NAMES, VOGEL_METHODS } from "../core/methods";

export const NAMESPACE = "TP";

export interface Parameter {
  name: string;
  description: string;
  optional: boolean;
  /** A range, or one piece of text. */
  type: "cells" | "text";
  /** Offered while typing, where Excel can. Aliases are accepted too. */
  suggestions?: readonly string[];
  /** Names that list of suggestions, where another parameter of this name has a different one. */
  list?: string;
}

export interface FunctionSpec {
  /** Without the namespace. */
  name: string;
  description: string;
  parameters: readonly Parameter[];
  spills: boolean;
  /** A formula for the paper's table in A1:E5, unless it says otherwise. */
  example: string;
}

const cells = (name: string, description: string, optional = true): Parameter => ({
  name,
  description,
  optional,
  type: "cells",
});
const text = (name: string, description: string, suggestions?: readonly string[]): Parameter => ({
  name,
  description,
  optional: true,
  type: "text",
  suggestions,
});

const TABLE = [
  cells(
    "costs",
    "Costs per unit, a row for each source; M closes a route. Or the whole table, with supply and demand.",
    false,
  ),
  cells("supply", "What each source has, as a row or a column. Leave it out if costs is the whole table."),
  cells("demand", "What each destination needs, as a row or a column. Leave it out if costs is the whole table."),
];
const OPTIONS = text("options", 'Text such as "max" or "max, ties=cheapest".');
const METHOD = text(
  "method",
  "optimal (the default), vam, svam, gvam, mvam, best, nwc, lcm, rowmin, colmin or russell.",
  METHOD_NAMES,
);
const VARIANT = text("variant", "vam (the default), svam, gvam, mvam or best.", [...VOGEL_METHODS, "best"]);
const LIMITS = [
  cells(
    "maxima",
    "The most that each route may carry, in the shape of the costs, or one number for all. M is no limit.",
  ),
  cells("minima", "The least that each route must carry, in the shape of the costs, or one number for all."),
  cells("shortage", 'The cost of each unit that a destination goes without, or "must" where its demand must be met.'),
  cells("surplus", 'The cost of each unit left at a source, or "must" where its supply must be shipped.'),
];
const BY_VOGEL = [...TABLE, VARIANT, OPTIONS];
const BY_METHOD = [...TABLE, METHOD, OPTIONS, ...LIMITS];

export const SENSITIVITY_TABLES = ["routes", "sources", "destinations", "limits", "summary"] as const;
export const DESIGN_TABLES = ["routes", "places", "summary", "counts"] as const;

/**
 * Every worksheet function. Excel's metadata, the playground's autocomplete and the help page are made from this.
 * Workbooks keep formulas for years: never rename or reorder, and add arguments only at the end, as optional ones.
 */
export const FUNCTIONS = [
  {
    name: "VAMCOST",
    description: "The total cost of the plan that Vogel's method, or a variant of it, gives.",
    parameters: BY_VOGEL,
    spills: false,
    example: '=TP.VAMCOST(A1:E5,,,"mvam")',
  },
  {
    name: "VAM",
    description: "The plan that Vogel's method, or a variant of it, gives, in the shape of the costs.",
    parameters: BY_VOGEL,
    spills: true,
    example: "=TP.VAM(B2:D4,E2:E4,B5:D5)",
  },
  {
    name: "COST",
    description:
      "The least total cost, or the total by the method that you name. With seconds or gap, the least found.",
    parameters: BY_METHOD,
    spills: false,
    example: "=TP.COST(A1:E5)",
  },
  {
    name: "PLAN",
    description: "The cheapest plan, or the plan by the method that you name, in the shape of the costs.",
    parameters: BY_METHOD,
    spills: true,
    example: "=TP.PLAN(B2:D4,E2:E4,B5:D5)",
  },
  {
    name: "ROUTES",
    description: "The routes that the plan uses, under a header: from, to, amount, unit cost and cost.",
    parameters: BY_METHOD,
    spills: true,
    example: "=TP.ROUTES(A1:E5)",
  },
  {
    name: "COMPARE",
    description: "Each method's total and its gap to the optimum.",
    parameters: [...TABLE, OPTIONS],
    spills: true,
    example: "=TP.COMPARE(A1:E5)",
  },
  {
    name: "STEPS",
    description: "The working, one step a row.",
    parameters: [...TABLE, METHOD, OPTIONS],
    spills: true,
    example: '=TP.STEPS(A1:E5,,,"nwc","modi")',
  },
  {
    name: "CHECK",
    description: "Whether your own plan is feasible, its total, its gap to the optimum, and what to change.",
    parameters: [cells("plan", "Your amounts, in the shape of the costs.", false), ...TABLE, OPTIONS],
    spills: true,
    example: "=TP.CHECK({30,20,0;0,20,30;0,0,25},A1:E5)",
  },
  {
    name: "SENSITIVITY",
    description: "Reduced costs or shadow prices, with their allowable increase and decrease, as in Solver's report.",
    parameters: [
      ...TABLE,
      text(
        "table",
        "routes (the default), sources, destinations, limits, or summary for a few sentences.",
        SENSITIVITY_TABLES,
      ),
      OPTIONS,
      ...LIMITS,
    ],
    spills: true,
    example: '=TP.SENSITIVITY(A1:E5,,,"sources")',
  },
  {
    name: "ASSIGN",
    description: "Who does what, and at what cost, with one job each.",
    parameters: [
      cells("costs", "A row for each person and a column for each job, with or without names.", false),
      OPTIONS,
    ],
    spills: true,
    example: "=TP.ASSIGN(A1:D4)",
  },
  {
    name: "NETWORK",
    description: "The amount on each route of a network, which may have hubs, parallel routes and limits.",
    parameters: [
      cells("routes", "A list with columns From, To and Cost, and optionally Min and Max.", false),
      cells("nodes", "A list of names and amounts: supply above 0, demand below 0, and 0 for a hub.", false),
      OPTIONS,
    ],
    spills: true,
    example: '=TP.NETWORK({"Mill","Depot",2;"Depot","Shop",3;"Mill","Shop",6},{"Mill",10;"Depot",0;"Shop",-10})',
  },
  {
    name: "INSPECT",
    description: "In words, what was read, what is wrong, or that a search ended early. It never gives an error value.",
    parameters: [...TABLE, OPTIONS, ...LIMITS],
    spills: false,
    example: "=TP.INSPECT(A1:E5)",
  },
  {
    name: "WHATIF",
    description: "The optimal total for each of several values of one supply, demand, limit or cost.",
    parameters: [
      { ...text("what", 'A source, a destination, a depot, or a route such as "Plant A > York".'), optional: false },
      cells("values", "The values to try.", false),
      ...TABLE,
      OPTIONS,
      ...LIMITS,
      text("show", '"unmet" adds a column for the demand that is not met.', ["unmet"]),
    ],
    spills: true,
    example: '=TP.WHATIF("Plant A",{40,50,60},A1:E5)',
  },
  {
    name: "DESIGN",
    description: "The best plan for a network with depots, costs at places, sites to choose, or several products.",
    parameters: [
      cells("routes", "A list under the headings From, To and Cost, and optionally Min, Max and Product.", false),
      cells(
        "places",
        "A list under headings such as Place, Supply, Demand, Limit, Unit cost, Fixed cost and Price.",
        false,
      ),
      {
        ...text(
          "table",
          "routes (the default), places, summary for the total and its parts, or counts for each number of sites.",
          DESIGN_TABLES,
        ),
        list: "designTable",
      },
      OPTIONS,
    ],
    spills: true,
    example:
      '=TP.DESIGN({"From","To","Cost";"Mill","Shop",2;"Farm","Shop",3},{"Place","Supply","Demand","Fixed cost";"Mill",9,0,50;"Farm",9,0,20;"Shop",0,9,0},"summary")',
  },
] as const satisfies readonly FunctionSpec[];

export type FunctionName = (typeof FUNCTIONS)[number]["name"];
