import { describe, expect, test } from "vitest";
import { lacks } from "../support/programs.js";
import { buildSite, releasedProject } from "../support/releases.js";
import { PATIENCE, resultsOf, useChromium, violations } from "./browsers.js";

describe.skipIf(lacks("chromium"))("in Chromium", () => {
  const visit = useChromium();

  test.each([1440, 360])(
    "the switcher leads to the same entry, or says that it is not there, at %i px",
    async (width) => {
      const folder = releasedProject();
      buildSite(folder);
      const { page, open, at } = await visit(folder, { width });
      const choose = (label) => page.getByLabel("Version").selectOption({ label });

      await open("include/sluice.h.html#weir_open");
      expect(await page.locator("select option").allTextContents()).toEqual(["current", "v1.10.0", "v1.9.1", "v1.0.0"]);
      await choose("v1.0.0");
      await page.waitForURL(/v1\.0\.0/);
      expect(at()).toBe("v1.0.0/include/weir.h.html#weir_open");
      expect(await page.getByRole("note").textContent()).toContain("This is an old version, v1.0.0.");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await page.getByRole("link", { name: "Go to the current version." }).click();
      await page.waitForURL(/site\/include/);
      expect(at()).toBe("include/sluice.h.html#weir_open");

      await open("include/weir.h.html#weir_eels");
      await choose("v1.0.0");
      expect(await page.getByRole("alert").textContent()).toContain("weir_eels is not in v1.0.0.");
      expect([at(), await page.getByLabel("Version").inputValue()]).toEqual([
        "include/weir.h.html#weir_eels",
        "current",
      ]);
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press("/");
      await page.keyboard.type("weir_weed");
      await expect.poll(() => resultsOf(page), PATIENCE).toContain("weir_weed");
    },
  );
});
