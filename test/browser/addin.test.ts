import type { Page } from "playwright-core";
import { OFFICE_CDN, builtFile, openAddin, openTab } from "../support/browser";
import { PROFILE_NAMES } from "../support/excel/profiles";
import { PAPER_OPTIMUM, PAPER_TABLE } from "../support/paper";
import { until } from "../support/until";
import { LARGE, controlWorkers, releaseWorkers, setWorkerFate, workerCounts } from "../support/workers";

const sheets = { "Bob's costs": PAPER_TABLE };

async function selfCheck(page: Page) {
  await page.getByRole("button", { name: "Examples and help" }).click();
  await page.getByRole("button", { name: "Run self-check" }).click();
  return page.getByLabel("Self-check report").inputValue();
}

describe.each(PROFILE_NAMES)("in %s", (profile) => {
  test("formulas give totals, spill, follow edits, and tell a blank from a 0", async () => {
    const { excel } = await openAddin({ profile, sheets });
    await excel.type("G1", "=TP.VAMCOST(A1:E5)");
    await excel.type("H1", '=TP.VAMCOST(A1:E5,,,"mvam")');
    await excel.type("I1", "=TP.COST(B2:D4,E2:E4,B5:D5)");
    await excel.type("G2", "=TP.PLAN(B2:D4,E2:E4,B5:D5)");
    await excel.type("G6", "=TP.COST(A1:E2000)");
    await excel.calculated();
    expect(await excel.values("G1:I4")).toEqual([[1745, 1650, 1650], ...PAPER_OPTIMUM]);
    expect(await excel.value("G6")).toBe(1650);

    await excel.type("C3", "");
    await excel.calculated();
    const refused = { error: "#VALUE!", message: expect.stringMatching(/blank|empty/) };
    expect(await excel.values("G1:I1")).toEqual([[refused, refused, refused]]);
    await excel.type("C3", "0");
    await excel.calculated();
    expect(await excel.value("I1")).toBe(1055);
  });

  test("the self-check passes and leaves the workbook as it was", async () => {
    const { page, excel } = await openAddin({ profile, sheets, selection: "B2:C3" });
    const before = await excel.snapshot();
    const report = await selfCheck(page);
    expect(report).not.toContain("FAIL");
    expect(report).toContain("PASS  A blank cost is refused");
    expect(report).toContain(`A blank and a 4 arrive as: ${profile === "web" ? "[[null,4]]" : "[[0,4]]"}`);
    expect(await excel.snapshot()).toEqual(before);
    expect(await excel.selection()).toEqual(["B2:C3"]);
  });
});

test("the self-check reports a failure", async () => {
  const { page } = await openAddin({ sheets, prepare: controlWorkers });
  await setWorkerFate(page, "missing");
  expect(await selfCheck(page)).toMatch(/Checks that failed: 1\..*FAIL {2}The background solver runs/s);
});

test("every function in the metadata is associated, and errors keep their messages", async () => {
  const { excel } = await openAddin({ sheets });
  const { functions } = JSON.parse(builtFile("functions.json"));
  const nonsense = ({ name, parameters }: any) =>
    excel.call(`TP.${name}`, ...parameters.filter(({ optional }: any) => !optional).map(() => "nonsense"));
  for (const result of await Promise.all(functions.map(nonsense))) {
    expect(result.error ? result.message : String(result)).toMatch(/\w+ \w+/);
  }

  const [errorCell, noPlan] = await Promise.all([
    excel.call("TP.COST", [[1, { error: "#DIV/0!" }]], [[2]], [[1, 1]]),
    excel.call("TP.COST", [[1, "M"]], [[2]], [[1, 1]]),
  ]);
  expect(errorCell).toEqual({ error: "#VALUE!", message: expect.stringContaining("#DIV/0!") });
  expect(noPlan).toEqual({ error: "#N/A", message: expect.stringMatching(/\w+ \w+/) });
});

test("a formula waits out the editing of a cell, and goes on without the look-up if Excel refuses it", async () => {
  const { excel } = await openAddin({ sheets: { Sheet1: [[null, 4]] } });
  await excel.setEditing(true);
  await excel.type("D1", "=TP.COST(A1:B1,{2},{1,1})");
  await until(async () => expect((await excel.traffic()).held).toBeGreaterThan(0));
  await excel.setEditing(false);
  await excel.calculated();
  expect(await excel.value("D1")).toMatchObject({ error: "#VALUE!" });

  await excel.fail({ sync: 1, times: 1000 });
  await excel.type("D2", "=TP.COST(A1:B1,{2},{1,1})");
  await excel.calculated();
  expect(await excel.value("D2")).toBe(4);
});

test("a recalculation that Excel cancels ends its worker", async () => {
  const { page, excel } = await openAddin({ sheets: { Sheet1: [], Data: LARGE.table }, prepare: controlWorkers });
  await setWorkerFate(page, "held");
  await excel.type("A1", `=TP.COST(Data!${LARGE.address})`);
  await until(async () => expect((await workerCounts(page)).held).toBe(1));
  await excel.type("Data!B2", "2");
  await until(async () => expect(await workerCounts(page)).toEqual({ held: 2, ended: 1 }));
  await releaseWorkers(page);
  await excel.calculated();
  expect(await excel.value("A1")).toBe(LARGE.optimum + 2);
});

describe("the page", () => {
  test("says what is wrong in an old Excel, outside Excel, and without office.js", async () => {
    const old = await openAddin({ excelApi: "1.12" });
    await old.page.getByText(/too old.*Excel 2021/).waitFor();

    const { page, site } = await openTab();
    await page.goto(`${site}taskpane.html`);
    await page.getByText("works only inside Excel").waitFor();
    expect(await page.getByRole("link", { name: "use it in your browser" }).getAttribute("href")).toBe(
      "playground.html",
    );

    await page.route(`${OFFICE_CDN}**`, (route) => route.abort());
    await page.reload();
    await page.getByText("office.js did not load").waitFor();
  });

  test.each(["Web$16.00", "Mac$16.00"])("admits the office.js of %s", async (platform) => {
    const tab = await openTab();
    await tab.page.goto(`${tab.site}taskpane.html?_host_Info=Excel$${platform}$en-US$$$disableLogging$3`);
    await until(async () => expect(await tab.page.evaluate("typeof Excel")).toBe("object"));
    // No such Excel is behind the page, so office.js goes on to fail in other ways.
    expect(tab.errors.splice(0).filter((error) => /Content Security Policy/i.test(error))).toEqual([]);
  });

  test("can send nothing anywhere", async () => {
    const { page, site, errors, requests } = await openAddin();
    expect(
      await page.evaluate(
        (url) =>
          fetch(url).then(
            () => "sent",
            () => "refused",
          ),
        `${site}leak`,
      ),
    ).toBe("refused");
    await until(() => expect(errors.join()).toMatch(/Content Security Policy/));
    await page.evaluate("new Promise((resolve) => setTimeout(resolve))");
    errors.length = 0;
    expect(requests.filter(({ url }) => url.endsWith("leak"))).toEqual([]);
  });
});
