import { toModel } from "../../../src/core/model";
import { certify } from "../../../src/core/optimum/certificate";
import { findOptimum } from "../../../src/core/optimum/optimum";
import { PAPER } from "../../support/paper";

test.each([
  ["a route would still pay", ({ arcs }) => (arcs.cost[0] = -1000)],
  ["a route is outside its limits", ({ tree }) => (tree.roomUp[0] = -1)],
  ["supply and shipments differ", ({ tree }) => (tree.roomUp[0]++, tree.roomDown[0]++)],
  ["something is left unplaced", ({ tree }) => tree.hangFromRoot(0, 50)],
  ["the prices do not fit the plan", ({ tree }) => tree.cost[0]++],
])("the certificate refuses an answer where %s", (fault, spoil) => {
  const { table, simplex } = findOptimum(toModel(PAPER)).basis!;
  certify(simplex, table.supplies);
  spoil(simplex);
  expect(() => certify(simplex, table.supplies)).toThrow(fault);
});
