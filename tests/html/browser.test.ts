import { describe, expect, test } from "vitest";
import { lacks } from "../support/programs.js";
import { search, useChromium, useFirefox, violations } from "./browsers.js";
import { largeSiteTests } from "./large-site.js";
import { portableTests } from "./portable.js";
import { readingTests } from "./reading.js";
import { buildSample, useSamples } from "./sample.js";
import { searchTests } from "./searching.js";

const SSL = "include/ssl.h.html";
const PAGES = ["index.html", SSL, "symbols.html"];

const samples = useSamples();

describe.skipIf(lacks("firefox-esr"))("in Firefox", () => portableTests(useFirefox(), samples));

describe.skipIf(lacks("chromium"))("in Chromium", () => {
  const visit = useChromium();
  for (const tests of [portableTests, largeSiteTests, readingTests, searchTests]) tests(visit, samples);

  const isDark = (page) =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 128);

  test("search loads on first use and works by keyboard", async () => {
    const { page, requests, open, at } = await visit(samples.small);
    await open("index.html");
    expect(requests).not.toContain("assets/search.js");

    expect(await search(page, "ssl_read")).toEqual(["wire_ssl_read", "wire_ssl_read_record", "wire_ssl_fetch"]);
    expect(requests).toContain("assets/search.js");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(/#/);
    expect(at()).toBe(`${SSL}#wire_ssl_read_record`);

    expect(await search(page, "handshake")).toEqual(["wire_ssl_context.state"]);
    await page.keyboard.press("Escape");
    expect(await page.getByRole("dialog").isVisible()).toBe(false);

    await search(page, "wire_odd");
    await page.keyboard.press("Enter");
    await page.waitForURL(/#wire_odd/);
    expect(await page.locator("h1").textContent()).toBe("a&b #1 é.h");
  });

  test("the authors' text stays text, in the page and in search", async () => {
    const { page, open } = await visit(samples.small);
    await open("index.html");
    await page.getByText("More").click();
    await page.getByText("A link").click();
    expect(await page.title()).toBe("Wire <1>");
    expect(await page.locator("main").textContent()).toContain("Not for <T> or </script>.");
    expect(await page.getByAltText("a dot").evaluate((image) => image.naturalWidth)).toBe(8);

    expect(await search(page, "</script><img")).toEqual(["wire_ssl_read"]);
    expect(await page.getByRole("option").textContent()).toContain("ignores </script><img src=x>.");
  });

  test.each([360, 768, 1440])("at %i px only code and tables scroll sideways", async (width) => {
    const { page, open } = await visit(samples.small, { width });
    for (const file of PAGES) {
      await open(file);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(width);
    }
  });

  test("the sidebars fold away as the window narrows, and open without JavaScript", async () => {
    const { page, open, at } = await visit(samples.small, { javaScriptEnabled: false });
    const shown = () => Promise.all(["nav.pages", "nav.outline"].map((name) => page.locator(name).isVisible()));
    await open(SSL);
    expect(await shown()).toEqual([true, true]);
    await page.setViewportSize({ width: 1000, height: 800 });
    expect(await shown()).toEqual([true, false]);
    await page.setViewportSize({ width: 360, height: 800 });
    expect(await shown()).toEqual([false, false]);

    expect(await page.getByText("It may block.").isVisible()).toBe(true);
    expect(await page.getByRole("button", { name: "Search" }).isVisible()).toBe(false);
    await page.getByRole("button", { name: "On this page" }).click();
    expect(await shown()).toEqual([false, true]);
    await page.getByRole("button", { name: "Pages" }).click();
    await page.getByRole("link", { name: "All symbols" }).click();
    expect(at()).toBe("symbols.html");
  });

  test("a link in the outline closes its drawer and lands below the header", async () => {
    const { page, open } = await visit(samples.small, { width: 360 });
    await open(SSL);
    await page.getByRole("button", { name: "On this page" }).click();
    await page.locator('nav.outline a[href="#wire_ssl_read"]').click();
    await page.locator('[aria-current][href="#wire_ssl_read"]').waitFor({ state: "attached" });
    expect(await page.locator("nav.outline").isVisible()).toBe(false);
    const [header, heading] = await Promise.all(
      ["header", "#wire_ssl_read"].map((name) => page.locator(name).boundingBox()),
    );
    expect(heading.y).toBeGreaterThan(header.height);
  });

  test("a large site gets its tree of pages from one script", async () => {
    const { page, open, at } = await visit(samples.large);
    await open("include/more/part9.h.html");
    const current = page.locator("nav.pages [aria-current]");
    expect(await current.textContent()).toBe("part9.h");
    expect((await current.boundingBox()).y).toBeLessThan(800);
    await page.getByRole("link", { name: "ssl.h" }).click();
    expect(at()).toBe(SSL);
  });

  test.each(["light", "dark"])("the theme follows a %s system, and the switch is remembered", async (colorScheme) => {
    const { page, open } = await visit(samples.small, { colorScheme });
    await open("index.html");
    expect(await isDark(page)).toBe(colorScheme === "dark");
    await page.getByRole("button", { name: "Dark theme" }).click();
    await open(SSL);
    expect(await isDark(page)).toBe(colorScheme !== "dark");
  });

  test("print is light, and leaves out the header and the sidebars", async () => {
    const { page, open } = await visit(samples.small, { colorScheme: "dark" });
    await open(SSL);
    await page.emulateMedia({ media: "print" });
    expect(await isDark(page)).toBe(false);
    expect(await page.locator("header:visible, nav:visible").count()).toBe(0);
  });

  test.each([
    ["light", 1440],
    ["dark", 1440],
    ["light", 360],
    ["dark", 360],
  ])("axe-core finds nothing in the %s theme at %i px", async (colorScheme, width) => {
    const { page, open } = await visit(samples.small, { colorScheme, width });
    for (const file of PAGES) {
      await open(file);
      expect(await violations(page), file).toEqual([]);
    }
    await search(page, "ssl");
    expect(await violations(page), "search").toEqual([]);
  });

  test("a single page asks for nothing else, and can be searched", async () => {
    const { page, requests, open, at } = await visit(buildSample({ options: { singlePage: true } }));
    await open("index.html");
    expect(await violations(page)).toEqual([]);
    await search(page, "ssl_read");
    await page.keyboard.press("Enter");
    await page.waitForURL(/#/);
    expect(at()).toBe("index.html#wire_ssl_read");
    expect(requests.filter((url) => !url.startsWith("data:"))).toEqual(["index.html"]);
  });
});
