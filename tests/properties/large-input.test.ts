import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import kramdown from "@docgenrc/flavour-kramdown";
import vitepress from "@docgenrc/flavour-vitepress";
import { describe, expect, test } from "vitest";
import { DIALECTS, inC } from "./dialects.js";

// No clock: at these sizes quadratic time would not end within the limit of a test.
const RUNS = ["/* ", "{", "[", "*a ", "`a ", " ", "<a ", "> ", "(", "@see f "];

describe.each(DIALECTS)("$dialect.name", ({ dialect, comment, code = inC, ending = ".c" }) => {
  // Each dialect meets one flavour, and each flavour one dialect.
  test.each(dialect.name === "doxygen" ? [gfm, kramdown, vitepress] : [gfm])(
    "keeps the text after long runs in $name",
    async (flavour) => {
      for (const run of RUNS) {
        const text = `${comment("f", [`a ${run.repeat(100_000)} lastword`])}${code("f")}`;
        const { files, diagnostics } = await generate({
          inputs: [{ dialect, sources: [{ path: `a${ending}`, text }] }],
          output: { flavour },
        });
        expect(
          diagnostics.filter(({ severity }) => severity === "error"),
          run,
        ).toEqual([]);
        expect(
          files.some(({ content }) => content.includes("lastword")),
          run,
        ).toBe(true);
      }
    },
  );
});

test("a module's summary may hold more references than a call has arguments", async () => {
  const [{ dialect }] = DIALECTS;
  const brief = `@brief ${"@see m ".repeat(100_000)}`;
  const text = `/***\n@module m\n${brief}\n*/\n/***\n@table t\n${brief}\n*/`;
  const { diagnostics } = await generate({
    inputs: [{ dialect, sources: [{ path: "a.c", text }] }],
    output: { flavour: gfm },
  });
  expect(diagnostics).toEqual([]);
});
