import { expect, test } from "vitest";
import { PATIENCE, search, topOf } from "./browsers.js";

const LONG = "include/long.h.html";
const CALL =
  "int wire_call0(wire_link *link, void (*done)(int status, int count), const unsigned char *bytes_to_send, unsigned long length);";

/** The text of an element, as the browser has broken it into lines. */
const linesOf = (locator) =>
  locator.evaluate((element) => {
    const lines = new Map();
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const range = new Range();
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      for (let at = 0; at < node.length; at++) {
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        const { top } = range.getBoundingClientRect();
        lines.set(top, (lines.get(top) ?? "") + node.data[at]);
      }
    }
    return [...lines.values()];
  });

export function readingTests(visit, samples) {
  const declarationOf = (page, name) => page.locator("pre", { has: page.locator(`b:text-is("${name}")`) });

  test("a signature that does not fit gets a line for each parameter, and keeps its links", async () => {
    const { page, open } = await visit(samples.large, { width: 360 });
    await open(LONG);
    expect((await declarationOf(page, "wire_call0").innerText()).split("\n")).toEqual([
      "int wire_call0(",
      "    wire_link *link,",
      "    void (*done)(int status, int count),",
      "    const unsigned char *bytes_to_send,",
      "    unsigned long length);",
    ]);
    expect(await declarationOf(page, "wire_call0").getByRole("link").allTextContents()).toEqual(["wire_link"]);

    await open("include/ssl.h.html");
    const short = declarationOf(page, "wire_ssl_read_record");
    expect(await short.innerText()).toBe("int wire_ssl_read_record(\n    wire_ssl_context *ssl);");
    await page.setViewportSize({ width: 1440, height: 800 });
    await expect.poll(() => short.innerText(), PATIENCE).toBe("int wire_ssl_read_record(wire_ssl_context *ssl);");
  });

  test("code has a button that copies it", async () => {
    const { page, open } = await visit(samples.large, { permissions: ["clipboard-read", "clipboard-write"] });
    await open(LONG);
    await declarationOf(page, "wire_call0").locator("+ button").click();
    await page.getByText("Copied").waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.replace("(\n    ", "(").replaceAll("\n    ", " ")).toBe(CALL);
  });

  test("a type lists its users, the first few at once", async () => {
    const { page, open, at } = await visit(samples.large);
    await open(LONG);
    const users = page.getByText("Taken by");
    const countShown = () => users.locator("a").evaluateAll((all) => all.filter((a) => a.checkVisibility()).length);
    expect(await countShown()).toBe(12);
    await users.getByRole("button", { name: "and 28 more" }).click();
    expect(await countShown()).toBe(40);
    await users.getByText("wire_call9").click();
    expect(at()).toBe(`${LONG}#wire_call9`);
  });

  test("a long page folds to its summaries, and stays so; links and search open their entry", async () => {
    const { page, open } = await visit(samples.large, { width: 360 });
    const height = () => page.evaluate(() => document.documentElement.scrollHeight);
    const shows = async (words) => (await page.locator("main").innerText()).includes(words);
    await open(LONG);
    const unfolded = await height();
    await page.getByRole("button", { name: "Fold all" }).click();
    expect(await height()).toBeLessThan(unfolded / 3);
    expect([await shows("Makes call 7."), await shows("print of call 7.")]).toEqual([true, false]);
    await page.getByRole("button", { name: "Details of wire_call7" }).click();
    expect(await shows("print of call 7.")).toBe(true);

    await search(page, "wire_link.speed");
    await page.keyboard.press("Enter");
    await expect.poll(() => shows("In bits."), PATIENCE).toBe(true);
    expect(await topOf(page, '[id="wire_link.speed"]')).toBeCloseTo(76, -1);

    await open("index.html");
    await open(`${LONG}#wire_call20`);
    expect([await shows("print of call 20."), await shows("print of call 21.")]).toEqual([true, false]);
    expect(await topOf(page, "#wire_call20")).toBeCloseTo(76, -1);
    await page.emulateMedia({ media: "print" });
    expect(await shows("print of call 21.")).toBe(true);
    await page.emulateMedia({ media: "screen" });
    await page.getByRole("button", { name: "Unfold all" }).click();
    expect(await height()).toBe(unfolded);
  });

  test("Back into a folded page returns to the entry that was open", async () => {
    const { page, open } = await visit(samples.large);
    await open(LONG);
    await page.getByRole("button", { name: "Fold all" }).click();
    for (const name of ["wire_call3", "wire_call30"])
      await page.getByLabel(`Details of ${name}`, { exact: true }).click();
    const top = await topOf(page, "#wire_call30");
    await open("index.html");
    await page.goBack();
    expect(await page.getByText("print of call 30.").isVisible()).toBe(true);
    await expect.poll(() => topOf(page, "#wire_call30"), PATIENCE).toBeCloseTo(top, -0.5);
  });

  test("folding lays the page out a few times, and not once for each entry", async () => {
    const { page, open } = await visit(samples.large);
    const tools = await page.context().newCDPSession(page);
    await tools.send("Performance.enable");
    const layouts = async () => {
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      return (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "LayoutCount").value;
    };
    await open(LONG);
    const before = await layouts();
    await page.getByRole("button", { name: "Fold all" }).click();
    expect((await layouts()) - before).toBeLessThan(10);
  });

  test("on a phone, long titles and rows wrap between their words", async () => {
    const { page, open } = await visit(samples.names, { width: 340 });
    await open("boiler_room_valve_control.h.html");
    expect(await linesOf(page.locator("h1"))).toEqual(["boiler_room_valve_", "control.h"]);
    for (const line of await linesOf(page.locator("h3").last())) expect(line).toMatch(/^[A-Z]/);
    await page.getByRole("button", { name: "Pages" }).click();
    const [first, second] = await linesOf(page.locator("nav.pages a").last());
    expect([first, second]).toEqual([expect.stringMatching(/_$/), expect.stringMatching(/winter\.h$/)]);
  });

  test("print keeps a table's first column whole, and leaves out the open search", async () => {
    const { page, open } = await visit(samples.names, { width: 600 });
    await open("oil.h.html?q=oil");
    await page.getByRole("option").first().waitFor();
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("dialog").isVisible()).toBe(false);
    expect(await linesOf(page.getByText("OIL_WARM_SLOWLY").first())).toHaveLength(1);
    expect(await linesOf(page.locator("td", { hasText: "oil_pump_11" }))).toHaveLength(1);
  });

  test("an address reaches an anchor in another letter case", async () => {
    const { open, at } = await visit(samples.small);
    await open("index.html#SIZES");
    await expect.poll(at, PATIENCE).toBe("index.html#sizes");
  });

  test("the summary table and an author's hold long names at any width, and print keeps its words whole", async () => {
    const { page, open } = await visit(samples.large);
    await open(LONG);
    const overflow = () =>
      page.locator(".table").evaluateAll((tables) => tables.map((table) => table.scrollWidth - table.clientWidth));
    for (const width of [360, 768, 1280, 1920]) {
      await page.setViewportSize({ width, height: 800 });
      await expect.poll(overflow, PATIENCE).toEqual([0, 0]);
    }
    await page.setViewportSize({ width: 360, height: 800 });
    const label = () => page.getByText("Compatibility").evaluate((cell) => getComputedStyle(cell, "::before").content);
    await expect.poll(label, PATIENCE).toContain("Use");
    await page.setViewportSize({ width: 700, height: 800 });
    await page.emulateMedia({ media: "print" });
    expect(await overflow()).toEqual([0, 0]);
    expect(await linesOf(page.getByRole("cell", { name: "function", exact: true }).first())).toHaveLength(1);
  });
}
