import { renameSync } from "node:fs";
import { get } from "node:http";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findProgram, lacks } from "./support/programs.js";
import { startDocgen } from "./support/running.js";
import { workspace } from "./support/workspace.js";

const header = (words) => `/** @brief ${words} */\nint lamp_light(void);\n`;

async function serve(more = {}) {
  const folder = workspace({ "lamp.h": header("Lights it."), "secret.txt": "hidden", ...more });
  const server = startDocgen(["serve", "--port", "0"], folder.root);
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

test("a port that is taken is named", async () => {
  const { address, run } = await serve();
  expect(run("docgen", ["serve", "--port", new URL(address).port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in use"),
  });
});
