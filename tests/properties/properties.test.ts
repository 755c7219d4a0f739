import { formatDiagnostic, generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import jekyll from "@docgenrc/flavour-jekyll";
import json from "@docgenrc/flavour-json";
import kramdown from "@docgenrc/flavour-kramdown";
import luals from "@docgenrc/flavour-luals";
import man from "@docgenrc/flavour-man";
import mkdocs from "@docgenrc/flavour-mkdocs";
import pandoc from "@docgenrc/flavour-pandoc";
import sphinx from "@docgenrc/flavour-sphinx";
import text from "@docgenrc/flavour-text";
import vimdoc from "@docgenrc/flavour-vimdoc";
import vitepress from "@docgenrc/flavour-vitepress";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeSource } from "../../packages/core/src/files/decode.js";
import { checkLinks } from "../html/links.js";
import { workspace } from "../support/workspace.js";
import { anyText, DIALECTS, documentedSources } from "./dialects.js";

// PROPERTY_SEED and PROPERTY_RUNS make a longer search by hand.
const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };
const holds = (arbitraries, check) => fc.assert(fc.asyncProperty(...arbitraries, check), settings);
const layouts = fc.constantFrom("dialect", "standard");
const FLAVOURS = { gfm, kramdown, pandoc, jekyll, mkdocs, vitepress, html, text, json, luals, man, sphinx, vimdoc };
const flavours = fc.constantFrom(...Object.keys(FLAVOURS));

describe.each(DIALECTS)("$dialect.name", (style) => {
  const { dialect } = style;
  const run = (sources, flavour, layout, join = false) =>
    generate({ inputs: [{ dialect, sources, layout }], output: { flavour: FLAVOURS[flavour], join } });

  test("any input ends without a throw", () =>
    holds([anyText(style), flavours, layouts], async (text, flavour, layout) => {
      const source = { path: `a${style.ending ?? ".h"}`, text };
      dialect.detect?.(source);
      dialect.publicDeclarations?.(source);
      const { diagnostics } = await run([source], flavour, layout);
      expect(diagnostics.filter(({ code }) => code === "plugin-failed")).toEqual([]);
    }));

  test("each word of a comment reaches the page or a diagnostic", () =>
    holds(
      [documentedSources(style), flavours.filter((name) => name !== "json"), layouts],
      async ({ words, sources }, flavour, layout) => {
        const { files, diagnostics } = await run(sources, flavour, layout, true);
        const shown = files[0].content + diagnostics.map(formatDiagnostic).join();
        expect(words.filter((word) => !shown.toLowerCase().includes(word))).toEqual([]);
      },
    ));

  test("line ends and byte order marks do not change the result", () =>
    holds(
      [documentedSources(style), fc.constantFrom("\r\n", "\r"), fc.constantFrom("utf8", "utf16le")],
      async ({ sources }, end, encoding) => {
        const saved = sources.map(({ path, text }) =>
          decodeSource(Buffer.from(`\uFEFF${text.replaceAll("\n", end)}`, encoding), path, { report: expect.fail }),
        );
        expect(await run(saved, "gfm")).toEqual(await run(sources, "gfm"));
      },
    ));

  test("every internal link resolves", () => {
    const { path, write } = workspace();
    let sites = 0;
    return holds([documentedSources(style), layouts, fc.boolean()], async ({ sources }, layout, join) => {
      const folder = String(sites++);
      for (const file of (await run(sources, "html", layout, join)).files)
        write(`${folder}/${file.path}`, file.content);
      const { followed, faults } = checkLinks(path(folder));
      expect(faults).toEqual([]);
      expect(followed).toBeGreaterThan(0);
    });
  });
});
