import { generate } from "@docgenrc/core/build";
import { toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import gfm from "@docgenrc/flavour-gfm";
import plain from "../src/index.js";

const pieceWords = (part) => (typeof part === "string" ? part : (part.text ?? part.name ?? ""));

/** The paragraphs of some content, parted by ` ¶ `. */
export function words(content) {
  const paragraphs = [];
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") paragraphs.push(block.prose.map(pieceWords).join(""));
    if (block.type === "code-block") paragraphs.push(block.text);
  });
  return paragraphs.join(" ¶ ");
}

/** Builds one header, or several files by their paths. */
export async function build(input, settings = {}) {
  const files = typeof input === "string" ? { "a.h": input } : input;
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const result = await generate({ inputs: [{ dialect: plain, sources, ...settings }], output: { flavour: gfm } });
  const shown = result.entries.filter(({ hidden }) => !hidden);
  const label = ({ kind, name, title }) =>
    kind === "subheading" ? `#${title}` : kind === "file" ? "file" : (name ?? kind);
  const texts = {};
  for (const entry of shown) texts[label(entry)] = [texts[label(entry)], words(entry.body)].filter(Boolean).join(" ¶ ");
  return {
    texts,
    files: result.files,
    entry: (name) => result.entries.find((entry) => entry.name === name),
    subheadings: Object.fromEntries(shown.filter((one) => one.subheading).map((one) => [one.name, one.subheading])),
    warnings: result.diagnostics.map(({ code, location }) => `${location.line} ${code}`),
  };
}
