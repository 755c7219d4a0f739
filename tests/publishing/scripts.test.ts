import { generate } from "@docgenrc/core";
import pomd4c from "@docgenrc/dialect-pomd4c";
import gfm from "@docgenrc/flavour-gfm";
import kramdown from "@docgenrc/flavour-kramdown";
import pandoc from "@docgenrc/flavour-pandoc";
import { describe, expect, test } from "vitest";
import { lacks, READERS, renderMarkdown } from "../support/programs.js";
import { RUNS, SCRIPTS } from "./sample.js";

async function write(flavour, markdown, options) {
  const text = `/** ${markdown.replaceAll("\n", "\n * ")}\n */\n`;
  const inputs = [{ dialect: pomd4c, sources: [{ path: "a.h", text }] }];
  return (await generate({ inputs, output: { flavour, options, join: true } })).files[0].content;
}

describe.each([gfm, kramdown, pandoc])("$name", (flavour) => {
  test.skipIf(lacks(READERS[flavour.name].program)).each(SCRIPTS)("%j runs nothing", async (markdown) => {
    const html = renderMarkdown(flavour.name, await write(flavour, `${markdown}\n\n[Kept](https://example.com).`));
    expect(html.match(RUNS)).toBeNull();
    expect(html).toContain('<a href="https://example.com">Kept</a>');
  });

  test("a script's link leaves its text, and code stays", async () => {
    expect(await write(flavour, "See [it](javascript:a) or `[b](javascript:b)`.")).toContain(
      "See it or `[b](javascript:b)`.",
    );
  });

  test("verbatim leaves a script", async () => {
    expect(await write(flavour, "[it](javascript:a)", { verbatim: true })).toContain("[it](javascript:a)");
  });
});
