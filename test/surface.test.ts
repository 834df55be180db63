/** What users' formulas and programs rely on. Add to these lists freely; changing an entry breaks someone's work. */
import { functionMetadata } from "../src/functions/metadata";
import * as library from "../src/index";
import { optionsText, parseMethod, parseOptions } from "../src/sheet/options";
import { PAPER } from "./support/paper";

test("the functions keep their names, and their arguments their order", () => {
  const signatures = (functionMetadata("https://example.com/help.html") as any).functions.map(
    ({ id, parameters }: any) =>
      `${id}(${parameters.map(({ name, optional }: any) => (optional ? `[${name}]` : name)).join(", ")})`,
  );
  const limits = "[maxima], [minima], [shortage], [surplus]";
  expect(signatures).toEqual([
    "VAMCOST(costs, [supply], [demand], [variant], [options])",
    "VAM(costs, [supply], [demand], [variant], [options])",
    `COST(costs, [supply], [demand], [method], [options], ${limits})`,
    `PLAN(costs, [supply], [demand], [method], [options], ${limits})`,
    `ROUTES(costs, [supply], [demand], [method], [options], ${limits})`,
    "COMPARE(costs, [supply], [demand], [options])",
    "STEPS(costs, [supply], [demand], [method], [options])",
    "CHECK(plan, costs, [supply], [demand], [options])",
    `SENSITIVITY(costs, [supply], [demand], [table], [options], ${limits})`,
    "ASSIGN(costs, [options])",
    "NETWORK(routes, nodes, [options])",
    `INSPECT(costs, [supply], [demand], [options], ${limits})`,
    `WHATIF(what, values, costs, [supply], [demand], [options], ${limits}, [show])`,
    "DESIGN(routes, places, [table], [options])",
  ]);
});

test("the library keeps its exports, and a solution its fields", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "alternativePlan",
    "designNetwork",
    "howManySites",
    "partialPlan",
    "reachableTotals",
    "sensitivity",
    "solve",
    "solveNetwork",
    "sweep",
  ]);
  expect(Object.keys(library.solve(PAPER))).toEqual(
    expect.arrayContaining([
      "status",
      "method",
      "total",
      "freight",
      "shortageCharge",
      "surplusCharge",
      "shipments",
      "unshipped",
      "unmet",
    ]),
  );
});

test("methods and options keep their words", () => {
  const methods = ["optimal", "vam", "svam", "gvam", "mvam", "best", "nwc", "lcm", "rowmin", "colmin", "russell"];
  expect(methods.map((method) => parseMethod(method))).toEqual(methods);
  const options = [
    ...["max", "optional", "alternative", "partial", "assignment", "modi", "stepping-stone", "hungarian", "none"],
    ...["ties=cheapest", "ties=largest", "whenBothEnd=row", "whenBothEnd=column", "choices=2 1"],
    ...["blanks=zero", "blanks=closed", "decimal=point", "decimal=comma", "rows=sources", "rows=destinations"],
  ];
  expect(options.map((text) => optionsText(parseOptions(text)))).toEqual(options);
});
