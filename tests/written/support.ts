import { buildModel, parseSource, resolveOptions } from "@docgenrc/core/build";
import { hasExtension, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import plain from "@docgenrc/dialect-plain";

/** The shown entries, by name, of sources that `dialect` reads and of pages that `written` reads. */
export async function join(written, files, dialect = plain) {
  const diagnostics = [];
  const list = (folder) =>
    Object.keys(files).flatMap((path) => (folder === "." ? path : (path.split(`${folder}/`)[1] ?? [])));
  const host = { report: (fault) => diagnostics.push(fault), files: { list, include: (path) => files[path] } };
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const inputs = [];
  for (const one of [dialect, written]) {
    const reader = { dialect: one, options: await resolveOptions(one, undefined) };
    const own = sources.filter(({ path }) => hasExtension(path, one.extensions));
    inputs.push({ ...reader, entries: own.flatMap((source) => parseSource(source, reader, host)) });
  }
  const shown = buildModel(inputs, host).entries.filter(
    ({ hidden, kind }) => !hidden && !/^(?:file|module)$/.test(kind),
  );
  const entries = Object.fromEntries(shown.map((entry) => [entry.name, entry]));
  const described = shown.filter(({ body }) => body?.length);
  return { entries, diagnostics, texts: Object.fromEntries(described.map(({ name, body }) => [name, wordsOf(body)])) };
}

/** The paragraphs and blocks of code, with ` | ` between them. */
export function wordsOf(content) {
  const parts = [];
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") parts.push(plainText(block.prose));
    if (block.type === "code-block") parts.push(block.text);
  });
  return parts.join(" | ");
}

/** A module of Lua with these empty functions, such as `M.open(path)`. */
export function luaModule(...functions) {
  const tables = new Set(functions.map((head) => /^\w+/.exec(head)[0]));
  const [main] = tables;
  return [
    ...[...tables].map((table) => `local ${table} = {}\n${table}.__index = ${table}\n`),
    ...[...tables].slice(1).map((table) => `${main}.${table} = ${table}\n`),
    ...functions.map((head) => `function ${head} end\n`),
    `return ${main}\n`,
  ].join("\n");
}
