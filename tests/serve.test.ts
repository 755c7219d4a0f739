import { renameSync } from "node:fs";
import { get } from "node:http";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PATIENCE } from "./html/browsers.js";
import { findProgram, lacks } from "./support/programs.js";
import { startDocgen } from "./support/running.js";
import { workspace } from "./support/workspace.js";

const header = (words) => `/** @brief ${words} */\nint lamp_light(void);\n`;

const longHeader = () =>
  Array.from({ length: 40 }, (_, index) => `/** Call ${index}. */\nint call${index}(int count);\n`).join("");

async function serve(more = {}, flags = []) {
  const folder = workspace({ "lamp.h": header("Lights it."), "secret.txt": "hidden", ...more });
  const server = startDocgen(["serve", "--port", "0", ...flags], folder.root);
  return { ...folder, server, address: await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//) };
}

/** Unlike fetch, this sends the path and the host as they are. */
function statusOf(address, path, headers = {}) {
  const { hostname, port } = new URL(address);
  return new Promise((resolve, reject) => {
    get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)).on("error", reject);
  });
}

const unresolved = (names) => names.map((name) => `/** See @ref ${name}. */\nint use_${name}(void);\n`).join("");
const OLD_NAMES = Array.from({ length: 15 }, (_, index) => `old${index}`);

describe.skipIf(lacks("chromium"))("in the open page", () => {
  const shared = {};
  beforeAll(async () => {
    shared.browser = await chromium.launch({ executablePath: findProgram("chromium") });
  });
  afterAll(() => shared.browser?.close());

  async function open(url) {
    const page = await shared.browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(url);
    return page;
  }

  test("an edited comment appears, also after a broken config", async () => {
    const { address, path, remove, server, write } = await serve();
    const page = await open(`${address}lamp.h.html`);
    expect(await page.textContent("main")).toContain("Lights it.");

    write("lamp.h~", header("Makes it glow."));
    renameSync(path("lamp.h~"), path("lamp.h"));
    await page.getByText("Makes it glow.").first().waitFor();

    write(".docgenrc", "inputs: [");
    await server.waitFor(/not valid YAML/);
    await page.getByRole("alert").getByText("not valid YAML").waitFor();
    expect(await page.textContent("main")).toContain("Makes it glow.");
    write("lamp.h", header("Makes it shine."));
    remove(".docgenrc");
    await page.getByText("Makes it shine.").first().waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("a new warning is shown without the old ones, until it is dismissed", async () => {
    const { address, write } = await serve({ "old.h": unresolved(OLD_NAMES) });
    const page = await open(`${address}lamp.h.html`);
    write("old.h", `\n\n${unresolved([...OLD_NAMES, "fresh"])}`);
    const notices = page.getByRole("alert").locator("p");
    await notices.first().waitFor();
    expect(await notices.allTextContents()).toEqual([expect.stringMatching(/^old\.h:33\b.* warning: .*"fresh"/)]);
    await page.getByRole("button", { name: "Dismiss" }).click();
    expect(await notices.count()).toBe(0);
  });

  test("a config that is broken from the start is shown, and then the site", async () => {
    const { address, remove } = await serve({ ".docgenrc": "inputs: [" });
    const page = await open(address);
    await page.getByRole("alert").getByText("not valid YAML").waitFor();
    remove(".docgenrc");
    await page.getByRole("link", { name: "lamp.h" }).first().waitFor();
  });

  const topOf = (page, id) => page.evaluate((id) => document.getElementById(id).getBoundingClientRect().top, id);

  test.each([
    ["the only one", "[inc]", "[inx]"],
    ["one of two", "[inc, lamp.h]", "[inx, lamp.h]"],
  ])("a mistyped folder leaves the page in place under the error: %s", async (_, right, wrong) => {
    const config = (files) => `inputs: [{ dialect: doxygen, files: ${files} }]`;
    const { address, write } = await serve({ ".docgenrc": config(right), "inc/long.h": longHeader() });
    const page = await open(`${address}inc/long.h.html#call20`);
    await page.mouse.wheel(0, 130);
    await expect.poll(() => topOf(page, "call20"), PATIENCE).toBeLessThan(-50);
    const top = await topOf(page, "call20");
    write(".docgenrc", config(wrong));
    await page.getByRole("alert").getByText("inx").waitFor();
    expect(await topOf(page, "call20")).toBe(top);
    const loaded = page.waitForEvent("load");
    write(".docgenrc", config(right));
    await loaded;
    expect([await page.getByRole("alert").count(), await topOf(page, "call20")]).toEqual([0, top]);
  });

  test("a save keeps the reader's place, whatever it adds further up", async () => {
    const { address, write } = await serve({ "long.h": longHeader() });
    const page = await open(`${address}long.h.html`);
    await page.evaluate(() => scrollTo(0, document.getElementById("call20").offsetTop + 37));
    const top = await topOf(page, "call21");
    const loaded = page.waitForEvent("load");
    write("long.h", `/** New.\n *\n * And more. */\nint fresh(void);\n${longHeader()}`);
    await loaded;
    expect(await page.locator("#fresh").count()).toBe(1);
    expect(await topOf(page, "call21")).toBeCloseTo(top, -0.5);
  });

  test.each([
    ["logo", "art/new/dot.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>', ".brand img"],
    ["readme", "INTRO.md", "## Welcome", "#welcome"],
  ])("a %s that is named before it exists appears once it does", async (key, file, content, selector) => {
    const { address, write } = await serve();
    const page = await open(address);
    write(".docgenrc", `${key}: ${file}`);
    await page.getByRole("alert").getByText("no such file").waitFor();
    write(file, content);
    await page.locator(selector).waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("a new chapter in a folder that LDoc's config names appears", async () => {
    const { address, write } = await serve({
      "config.ld": 'file = "net.lua"\ntopics = "manual"\n',
      "net.lua": "--- Nets.\n-- @module net\n",
      "manual/knots.md": "## Knots\n",
    });
    const page = await open(address);
    write("manual/floats.md", "## Floats\n");
    await page.locator("nav.pages").getByText("Floats").waitFor();
  });

  test("a link to a file of the project opens it, and runs no script in it", async () => {
    const { address } = await serve({
      "lamp.h": header("See [the plan](doc/plan.txt) and [the demo](demo.html)."),
      "doc/plan.txt": "Wire it up.",
      "demo.html": "<p>Still.<script>document.body.append('Ran.')</script>",
    });
    const page = await open(`${address}lamp.h.html`);
    await page.getByText("the plan").first().click();
    await page.getByText("Wire it up.").waitFor();
    await page.goBack();
    await page.getByText("the demo").first().click();
    await page.getByText("Still.").waitFor();
    expect(await page.innerText("body")).toBe("Still.");
    expect(await statusOf(address, "/.docgen/files/secret.txt")).toBe(404);
  });

  test("a page says that its server has stopped, and catches up with the next one", async () => {
    const { address, root, server, write } = await serve();
    const page = await open(`${address}lamp.h.html`);
    await server.interrupt();
    await page.getByRole("alert").getByText("has stopped").waitFor();
    write("lamp.h", header("Is lit again."));
    startDocgen(["serve", "--port", new URL(address).port], root);
    await page.getByText("Is lit again.").first().waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test.each([
    ["beside others", { "other.h": "/** @brief Stays. */\nint other(void);\n" }],
    ["the last one", {}],
    ["the last that a config names", { ".docgenrc": "inputs: [{ dialect: doxygen, files: [lamp.h] }]" }],
  ])("the page of a deleted source goes: %s", async (_, files) => {
    const { address, remove, write } = await serve(files);
    const page = await open(`${address}lamp.h.html`);
    remove("lamp.h");
    await page.getByRole("heading", { name: "Not found" }).waitFor();
    write("lamp.h", header("Is back."));
    await page.getByText("Is back.").first().waitFor();
  });
});

test("on the terminal, a new warning comes before the old ones of its code", async () => {
  const { server, write } = await serve({ "old.h": unresolved(OLD_NAMES) });
  await server.waitFor(/Watching/);
  write("old.h", unresolved([...OLD_NAMES, "fresh"]));
  expect(await server.waitFor(/(?<=Watching.*\n).*\n.*\n/)).toMatch(/"fresh".*\n.*"old0"/);
});

test("only the site is served, only to localhost, and nothing is written", async () => {
  const { address, list, server } = await serve();
  expect(await statusOf(address, "/")).toBe(200);
  for (const path of ["/secret.txt", "/../secret.txt", "/%2e%2e/lamp.h", "/lamp.h", "/%"]) {
    expect(await statusOf(address, path), path).toBe(404);
  }
  expect(await statusOf(address, "/", { host: "docs.example" })).toBe(403);
  expect(list()).toEqual(["lamp.h", "secret.txt"]);
  expect(await server.interrupt()).toBe(0);
});

test("the address says so if the flavour writes no site", async () => {
  const { address } = await serve({}, ["--flavour", "gfm"]);
  expect(await (await fetch(address)).text()).toContain("This flavour writes no index.html");
  expect(await statusOf(address, "/index.md")).toBe(200);
});

test("a port that is taken is named", async () => {
  const { address, run } = await serve();
  expect(run("docgen", ["serve", "--port", new URL(address).port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in use"),
  });
});
