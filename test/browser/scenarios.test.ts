import { overprinted } from "../support/labels";
import { audit, openPane } from "../support/pane";
import { beside } from "../support/workbooks";

const LANES = [
  ["From", "To", "Cost", null, "Place", "Supply", "Demand", "Latitude", "Longitude"],
  ["Reno", "Seattle", 2, null, "Reno", 50, null, 39.53, -119.81],
  ["Reno", "Miami", 9, null, "Atlanta", 40, null, 33.75, -84.39],
  ["Atlanta", "Miami", 3, null, "Seattle", null, 30, 47.61, -122.33],
  ["Atlanta", "Seattle", 8, null, "Miami", null, 40, 25.76, -80.19],
];

test("scenarios stand side by side without touching the data, and the plan is drawn on a map", async () => {
  const { page, excel, press, open, sees } = await openPane({ sheets: { Data: LANES }, selection: "B2" });
  await page.setViewportSize({ width: 320, height: 600 });
  const before = await excel.sheetValues("Data");
  await open("Analysis", "Scenarios");
  await page.getByLabel("Name").fill("March");
  await press("Keep a snapshot of the best plan");
  await page.getByLabel("Where").selectOption("Reno");
  await press("Try it");
  await sees("Close Reno: 30 more of the demand is unmet, so the lower cost is no saving.");
  await page.getByLabel("What to try").selectOption("demand");
  await press("Try it");
  await sees(/March\s+180\s+0\s+0\s+Close Reno\s+120\s+-60\s+30\s+Demand up 10%\s+222\s+\+42\s+0/);
  expect(await audit(page)).toEqual([]);
  await sees(/Reno to Miami\s+\+4\s+\+36/);
  const tabs = await Promise.all((await page.getByRole("tab").all()).map((tab) => tab.boundingBox()));
  expect(new Set(tabs.map((box) => box!.y)).size).toBe(1);
  await press("Write its plan");
  expect(beside(await excel.sheetValues("Plan - Demand up 10%"), "Total cost")).toBe(222);
  await page.getByLabel("What moves in").selectOption("March");
  await press("Remove it");
  await press("Write them side by side");
  const rows = await excel.sheetValues("Scenarios");
  expect(rows.find(([title]) => title === "Unmet demand")!.slice(1, 4)).toEqual([0, 30, 0]);
  expect(await excel.sheetValues("Data")).toEqual(before);

  await open("Analysis", "Diagram");
  const url = await page.getByAltText("A map of 2 routes").getAttribute("src");
  const svg = decodeURIComponent(url!);
  expect(overprinted(svg, 296, 260)).toEqual([]);
  const across = (name: string) => Number(new RegExp(`<text x="([\\d.]+)"[^>]*>${name}`).exec(svg)![1]);
  expect(across("Seattle")).toBeLessThan(across("Miami"));
  expect(await audit(page)).toEqual([]);
  await press("Put it on the plan sheet");
  expect(await excel.pictures("Plan")).toHaveLength(1);
  expect(beside(await excel.sheetValues("Plan"), "Total cost")).toBe(180);

  await excel.setCells("Data!G5", [[45]]);
  await press("Solve");
  expect(beside(await excel.sheetValues("Summary"), "Total cost")).toBe(225);
  expect(await excel.pictures("Plan")).toMatchObject([{ description: expect.stringMatching(/^A map of 3 routes/) }]);
});
