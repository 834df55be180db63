import { join } from "node:path";
import type { Locator } from "playwright-core";
import { OUT_OF_DATE } from "../../src/sheet/out-of-date";
import { audit, openPane } from "../support/pane";
import { PAPER_TABLE } from "../support/paper";
import { SHEETS } from "../support/sheets";
import { beside, under } from "../support/workbooks";

const context = { viewport: { width: 320, height: 600 } };
const byEye = (file: string) => openPane({ file: join(SHEETS, "by-eye", file), context });

async function expectInView(part: Locator) {
  const { y, height } = (await part.boundingBox())!;
  expect([y >= 0, y + height <= 600]).toEqual([true, true]);
}

test("a rate card with slips goes from opening to a Summary with no cell edited", async () => {
  const { page, excel, press, sees, button, check } = await byEye("lanes-with-slips.xlsx");
  const sheets = await excel.sheetNames();
  const cells = () => Promise.all(sheets.map((sheet) => excel.sheetValues(sheet)));
  const before = await cells();
  await button("Accept all").waitFor();
  expect(await audit(page)).toEqual([]);
  await press("Accept all");
  await press("Solve");
  await expectInView(button("Ship as much as possible"));
  await press("Ship as much as possible");
  await sees("This partial plan does not meet the problem");
  expect(await excel.activeSheet()).toBe("Summary");
  const summary = await excel.sheetValues();
  expect(under(summary, "Customer")[0].slice(0, 3)).toEqual(["Oak Outlet", 161, 161]);
  expect(summary.flat()).not.toContain(OUT_OF_DATE);
  expect(await cells()).toEqual(before);

  await check();
  await sees("On the sheet");
  for (const top of [0, 10_000]) {
    await page.evaluate((top) => scrollTo({ top }), top);
    await expectInView(page.getByRole("region", { name: "Outcome" }));
  }
  expect(await audit(page)).toEqual([]);
});

test("the outcome gives the saving on today's plan", async () => {
  const { page, excel, press } = await byEye("lanes-with-current-volume.xlsx");
  await press("Solve");
  const outcome = page.getByRole("region", { name: "Outcome" });
  expect(await outcome.innerText()).toMatch(/Saves .* on today's \D?295,821\.40/);
  await expectInView(outcome);
  expect(beside(await excel.sheetValues("Summary"), "Saving on today")).toBeCloseTo(86_407.41, 6);
});

test("a result says that its data has changed, in the pane and on each sheet, until it is written again", async () => {
  const { page, excel, press, sees, open } = await openPane({ sheets: { Data: PAPER_TABLE }, selection: "B2" });
  const lines = () => Promise.all(["Plan!A3", "Comparison!A3"].map((cell) => excel.value(cell)));
  await press("Solve");
  await open("Compare");
  await press("Write the comparison");
  expect(await lines()).toEqual(["", ""]);

  // The sum stays the same.
  await excel.setCells("Data!B2", [[10, 6]]);
  await sees("Your data has changed since this result");
  expect(await lines()).toEqual([OUT_OF_DATE, OUT_OF_DATE]);
  await press("Solve");
  await sees('left unchanged: "Comparison"');
  expect([await excel.sheetNames(), await lines()]).toEqual([
    ["Data", "Plan", "Comparison"],
    ["", OUT_OF_DATE],
  ]);
  await excel.insertRows("Data!1:2");
  expect(await excel.value("Plan!A3")).toBe("");
  await press("Solve");
  await page.getByLabel("Method", { exact: true }).selectOption("vam");
  await sees("The method or options have changed");
});

test("Solve never answers the previous table unannounced", async () => {
  const { excel, press, sees, open, button } = await openPane({
    sheets: { Data: [...PAPER_TABLE, [], [], [], ["Mill 4 7 9"]], Notes: [["Plant A to Leeds costs six"]] },
    selection: "B2",
  });
  await sees("3 sources");
  await excel.select("A9");
  await sees("No table was found at Data!A9");
  await excel.select("Notes!A1");
  await sees("No table was found at Notes!A1. Solve still answers Data!B2:D4.");
  await open("Examples and help");
  await press("New table");
  await press("Lay out the table");
  await sees("Click in your table");
  expect(await button("Solve").isDisabled()).toBe(true);
});

test("a range's role is changed from its menu, and its line selects its cells", async () => {
  const { page, excel, press, sees, check } = await openPane({
    sheets: {
      Data: [
        ["From", "To", "Cost", "Pallets"],
        ["Mill", "Shop", 1, 4],
        ["Works", "Shop", 3, 20],
        [],
        ["Plant", "Supply", null, "Customer", "Demand"],
        ["Mill", 10, null, "Shop", 10],
        ["Works", 10],
      ],
    },
    selection: "C2",
  });
  await check();
  await press(/^Pallets/);
  expect(await excel.selection()).toEqual(["D2:D3"]);
  const menu = page.getByLabel("What Pallets (D2:D3) is");
  expect(await menu.innerText()).not.toContain("Latitude");
  await menu.selectOption({ label: "Route maxima" });
  await press("Solve");
  await sees(/Optimal \(proven\)\s+22\s/);
});
