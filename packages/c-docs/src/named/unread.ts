import { Memo } from "@docgenrc/core/plugin";
import type { Declared } from "../attach/items.js";
import { isImplementation, type Unit } from "../unit.js";
import type { FileRecord } from "./file-record.js";

export interface ParsedFile {
  record: FileRecord;
  units: Unit[];
}

/** Reads a file's declarations without its comments, and keeps those that `keeps` accepts. */
export type ReadDeclarations = (record: FileRecord, keeps: (variants: readonly Declared[]) => boolean) => Unit[];

/** Beyond this many characters of headers, a declaration that no comment names costs more than it is worth. */
const MAX_TEXT_READ_WHOLE = 16_000_000;

const completed = new Memo<FileRecord, Unit[]>();

/** The files with their undescribed declarations: all of them, or in a huge input those that some comment names. */
export function withUnread(files: readonly ParsedFile[], read: ReadDeclarations): ParsedFile[] {
  const headers = files.filter(({ record }) => !isImplementation(record.path));
  const size = headers.reduce((sum, { record }) => sum + (record.text?.length ?? 0), 0);
  const patterns = size > MAX_TEXT_READ_WHOLE ? patternsFor(soughtNames(files)) : undefined;
  return files.map((file) => {
    const { record } = file;
    if (record.text === undefined) return file;
    const names = patterns && namesIn(record.text, patterns);
    if (names?.size === 0) return file;
    const keeps = (variants: readonly Declared[]): boolean => !names || variants.some((item) => isAmong(item, names));
    return { record, units: completed.of(record, [names], () => withOthers(file.units, read(record, keeps))) };
  });
}

/** The names whose comment and declaration may stand in different files. */
function soughtNames(files: readonly ParsedFile[]): Set<string> {
  const names = new Set<string>();
  for (const { record, units } of files) {
    for (const { head } of record.strays) names.add(head.type === "part" ? head.parent : head.name);
    const isSource = isImplementation(record.path);
    for (const { entry, form, isLocal } of units) {
      const isOpaque = entry.kind === "type" && form === "announced";
      if (entry.name !== undefined && !isLocal && (isSource || isOpaque)) names.add(entry.name);
    }
  }
  return names;
}

/** V8 refuses a pattern that grows without bounds. */
const NAMES_PER_PATTERN = 2000;

/** What stands around a name that is declared: as a macro, as an enum value, or on a line outside bodies and comments. */
const PLACES = [
  /(?<=define[ \t]+\w+)/,
  /(?<=^\s*[A-Z\d_]+)(?=\s*[,=}/])/,
  /(?=\s*[({[;=]|\) *\(|\s+__|\s+[A-Z])(?<!^(?:\t| *\/?\*).{0,200})/,
  /(?<=^[A-Z_]+ ?\(\s*\w+)/,
].map(({ source }) => source);

function patternsFor(names: ReadonlySet<string>): RegExp[] {
  const sorted = [...names].filter((name) => /^\w+$/.test(name)).sort();
  return Array.from({ length: Math.ceil(sorted.length / NAMES_PER_PATTERN) }, (_, index) => {
    const some = sorted.slice(index * NAMES_PER_PATTERN, (index + 1) * NAMES_PER_PATTERN).join("|");
    return new RegExp(String.raw`\b_?(${some})\b(?:${PLACES.join("|")})`, "gm");
  });
}

function namesIn(text: string, patterns: readonly RegExp[]): Set<string> {
  const found = new Set<string>();
  for (const pattern of patterns) {
    // A tag has an underscore before the name of its type.
    for (const [word, name = ""] of text.matchAll(pattern)) found.add(word).add(name);
  }
  return found;
}

function isAmong({ name = "", declaration, members }: Declared, names: ReadonlySet<string>): boolean {
  if (names.has(name) || names.has(declaration.tag ?? "")) return true;
  return declaration.keyword === "enum" && members.some((value) => names.has(value.name ?? ""));
}

const keyOf = ({ entry }: Unit): string => `${entry.kind === "type"} ${entry.name ?? entry.location.line}`;

function withOthers(described: Unit[], all: Unit[]): Unit[] {
  const known = new Set(described.map(keyOf));
  return inSourceOrder([...described, ...all.filter((unit) => !known.has(keyOf(unit)))]);
}

export const inSourceOrder = (units: Unit[]): Unit[] =>
  units.sort((a, b) => a.entry.location.line - b.entry.location.line);
