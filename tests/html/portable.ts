import { expect, test } from "vitest";
import { eventually } from "../support/running.js";
import { topOf } from "./browsers.js";

const LONG = "include/long.h.html";
/** An entry that a link leads to stands just below the header. */
const LANDING_PX = 76;

/** What browsers are most likely to do differently. It uses only calls that Playwright and Puppeteer share. */
export function portableTests(visit, samples) {
  const landsOn = (page, id) => eventually(async () => expect(await topOf(page, `#${id}`)).toBeCloseTo(LANDING_PX, -1));
  const showsOutline = (page) => page.$eval("nav.outline", (outline) => outline.checkVisibility());
  const isAt = (page, ending) => eventually(async () => expect(await page.evaluate("location.href")).toMatch(ending));

  test("both drawers open, and lead to the place", async () => {
    const { page, open } = await visit(samples.large, { width: 360 });
    await open("include/ssl.h.html");
    await page.click(".show-pages");
    await page.click('nav.pages a[href$="long.h.html"]');
    await isAt(page, LONG);
    await page.waitForSelector(".fold-all");
    await page.click("button.show-outline");
    expect(await showsOutline(page)).toBe(true);
    await page.click('nav.outline a[href="#wire_call10"]');
    await landsOn(page, "wire_call10");
    expect(await showsOutline(page)).toBe(false);
  });

  test("a click outside a drawer only closes it", async () => {
    const { page, open } = await visit(samples.large, { width: 600 });
    await open(LONG);
    const top = await topOf(page, 'table a[href="#wire_call0"]');
    await page.click("button.show-outline");
    await page.mouse.click(40, top + 8);
    await eventually(async () => expect(await showsOutline(page)).toBe(false));
    expect(await page.evaluate("location.hash")).toBe("");
    await eventually(async () => {
      await page.mouse.click(40, top + 8);
      expect(await page.evaluate("location.hash")).toBe("#wire_call0");
    });
  });

  test("search works from files, and keeps its query in the address", async () => {
    const { page, open } = await visit(samples.large);
    await open("index.html");
    await page.keyboard.type("/wire_call17");
    await page.waitForSelector('[aria-selected][href$="#wire_call17"]');
    await isAt(page, /index\.html\?q=wire_call17$/);
    await page.keyboard.press("Enter");
    await isAt(page, /long\.h\.html#wire_call17$/);
    await landsOn(page, "wire_call17");
  });

  test("a link lands on its entry below signatures that wrap, and a reload keeps the place", async () => {
    const { page, open } = await visit(samples.large, { width: 360 });
    await open(`${LONG}#wire_call20`);
    await landsOn(page, "wire_call20");
    await page.$eval("#wire_call30", (heading) => heading.scrollIntoView());
    await page.waitForFunction(() => document.querySelector('[aria-current][href="#wire_call30"]'));
    await page.reload();
    await landsOn(page, "wire_call30");
  });
}
