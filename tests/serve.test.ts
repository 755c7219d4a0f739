import { renameSync } from "node:fs";
import { get } from "node:http";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { findProgram, lacks } from "./support/programs.js";
import { startDocgen } from "./support/running.js";
import { workspace } from "./support/workspace.js";

const header = (words) => `/** @brief ${words} */\nint lamp_light(void);\n`;

async function serve() {
  const folder = workspace({ "lamp.h": header("Lights it."), "secret.txt": "hidden" });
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

test.skipIf(lacks("chromium"))("an edited comment appears in the open page, also after a broken config", async () => {
  const { address, path, remove, server, write } = await serve();
  const browser = await chromium.launch({ executablePath: findProgram("chromium") });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${address}lamp.h.html`);
  expect(await page.textContent("main")).toContain("Lights it.");

  write("lamp.h~", header("Makes it glow."));
  renameSync(path("lamp.h~"), path("lamp.h"));
  await page.getByText("Makes it glow.").first().waitFor();

  write(".docgenrc", "inputs: [");
  await server.waitFor(/not valid YAML/);
  write("lamp.h", header("Makes it shine."));
  remove(".docgenrc");
  await page.getByText("Makes it shine.").first().waitFor();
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
