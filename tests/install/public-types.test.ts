import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGES } from "./setup.js";

// Whatever a release exports must keep working. After a change that only adds, run: pnpm vitest run public-types -u
test.each(PACKAGES.filter(({ manifest }) => manifest.exports))(
  "the public types of $name are as reported",
  async ({ name, folder }) => {
    const report = readFileSync(join(folder, "dist/index.d.ts"), "utf8")
      .replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "")
      .replace(
        /^(export|import) \{ (.{100,}) \}/gm,
        (_, keyword, names) => `${keyword} {\n    ${names.replaceAll(", ", ",\n    ")},\n}`,
      );
    await expect(report).toMatchFileSnapshot(`../../api-reports/${name}.txt`);
  },
);
