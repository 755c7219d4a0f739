import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findProgram } from "../support/programs.js";

const QUIET_FIREFOX = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,",
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
};

/** One browser for the tests of a suite: the system's own build. */
function share(program, launch) {
  const shared = {};
  beforeAll(async () => {
    const executablePath = findProgram(program);
    if (!executablePath) throw new Error(`${program} is not on PATH`);
    shared.browser = await launch(executablePath);
  });
  afterAll(() => shared.browser?.close());
  return shared;
}

const siteOf = (folder) => pathToFileURL(folder.path("site/")).href;

/** As `useChromium`. Playwright needs a build of its own, or a later Firefox than Debian's, so Puppeteer drives it. */
export function useFirefox() {
  const shared = share("firefox-esr", (executablePath) =>
    puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET_FIREFOX }),
  );
  return async function visit(folder, { width = 1440 } = {}) {
    const page = await shared.browser.newPage();
    await page.setViewport({ width, height: 800 });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    return { page, open: (file) => page.goto(siteOf(folder) + file) };
  };
}

/** Gives `visit`, which opens a site from its files in a window of its own. */
export function useChromium() {
  // Playwright turns background networking off by itself.
  const shared = share("chromium", (executablePath) => chromium.launch({ executablePath }));
  /** Any console error, or request for something outside the site, fails the test. */
  return async function visit(folder, { width = 1440, ...settings } = {}) {
    const context = await shared.browser.newContext({ viewport: { width, height: 800 }, offline: true, ...settings });
    const page = await context.newPage();
    const site = siteOf(folder);
    const faults = [];
    const requests = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => requests.push(request.url().replace(site, "")));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
      expect(requests.filter((url) => /^(?!data:)\w+:/.test(url))).toEqual([]);
    });
    return { page, faults, requests, open: (file) => page.goto(site + file), at: () => page.url().replace(site, "") };
  };
}

export const resultsOf = (page) => page.locator("[role=option] > :first-child").allTextContents();

export async function search(page, query) {
  await page.keyboard.press("/");
  await page.keyboard.type(query);
  await page.getByRole("option").first().waitFor();
  return resultsOf(page);
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate("axe.run({ preload: false })");
  expect(result.passes.map(({ id }) => id)).toContain("color-contrast");
  return result.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** How far below the top of the window an element stands. */
export const topOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().top);

/** For `expect.poll`. The limit only ends a test that would otherwise hang. */
export const PATIENCE = { timeout: 60_000 };
