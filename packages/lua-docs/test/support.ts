import { createContext, generate } from "@docgenrc/core/build";
import { plainText } from "@docgenrc/core/prose";

/** Gives the model itself, with its links resolved. */
const flavour = {
  contract: 1,
  name: "none",
  extension: ".md",
  anchors: (headings) => headings.map((_, index) => `h${index}`),
  render: () => [],
};

/** A project's files that are no sources, such as its `config.ld`. */
function projectOf(texts) {
  const list = (folder) => {
    const prefix = folder === "." ? "" : `${folder}/`;
    const below = Object.keys(texts).filter((path) => path.startsWith(prefix));
    const names = below.map((path) => path.slice(prefix.length).replace(/\/.*/, "/"));
    return names.length > 0 ? [...new Set(names)].sort() : undefined;
  };
  return { include: (path) => texts[path], readBytes: () => undefined, exists: (path) => path in texts, list };
}

export const contextOf = (texts, report) => createContext(undefined, { report, files: projectOf(texts) });

/** What a reader sees of some content, on one line. */
export const words = (content) =>
  plainText((content ?? []).flatMap((part) => (part.prose ? [" ", ...part.prose] : part.blocks ? [] : [part])))
    .replace(/\s+/g, " ")
    .trim();

/** Builds `lua/m.lua`, or several files by their paths. */
export async function buildLua(dialect, input, { others = {}, options } = {}) {
  const texts = typeof input === "string" ? { "lua/m.lua": input } : input;
  const sources = Object.entries(texts).map(([path, text]) => ({ path, text }));
  const files = projectOf({ ...texts, ...others });
  const { entries, diagnostics } = await generate({
    inputs: [{ dialect, sources, options }],
    output: { flavour },
    files,
  });
  const parsed = sources.flatMap((source) =>
    dialect.parse(source, createContext(options ?? {}, { report() {}, files })),
  );
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const entry = (name) => entries.find((one) => one.name === name);
  return {
    entries,
    entry,
    shown: entries.filter(({ hidden, kind }) => !hidden && kind !== "module").map((one) => `${one.kind} ${one.name}`),
    undocumented: parsed
      .filter(({ visibility, description }) => visibility === "known" && !description)
      .map((symbol) => symbol.toEntry()),
    warnings: diagnostics.map(({ code, location }) => `${location?.line} ${code}`),
    /** The names of the entries that the references in an entry's text and tags lead to. */
    targets: (name) =>
      [...(entry(name).body ?? []), ...(entry(name).tags ?? []).flatMap(({ body }) => body ?? [])]
        .filter((part) => part.type === "ref")
        .map(({ entryId }) => byId.get(entryId)?.name),
  };
}
