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
 * Types into the search of a built site in Chromium, a key at a time. Each run starts on a new page.
 * @type {(name: string, site: string, runs: number) => Promise<void>}
 */
export async function benchSearch(name, site, runs) {
  const job = `${name}: a key in the site's search`;
  const executablePath = findProgram("chromium");
  if (!executablePath) return row([job, "needs chromium", "", "", ""]);
  const { chromium } = createRequire(join(root, "tests/package.json"))("playwright-core");
  const browser = await chromium.launch({ executablePath });
  try {
    /** @type {number[][]} */
    const rounds = [];
    for (let run = 0; run < runs; run++) {
      const page = await browser.newPage({ offline: true });
      await page.goto(`${pathToFileURL(join(site, "index.html"))}?q=`);
      await page.getByText("Type a name").waitFor();
      rounds.push(await page.evaluate(`(${TIME_KEYS})(${JSON.stringify(QUERIES)})`));
      await page.close();
    }
    const times = (rounds[0] ?? []).map((_, key) => median(rounds.map((round) => round[key] ?? 0)));
    row([job, `${median(times).toFixed(0)} ms, the slowest key ${Math.max(...times).toFixed(0)} ms`, "", "", ""]);
  } finally {
    await browser.close();
  }
}
