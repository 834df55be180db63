import { SaxesParser } from "saxes";
import { flowDiagram } from "../../src/diagram/flows";
import { AWKWARD_LABELS } from "../support/workbooks";

const flow = (from: string, to: string, amount: number) => ({ from, to, amount, unitCost: 1 });

/** Throws unless the SVG is well formed. */
function parsed(svg: string) {
  const [tags, texts]: string[][] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.push(name));
  parser.on("text", (text) => texts.push(text.replace(/\s*: $/, "")));
  parser.write(svg).close();
  return { bands: tags.filter((tag) => tag === "path").length, tags: new Set(tags), texts };
}

test("names stay text", () => {
  const { tags, texts } = parsed(
    flowDiagram(
      AWKWARD_LABELS.map((name) => flow(name, 'A & "B"\u0001', 5)),
      false,
      600,
    ).svg,
  );
  expect(texts).toEqual(expect.arrayContaining([...AWKWARD_LABELS, 'A & "B"']));
  expect([...tags].sort()).toEqual(["path", "rect", "svg", "text", "tspan"]);
});

test("a large plan shows its largest routes, and says how much they carry", () => {
  const flows = Array.from({ length: 400 }, (_, at) => flow(`Plant ${at % 50}`, `Shop ${at}`, at < 30 ? 37 : 1));
  const { svg, description } = flowDiagram(flows, false, 600);
  expect(description).toBe("The 30 largest of 400 routes: 75.0% of the amount");
  expect(parsed(svg).bands).toBe(30);
  expect(parsed(svg).texts.slice(0, 4)).toEqual(["Plant 0", "37 of 44", "Shop 0", "37"]);
});

test("a hub is drawn once, and a cycle or an empty plan is still drawn", () => {
  const through = [flow("Mill", "Depot", 5), flow("depot", "Shop", 5)];
  expect(parsed(flowDiagram(through, true, 600).svg).texts.filter((text) => /depot/i.test(text))).toHaveLength(1);
  expect(parsed(flowDiagram([...through, flow("Shop", "Mill", 1)], true, 600).svg).bands).toBe(3);
  expect(parsed(flowDiagram([], false, 600).svg).texts).toEqual(["Amounts on 0 routes"]);
});
