import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { openAddin, type AddinOptions } from "./browser";
import { until } from "./until";

/** The built add-in, with ways to work its pane as a user does. */
export async function openPane(options: AddinOptions) {
  const addin = await openAddin(options);
  const { page } = addin;
  const button = (name: string | RegExp) => page.getByRole("button", { name, exact: true });
  const sees = (text: string | RegExp) =>
    until(async () => expect(await page.locator("main").innerText()).toMatch(text));

  /** Presses a button, and waits for the work that it starts. */
  async function press(name: string | RegExp) {
    await button(name).click();
    await page.locator("main[aria-busy=false]").waitFor();
  }

  async function open(section: string, tab?: string) {
    if ((await button(section).getAttribute("aria-expanded")) !== "true") await button(section).click();
    if (tab) await page.getByRole("tab", { name: tab }).click();
  }

  return { ...addin, button, sees, press, open };
}

/** What axe finds wrong, and whether the pane scrolls sideways. */
export async function audit(page: Page) {
  await page.evaluate(readFileSync(require.resolve("axe-core"), "utf8"));
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations } = await page.evaluate<any>("axe.run()");
  const wide = await page.evaluate(() =>
    [...document.querySelectorAll("html, body, #pane")].some((each) => each.scrollWidth > innerWidth),
  );
  return [
    ...violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`)),
    ...(wide ? ["too wide"] : []),
  ];
}
