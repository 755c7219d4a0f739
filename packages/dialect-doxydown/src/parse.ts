import type { Signature } from "@docgenrc/core/plugin";
import {
  type Context,
  code,
  type Entry,
  nearestSpelling,
  type Prose,
  type Report,
  type Source,
} from "@docgenrc/core/plugin";
import { isCodeLine, scanMarkdown } from "@docgenrc/core/prose";
import { findBlocks } from "./blocks.js";
import { type HeadedPart, isHeadTag, readTagLine, shortName, splitAtHeads } from "./heads.js";
import { isBlank, joinLines, type Line, locate, trimBlankLines, trimStart } from "./line.js";
import { type DoxydownOptions, languageOf } from "./options.js";
import { readProse } from "./see.js";
import { readSignature } from "./signature.js";
import { finishExamples, readTags, TAG_NAMES } from "./tags.js";

export interface DoxydownData {
  /** The first line of a signature that was joined from several: published anchors were made from it. */
  firstLine: string;
}

export type DoxydownEntry = Entry<DoxydownData>;

export function parse(source: Source, { options, report }: Context<DoxydownOptions>): DoxydownEntry[] {
  const entries: DoxydownEntry[] = [];
  let module: string | undefined;
  for (const { location, lines } of findBlocks(source, options.language ?? languageOf(source.path), report)) {
    const parts = splitAtHeads(lines);
    if (parts.length === 0 && lines.some((line) => /[\p{L}\p{N}]/u.test(line.text))) {
      const message = "this block has no @module, @function, @method, @table or @struct with a name, and is not shown";
      report({ code: "no-head-tag", severity: "warning", location, message });
    }
    for (const part of parts) {
      const entry = readEntry(part, options, report);
      if (part.kind === "module") module = entry.name;
      else {
        entry.parent = module;
        entry.module = module;
      }
      entries.push(entry);
    }
  }
  return entries;
}

function readEntry(part: HeadedPart, options: DoxydownOptions, report: Report): DoxydownEntry {
  const { kind, tagLine, signatures } = part;
  const [{ text: declaration, firstLine } = { text: "", firstLine: "" }, ...further] = signatures;
  const tagged = readTags(part, options.exampleLanguage);
  const description = trimBlankLines(tagged.description);
  reportUnknownTags(description, report);

  const brief = readProse(tagged.brief.filter((line) => !isBlank(line)));
  const paragraphs = [
    ...further.map((signature) => [code(signature.text)]),
    kind === "module" || description.length === 0 ? brief : [],
    readProse(description),
  ].filter((prose) => prose.length > 0);
  const isCallable = kind === "function" || kind === "method";
  return {
    kind,
    name: shortName(declaration),
    location: locate(tagLine),
    aliases: further.length > 0 ? further.map(({ text }) => shortName(text)) : undefined,
    declaration,
    language: options.exampleLanguage,
    signatures: isCallable ? ownSignatures(signatures.map(({ text }) => text)) : undefined,
    declaredParams: isCallable ? declaredParams(signatures.map(({ text }) => text)) : undefined,
    comment: joinLines(trimBlankLines(part.lines)),
    summary: brief.length > 0 ? brief : summarise(kind, description),
    body: paragraphs.flatMap((prose, index) => (index === 0 ? prose : ["\n\n", ...prose])),
    params: tagged.params,
    returns: tagged.returns,
    examples: finishExamples(tagged),
    tags:
      tagged.available.length > 0
        ? [{ name: "available", label: "Available in", body: [tagged.available.join(", ")] }]
        : [],
    data: firstLine === declaration ? undefined : { firstLine },
  };
}

function summarise(kind: HeadedPart["kind"], description: Line[]): Prose | undefined {
  const [first] = description;
  if (!first || kind === "table" || kind === "struct") return undefined;
  // A module's summary stands only in the index, where it need not stop at the end of a line.
  const paragraphEnd = description.findIndex(isBlank);
  const lines = kind === "module" ? description.slice(0, paragraphEnd < 0 ? undefined : paragraphEnd) : [first];
  const text = lines.map((line) => line.text.trim()).join(" ");
  return readProse([{ ...trimStart(first), text: `${text.slice(0, text.search(/[.:](?:\s|$)|$/))}.` }]);
}

/** Those that call the entry by its first name. */
function ownSignatures(written: string[]): Signature[] | undefined {
  const name = shortName(written[0] ?? "");
  const signatures = written.flatMap((text) => (shortName(text) === name && readSignature(text)) || []);
  return signatures.length > 0 ? signatures : undefined;
}

/** The names between the brackets of the signatures. Undefined where one has no list, or one that is free text. */
function declaredParams(signatures: string[]): string[] | undefined {
  const lists = signatures.map((signature) => /^[^(]*\(([\w\s,.[\]]*)\)/.exec(signature)?.[1]);
  if (lists.includes(undefined)) return undefined;
  const names = lists
    .flatMap((list) => list?.match(/\w+|\.{2,}/g) ?? [])
    .map((name) => (name.startsWith(".") ? "..." : name));
  // In "value1, value2, ..." the numbered names only stand for many, which the comment may call anything.
  const isVariadic = names.includes("...");
  return [...new Set(names.filter((name) => !(isVariadic && /\d$/.test(name))))];
}

function reportUnknownTags(description: Line[], report: Report): void {
  if (!description.some((line) => line.text.includes("@"))) return;
  const scanned = scanMarkdown(joinLines(description));
  description.forEach((line, index) => {
    const name = readTagLine(line)?.name;
    const markdown = scanned[index];
    if (!name || TAG_NAMES.includes(name) || isHeadTag(name) || (markdown && isCodeLine(markdown))) return;
    const nearest = nearestSpelling(name, [...TAG_NAMES, "function", "method", "module"]);
    report({
      code: "unknown-tag",
      severity: "warning",
      location: locate(trimStart(line)),
      message: `@${name} is not a doxydown tag${nearest ? ` (is it @${nearest}?)` : ""}; its text is kept as written`,
    });
  });
}
