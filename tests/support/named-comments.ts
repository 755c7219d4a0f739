import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";

export const comment = (text) => `/**\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */\n`;

/** Builds one header, or several files by their paths, into one Markdown page. */
export async function buildWith(dialect, input, settings = {}) {
  const files = typeof input === "string" ? { "a.h": input } : input;
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const result = await generate({ inputs: [{ dialect, sources, ...settings }], output: { flavour: gfm, join: true } });
  const shown = result.entries.filter(({ hidden }) => !hidden);
  return {
    entries: result.entries,
    entry: (name) => result.entries.find((entry) => entry.name === name),
    shown: shown.map(({ kind, name }) => `${kind} ${name}`),
    page: result.files[0]?.content ?? "",
    warnings: result.diagnostics.map(({ code, location }) => `${location.line} ${code}`),
  };
}

/** The Markdown below the last declaration of a page. */
export const lastDescription = (page) => page.slice(page.lastIndexOf(");\n```\n\n") + 8).trim();
