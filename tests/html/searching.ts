import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PATIENCE, resultsOf, search } from "./browsers.js";

export function searchTests(visit, samples) {
  test("search forgives how people type", async () => {
    const { page, open } = await visit(samples.large);
    await open("index.html");
    await search(page, "wire");
    for (const [query, best] of [
      ["task.get_header", "task:get_header"],
      ["task:get_header(name)", "task:get_header"],
      ["wire_call3();", "wire_call3"],
      ["struct wire_link", "wire_link"],
      ["wire_link *", "wire_link"],
      ["error = wire_call3(&link, done);", "wire_call3"],
      ['"wire_call3"', "wire_call3"],
      ["const wire_link *id", "wire_link"],
      ["wire_zebla", "wire_zebra"],
    ]) {
      await page.getByRole("combobox").fill(query);
      expect((await resultsOf(page))[0], query).toBe(best);
    }
    expect(await page.getByRole("dialog").getByRole("status").textContent()).toContain("come close");
  });

  test("search filters by kind, and goes past 50 results by keys and by scrolling", async () => {
    const { page, open } = await visit(samples.large);
    await open("index.html");
    expect(await search(page, "wire_")).toHaveLength(20);
    await page.getByRole("button", { name: /^type/ }).click();
    expect(await resultsOf(page)).toEqual(["wire_link", "wire_ssl_context"]);
    await page.getByRole("button", { name: "function 106" }).click();
    for (let count = 0; count < 50; count++) await page.keyboard.press("ArrowDown");
    expect(await page.getByRole("option").nth(50).getAttribute("aria-selected")).toBe("true");
    const countAtEnd = async () => {
      await page.getByRole("option").last().scrollIntoViewIfNeeded();
      return page.getByRole("option").count();
    };
    await expect.poll(countAtEnd, PATIENCE).toBe(106);
  });

  test("an address with ?q= opens the results, Back returns to them, and closing takes it out", async () => {
    const { page, open, at } = await visit(samples.large);
    await open("index.html?q=wire_zebra");
    await page.getByRole("option").first().click();
    await page.waitForURL(/#wire_zebra/);
    await page.goBack();
    await page.getByRole("option").first().waitFor();
    await page.keyboard.press("Escape");
    await expect.poll(at, PATIENCE).toBe("index.html");
  });

  test("the chosen kind is in the address, and is not that of the next search", async () => {
    const { page, open, at } = await visit(samples.large);
    const chosen = () => page.locator(".kinds [aria-pressed=true]").textContent();
    await open("index.html?q=wire_");
    await page.getByRole("button", { name: /^type/ }).click();
    await expect.poll(at, PATIENCE).toBe("index.html?q=wire_&kind=type");
    await page.reload();
    await expect.poll(() => resultsOf(page), PATIENCE).toEqual(["wire_link", "wire_ssl_context"]);
    await page.getByRole("combobox").fill("wire_zebra");
    expect(await chosen()).toBe("all 1");
    await expect.poll(at, PATIENCE).toBe("index.html?q=wire_zebra");

    await page.getByRole("button", { name: /^function/ }).click();
    await page.keyboard.press("Escape");
    await expect.poll(at, PATIENCE).toBe("index.html");
    await page.getByRole("button", { name: "Search" }).click();
    expect(await chosen()).toBe("all 1");
  });

  test("a result shows the summary, and is found by its condition too", async () => {
    const { page, open } = await visit(samples.names);
    await open("index.html?q=oil_warm");
    expect(await page.locator("[role=option] > span").first().textContent()).toBe("Warms the oil.");
    await page.getByRole("combobox").fill("OIL_HEATED");
    expect(await resultsOf(page)).toEqual(["oil_warm"]);
  });

  test("Enter waits for an index that is still loading", async () => {
    const { page, open } = await visit(samples.large);
    const held = new Promise((resolve) => page.route("**/search.js", resolve));
    await open("index.html");
    await page.keyboard.type("/wire_zebra\n");
    expect(await page.getByRole("dialog").getByRole("status").textContent()).toBe("Loading…");
    await (await held).fulfill({ body: readFileSync(samples.large.path("site/assets/search.js")) });
    await page.waitForURL(/Zebra\.h\.html#wire_zebra$/);
  });

  test.each([
    ["fails", (route) => route.abort()],
    ["is empty", (route) => route.fulfill({ body: "" })],
  ])("an index that %s is asked for again", async (_, answer) => {
    const { page, open, faults } = await visit(samples.large);
    await page.route("**/search.js", answer, { times: 1 });
    await open("index.html?q=wire_zebra");
    await page.getByText("could not be loaded").waitFor();
    faults.length = 0;
    await page.keyboard.press("Enter");
    await page.waitForURL(/Zebra\.h\.html#wire_zebra$/);
  });
}
