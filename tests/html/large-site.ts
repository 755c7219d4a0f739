import { expect, test } from "vitest";
import { PATIENCE, violations } from "./browsers.js";
import { buildSample } from "./sample.js";

const LONG = "include/long.h.html";

export function largeSiteTests(visit, samples) {
  const rowsOf = (page, sidebar) => page.locator(`${sidebar} :is(a, summary:not(:empty)):visible`).allTextContents();

  test("the tree has folders, is sorted, and has no two rows alike", async () => {
    const { page, open } = await visit(samples.large);
    await open(LONG);
    expect(await rowsOf(page, "nav.pages")).toEqual([
      ...["Home", "All symbols", "Pages", "Overview tls.h", "Overview udp.h"],
      ...["Files", "more/", "a&b #1 é.h", "long.h", "ssl.h", "Zebra.h"],
      ...["Modules", "wire_task task.lua", "wire_task task_extra.lua"],
    ]);
    await page.locator("nav.pages").getByText("more/").click();
    expect((await rowsOf(page, ".folder")).slice(9, 13)).toEqual(["part8.h", "part9.h", "part10.h", "part11.h"]);
  });

  test("the filter of the tree looks into folders, and leaves them as they were", async () => {
    const { page, open } = await visit(samples.large);
    await open(LONG);
    const before = await rowsOf(page, "nav.pages");
    const filter = page.getByLabel("Filter pages");
    await filter.pressSequentially("more/PART42");
    expect(await rowsOf(page, "nav.pages")).toEqual(["Files", "more/", "part42.h"]);
    await filter.fill("nothing");
    expect(await page.locator("nav.pages").innerText()).toBe("Nothing matches.");
    await filter.clear();
    expect(await rowsOf(page, "nav.pages")).toEqual(before);
  });

  test("the filter of the outline keeps the headings over its matches, and Enter goes to the first", async () => {
    const { page, open, at } = await visit(samples.large);
    await open(LONG);
    await page.getByLabel("Filter this page").fill("call39");
    expect(await rowsOf(page, "nav.outline")).toEqual(["Functions", "wire_call39"]);
    await page.keyboard.press("Enter");
    await expect.poll(at, PATIENCE).toBe(`${LONG}#wire_call39`);
  });

  test("a filter prefers the exact name to a longer one further up", async () => {
    const { page, open, at } = await visit(samples.names);
    await open("index.html");
    await page.getByLabel("Filter pages").fill("oil");
    expect(await rowsOf(page, "nav.pages")).toEqual(["Files", "boiler_room_valve_control.h", "oil.h"]);
    await page.keyboard.press("Enter");
    await page.waitForURL(/\/oil\.h\.html$/);
    await page.getByLabel("Filter this page").fill("oil_pump");
    expect(await page.locator("nav .best").allTextContents()).toEqual(["oil_pump"]);
    await page.keyboard.press("Enter");
    await expect.poll(at, PATIENCE).toBe("oil.h.html#oil_pump");
  });

  test("LDoc's examples come after the modules, and a lone anchor in a guide is no text", async () => {
    const files = {
      "config.ld": 'file = "net.lua"\ntopics = "manual"\nexamples = "examples"\n',
      "net.lua": "--- Nets.\n-- @module net\n",
      "manual/knots.md": '## Knots\n\n<a id="tying"/>\n\nThey hold.\n',
      "examples/cast.lua": "print(1)\n",
    };
    const { page, open } = await visit(
      buildSample({ more: { files, config: { readme: false, inputs: [{ settings: "config.ld", dialect: "ldoc" }] } } }),
    );
    await open("pages/knots.html");
    expect((await rowsOf(page, "nav.pages")).slice(1)).toEqual([
      "Pages",
      "Knots",
      "Modules",
      "net",
      "Examples",
      "cast.lua",
    ]);
    expect(await page.locator("main").innerText()).not.toContain("<a");
    expect(await page.locator("#tying").count()).toBe(1);
  });

  test("the header and the landing page show the project, and then its pages as the tree does", async () => {
    const { page, open } = await visit(samples.large);
    await open("index.html");
    expect(await page.locator(".brand, .motto").allTextContents()).toEqual(["Wire <1> 2.1", "Packets, simply"]);
    expect(await page.locator(".brand img").evaluate((image) => image.naturalWidth)).toBe(8);
    const opening = await page.locator("h1, .tagline, .starts a").allTextContents();
    expect(opening).toEqual([
      "Wire <1>",
      "Packets, simply · Version 2.1",
      "Pages 2",
      "Files 64",
      "Modules 2",
      "All symbols",
    ]);
    const files = await page.locator("#files + ul > li > :first-child").allTextContents();
    expect(files).toEqual(["more/", "a&b #1 é.h", "long.h", "ssl.h", "Zebra.h"]);
  });

  test("a Lua page has one title, under its published anchor, and no links back up", async () => {
    const { page, open } = await visit(samples.large);
    await open("lua/task.html");
    const titles = page.locator("main :is(h1, h2):has-text('wire_task')");
    expect(await titles.evaluateAll((all) => all.map(({ tagName, id }) => [tagName, id]))).toEqual([
      ["H1", expect.stringMatching(/^m[\da-f]{5}$/)],
    ]);
    expect(await page.locator("main").textContent()).not.toContain("Back to");
  });

  test("a comment with the site's own ids keeps them, and the site still works", async () => {
    const { page, open } = await visit(samples.large, { width: 360 });
    await open("include/Zebra.h.html");
    expect(await page.locator('[id="docgen:content"]').allTextContents()).toEqual(["the ids"]);
    await page.getByRole("button", { name: "On this page" }).click();
    expect(await page.locator("nav.outline").isVisible()).toBe(true);
  });

  test("a tap outside a drawer only closes it", async () => {
    const { page, open, at } = await visit(samples.large, { width: 600, hasTouch: true, isMobile: true });
    await open(LONG);
    const link = await page.locator('table a[href="#wire_call0"]').boundingBox();
    await page.getByRole("button", { name: "On this page" }).tap();
    await page.touchscreen.tap(link.x + 5, link.y + 5);
    await page.locator("nav.outline").waitFor({ state: "hidden" });
    await page.locator("h1").hover();
    expect(at()).toBe(LONG);
  });

  test("without JavaScript, the outline gives way to the chosen entry, and to a tap beside it", async () => {
    const { page, open } = await visit(samples.large, { width: 600, javaScriptEnabled: false });
    const outline = page.locator("nav.outline");
    const topOfEntry = async () => (await page.locator("#wire_call20").boundingBox()).y;
    await open(LONG);
    await page.getByRole("button", { name: "On this page" }).click();
    await outline.getByText("wire_call20").click();
    expect(await outline.isVisible()).toBe(false);
    expect(await topOfEntry()).toBeCloseTo(76, -1);

    await page.getByRole("button", { name: "On this page" }).click();
    expect(await outline.isVisible()).toBe(true);
    await page.mouse.click(20, 400);
    expect(await outline.isVisible()).toBe(false);
    expect(await topOfEntry()).toBeCloseTo(76, -1);
  });

  test.each([
    ["light", 1440],
    ["dark", 360],
  ])("axe-core finds nothing on a large site in the %s theme at %i px", async (colorScheme, width) => {
    const { page, open } = await visit(samples.large, { colorScheme, width });
    for (const file of ["index.html", "lua/task.html", LONG]) {
      await open(file);
      expect(await violations(page), file).toEqual([]);
    }
    await page.getByRole("button", { name: "Fold all" }).click();
    expect(await violations(page), "folded").toEqual([]);
  });
}
