import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import * as library from "../src/index";
import answers from "./fixtures/released/answers.json";
import { listOf, randomProblem } from "./support/problems";

const PROGRAM = join(__dirname, "fixtures/released/program.ts");

test("a program written for the first release compiles against today's declarations", () => {
  const program = ts.createProgram([PROGRAM], {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
    paths: { "transport-planner": [join(__dirname, "../dist/node/index.d.ts")] },
    skipDefaultLibCheck: true,
  });
  const faults = ts.getPreEmitDiagnostics(program);
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

test("and gives the answers that it gave then", () => {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exported: any = {};
  new Function("exports", "require", ts.transpile(readFileSync(PROGRAM, "utf8"), compilerOptions))(
    exported,
    () => library,
  );
  expect(JSON.parse(JSON.stringify(exported.answers))).toEqual(answers);
});

// A saved workbook's TP.PLAN must not change by itself. The hash is of the first release's plans.
test("where optima tie, tables of up to 40 by 40 get the plan that they got then", () => {
  const plans = listOf(300, (index) => library.solve(randomProblem(index + 1, 40)).shipments);
  expect(createHash("sha256").update(JSON.stringify(plans)).digest("hex")).toMatch(/^1c7534f8049bd7bc/);
});
