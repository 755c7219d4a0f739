import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../pnpm.js";
import { findProgram, median } from "./measure.js";
import { row } from "./table.js";

/** Single letters match nearly everything; a mistyped name makes the search look twice. */
const QUERIES = ["e", "_", "the number of", "init(void);", "struct context *", "set_confgi", "zzzz_nothing"];

/** Runs in the page. The time of a key includes the layout of its results. */
const TIME_KEYS = `(queries) => {
  const input = document.querySelector("dialog input");
  return queries.flatMap((query) => Array.from(query, (_, index) => {
    input.value = query.slice(0, index + 1);
    const started = performance.now();
    input.dispatchEvent(new Event("input"));
    input.closest("dialog").getBoundingClientRect();
    return performance.now() - started;
  }));
}`;

/**
 * Types into the search of a built site in Chromium, a key at a time.
 * @type {(name: string, site: string) => Promise<void>}
 */
export async function benchSearch(name, site) {
  const job = `${name}: a key in the site's search`;
  const executablePath = findProgram("chromium");
  if (!executablePath) return row([job, "needs chromium", "", "", ""]);
  const { chromium } = createRequire(join(root, "tests/package.json"))("playwright-core");
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ offline: true });
    await page.goto(`${pathToFileURL(join(site, "index.html"))}?q=`);
    await page.getByText("Type a name").waitFor();
    /** @type {number[]} */
    const times = await page.evaluate(`(${TIME_KEYS})(${JSON.stringify(QUERIES)})`);
    row([job, `${median(times).toFixed(0)} ms, at worst ${Math.max(...times).toFixed(0)} ms`, "", "", ""]);
  } finally {
    await browser.close();
  }
}
